// Awkward random models under `auto` and each forced method, against exact answers. By itself it takes options:
//   node test/validate/audit.validate.mjs --seed 7 --models 200 --family packets --methods auto,direct
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { drawModel, FORCED, familyOf, trial, WRONG_BEYOND } from '../audit/audit.mjs';

const MOST_UNANSWERED = 0.02;

export default async function auditOne({ seed, index, methods, seconds, forcedSeconds }) {
  const drawn = await drawModel(seed, index);
  const trials = [];
  for (const method of drawn.model ? methods : []) {
    // Under its own name, the method that `auto` took would only do the same again.
    if (trials[0]?.method === 'auto' && trials[0].row?.method === method) continue;
    trials.push(
      await trial(drawn, {
        method,
        seed: `${seed} ${index}`,
        maxTime: method === 'auto' ? seconds : forcedSeconds,
      }),
    );
  }
  return {
    index,
    family: drawn.family,
    shown: drawn.shown ?? JSON.stringify(drawn.model),
    exact: drawn.exact,
    trials,
  };
}

function showFaults({ index, family, shown, exact, trials }) {
  for (const { verdict, method, row, errors, error } of trials) {
    if (verdict !== 'wrong' && !(verdict === 'unanswered' && (method === 'auto' || error))) continue;
    const found =
      error ??
      `${row.method} read ${row.estimate} for ${exact}, ${errors.toFixed(1)} errors off; ${row.status}: ${row.note}`;
    console.log(`${verdict.toUpperCase()} ${index} (${family}) under ${method}: ${found}\n  ${shown}`);
  }
}

function showTable(heading, groups) {
  console.log(
    `\n| ${heading} | Right | Wrong | Unanswered | Coverage | Median seconds |\n|---|---|---|---|---|---|`,
  );
  for (const [name, trials] of groups) {
    const tried = trials.filter(({ verdict }) => verdict !== 'refused');
    const [right, wrong, unanswered] = ['right', 'wrong', 'unanswered'].map((kind) =>
      tried.filter(({ verdict }) => verdict === kind),
    );
    const coverage = (100 * right.filter(({ covered }) => covered).length) / (right.length + wrong.length);
    const seconds = tried.map((each) => each.seconds).sort((a, b) => a - b)[tried.length >> 1] ?? 0;
    console.log(
      `| ${name} | ${right.length} | ${wrong.length} | ${unanswered.length} | ${coverage.toFixed(1)}% | ${seconds.toFixed(2)} |`,
    );
  }
}

if (isMainThread) {
  const text = (value) => ({ type: 'string', default: String(value) });
  const { values } = parseArgs({
    options: {
      seed: text(Date.now()),
      models: text(2000),
      first: text(0),
      family: text(''),
      methods: text(['auto', ...FORCED]),
      seconds: text(10),
      'forced-seconds': text(1),
      threads: text(availableParallelism()),
    },
  });
  const task = {
    seed: values.seed,
    methods: values.methods.split(','),
    seconds: Number(values.seconds),
    forcedSeconds: Number(values['forced-seconds']),
  };
  console.log(`Seed ${task.seed}. Wrong means converged and more than ${WRONG_BEYOND} standard errors off.`);
  const indices = [];
  for (let index = Number(values.first); indices.length < Number(values.models); index++) {
    if (familyOf(task.seed, index).match(values.family)) indices.push(index);
  }
  const pool = new Piscina({ filename: import.meta.url, maxThreads: Number(values.threads) });
  const audited = await Promise.all(
    indices.map(async (index) => {
      const outcome = await pool.run({ ...task, index });
      showFaults(outcome);
      return outcome;
    }),
  );
  await pool.destroy();
  const trials = audited.flatMap(({ family, trials }) => trials.map((each) => ({ ...each, family })));
  const auto = trials.filter(({ method }) => method === 'auto');
  showTable(
    'Method',
    task.methods.map((name) => [name, trials.filter(({ method }) => method === name)]),
  );
  const families = [...new Set(auto.map(({ family }) => family))].sort();
  showTable(
    'Under auto',
    families.map((name) => [name, auto.filter(({ family }) => family === name)]),
  );
  console.log(`\n${audited.filter(({ exact }) => exact === undefined).length} draws had no reference.`);
  const unanswered = auto.filter(({ verdict }) => verdict === 'unanswered').length;
  if (trials.some(({ verdict }) => verdict === 'wrong') || unanswered > MOST_UNANSWERED * auto.length)
    process.exitCode = 1;
}
