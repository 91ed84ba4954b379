// How often does each estimate promise too much? Traces of several lengths are drawn from a known chain, and
// the estimates that `fit` gives are held against that chain's own e^(−θ*x). The experiment follows
// Paschalidis and Vassilaras. It also counts the false alarms of the self-check, since the model is right.
//   node test/validate/safety.validate.mjs [traces of each length]
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { quantile } from 'simple-statistics';
import { createStream, fit as fitTrace, solve, toHtml } from 'spillway';

const TRACES = Number(process.argv[2] ?? 300);
const LENGTHS = [500, 2000, 10_000, 50_000];
const METHODS = ['decay', 'posterior-mean', 'safe'];
const [CAPACITY, LEVEL] = [6, 100];
const RATES = [0, 2, 5, 8, 12];
const TRANSITIONS = [
  [0.7, 0.2, 0.05, 0.03, 0.02],
  [0.2, 0.55, 0.15, 0.07, 0.03],
  [0.1, 0.2, 0.5, 0.15, 0.05],
  [0.05, 0.15, 0.25, 0.45, 0.1],
  [0.05, 0.1, 0.15, 0.3, 0.4],
];

function traceOf(slots, random) {
  let state = 0;
  return Array.from({ length: slots }, () => {
    let left = random.uniform();
    state = TRANSITIONS[state].findIndex((chance, next) => {
      left -= chance;
      return left < 0 || next === RATES.length - 1;
    });
    return RATES[state];
  }).join('\n');
}

const estimateBy = ({ results }, method) => results.find((row) => row.method === method).estimate;
const percent = (share) => `${(100 * share).toFixed(1)}%`;

const truth = await solve({
  time: 'slotted',
  sources: [{ type: 'markov', rates: RATES, transitions: TRANSITIONS }],
  queue: { capacity: CAPACITY },
  levels: [LEVEL],
});
const target = estimateBy(truth, 'decay');

async function experiment(slots) {
  const fits = [];
  for (let trace = 0; trace < TRACES; trace++) {
    const text = traceOf(slots, createStream('safety', slots, trace));
    fits.push(await fitTrace(Readable.from([text]), { capacity: CAPACITY, levels: [LEVEL] }));
  }
  const summaries = METHODS.map((method) => {
    const ratios = fits.map((results) => estimateBy(results, method) / target);
    const [low, median, high] = quantile(ratios, [0.05, 0.5, 0.95]);
    return [method, { low, median, high, belowHalf: ratios.filter((ratio) => ratio < 0.5).length / TRACES }];
  });
  const alarms =
    fits.filter(({ warnings }) => warnings.some((warning) => !warning.includes('too short'))).length / TRACES;
  return { slots, alarms, ...Object.fromEntries(summaries) };
}

const runs = [];
for (const slots of LENGTHS) {
  const run = await experiment(slots);
  runs.push(run);
  const cells = METHODS.map(
    (method) => `${method} ${percent(run[method].belowHalf)} (${run[method].median.toFixed(2)})`,
  );
  console.log(
    `${slots} slots: below half the target (median ratio): ${cells.join(', ')}; false alarms ${percent(run.alarms)}`,
  );
}

const figure = (title, y, pointOf) => ({
  title,
  x: { label: 'slots in the trace', log: true },
  y,
  series: METHODS.map((name) => ({
    name,
    style: 'line',
    points: runs.map((run) => ({ x: run.slots, ...pointOf(run[name]) })),
  })),
});
const figures = [
  figure('Estimates below half their target', { label: 'share of traces' }, ({ belowHalf }) => ({
    y: belowHalf,
  })),
  figure(
    'Estimate over target: median, and 5% to 95%',
    { label: 'ratio', log: true },
    ({ low, median, high }) => ({ y: median, low, high }),
  ),
];
const page = join(mkdtempSync(join(tmpdir(), 'spillway-')), 'safety.html');
writeFileSync(
  page,
  await toHtml({
    ...truth,
    command: 'safety experiment',
    cases: [],
    results: [],
    skipped: [],
    warnings: [],
    figures,
  }),
);
console.log(`The plots are in ${page}`);

const error = ({ low, high }) => Math.max(-Math.log(low), Math.log(high));
const converges = (method) =>
  runs.every((run, i) => i === 0 || error(run[method]) < error(runs[i - 1][method])) &&
  error(runs.at(-1)[method]) < 1;
const failures = [
  runs.find(({ slots }) => slots === 2000).safe.belowHalf > 0.02 &&
    'safe is below half its target in over 2% of traces of 2,000 slots',
  ...METHODS.map((method) => !converges(method) && `${method} does not close in on its target`),
  runs.some(({ slots, alarms }) => slots >= 2000 && alarms > 0.02) &&
    'the self-check raises false alarms on over 2% of traces',
].filter(Boolean);
for (const failure of failures) console.error(`FAILED: ${failure}`);
process.exitCode = failures.length > 0 ? 1 : 0;
