import { solve } from 'spillway';

/** The answers that `solve` gives exactly and that need sampling. */
export async function solved(model, maxTime) {
  const found = await solve(model, { maxTime }).catch((error) => {
    if (error.name !== 'InputError') throw error;
  });
  if (!found || found.warnings.some((warning) => /^exact: .*error/.test(warning))) return [];
  return found.results
    .filter(({ method, status, note }) => method === 'exact' && status === 'exact' && !note)
    .map(({ level, estimate }) => ({ level, estimate, load: found.cases[0].load }));
}
