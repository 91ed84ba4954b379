import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The seconds that a function takes, and what it returns. */
export async function timed(work) {
  const began = performance.now();
  const value = await work();
  return { seconds: (performance.now() - began) / 1000, value };
}

const RUN = `
  import { run } from 'spillway';
  const [model, options] = JSON.parse(process.argv[1]);
  const { results } = await run(model, options);
  console.log(JSON.stringify({ results, megabytes: process.resourceUsage().maxRSS / 1024 }));`;

/** Runs a model in a process of its own, so that time includes start-up and memory is that run's alone. */
export async function runAlone(model, options) {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const args = ['--input-type=module', '--eval', RUN, JSON.stringify([model, options])];
  const { seconds, value: child } = await timed(() =>
    spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }),
  );
  if (child.status !== 0) throw new Error(child.stderr);
  const { results, megabytes } = JSON.parse(child.stdout);
  const short = results.find(({ status }) => !['converged', 'fixed-effort'].includes(status));
  if (short) throw new Error(`An answer fell short: ${JSON.stringify(short)}`);
  return { seconds, megabytes, results };
}

export function onOffModel({ count, capacity, levels, onTime = 100, offTime = 900, ...rest }) {
  return {
    sources: [{ type: 'on-off', count, rate: 1, onTime, offTime }],
    queue: { capacity },
    levels,
    ...rest,
  };
}
