// Holds simulation against an exact answer on one awkward random model.
import { run } from 'spillway';
import { randomModule } from '../support/random-modules.mjs';
import { diceFor } from './dice.mjs';
import * as general from './general-input.mjs';
import { line, network, station } from './networks.mjs';
import * as oneQueue from './one-queue.mjs';
import { solved } from './solved.mjs';

export const FORCED = ['importance', 'cycles', 'cross-entropy', 'splitting', 'direct'];
/** A right answer is this many standard errors off about once in a million, if its interval is honest. */
export const WRONG_BEYOND = 5;
const PRECISION = 0.1;
const LEAST_ANSWER = 1e-20;
const SOLVER_SECONDS = 1;

/** Each family with its weight in a draw, and its reference if that is not `solve`. */
export const FAMILIES = {
  fluid: [24, oneQueue.fluid],
  slotted: [16, oneQueue.slotted],
  packets: [14, oneQueue.packets],
  feedback: [8, oneQueue.feedback],
  'general ON time': [3, oneQueue.generalOnTime],
  'general service': [3, oneQueue.generalService],
  'many general times': [2, general.manyGeneral, general.withExponentialTimes],
  'many general bursts': [1, general.manyBursts, general.meanOfBursts],
  periodic: [1, oneQueue.periodic],
  elastic: [1, oneQueue.elastic],
  brownian: [1, oneQueue.brownian],
  'mixed Gaussian': [2, general.mixedGaussian, general.withFastChain],
  station: [10, station],
  network: [9, network],
  line: [3, line],
  module: [10, (dice) => randomModule(dice.uniform)],
};

/** The model with one of its questions that has a reference, if any has. */
async function withReference(dice, [, draw, reference = solved], maxTime) {
  const model = draw(dice);
  const rows = (await reference(model, maxTime)).filter(({ estimate }) => estimate > LEAST_ANSWER);
  if (rows.length === 0) return undefined;
  const { level, estimate } = dice.pick(rows);
  if (model.create) return { model, exact: estimate, shown: JSON.stringify([model.name, model.parameters]) };
  return { model: level === undefined ? model : { ...model, levels: [level] }, exact: estimate };
}

export function familyOf(seed, index) {
  return diceFor(`${seed} ${index}`).weighted(
    Object.entries(FAMILIES).map(([name, [weight]]) => [weight, name]),
  );
}

/** Model `index` of a draw. Only a model without a reference is drawn again, and that before any run. */
export async function drawModel(seed, index, solverSeconds = SOLVER_SECONDS) {
  const family = familyOf(seed, index);
  for (let attempt = 0; attempt < 20; attempt++) {
    const dice = diceFor(`${seed} ${index} ${attempt}`);
    const found = await withReference(dice, FAMILIES[family], solverSeconds);
    if (found) return { family, ...found };
  }
  return { family };
}

/** `right`, `wrong`, `unanswered`, or `refused` if a forced method does not apply. */
export async function trial({ model, exact }, options) {
  const began = performance.now();
  const outcome = await run(model, { precision: PRECISION, workers: 0, ...options }).then(
    ({ results: [row] }) => {
      const errors =
        Math.abs(row.estimate - exact) / Math.max(row.stdError, 1e-6 * exact, (row.high - row.low) / 4);
      const answered = ['converged', 'exact', 'fixed-effort'].includes(row.status);
      const verdict = !answered ? 'unanswered' : errors > WRONG_BEYOND ? 'wrong' : 'right';
      return { verdict, row, errors, covered: row.low <= exact && exact <= row.high };
    },
    (error) => {
      const refused = options.method !== 'auto' && error.name === 'InputError';
      return { verdict: refused ? 'refused' : 'unanswered', error: `${error.name}: ${error.message}` };
    },
  );
  return { ...outcome, method: options.method, seconds: (performance.now() - began) / 1000 };
}
