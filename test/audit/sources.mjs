// Awkward random times and sources. `clock` is {time, unit}: every time is a multiple of the unit.
import { createDistribution } from 'spillway';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const meanOf = (law, time) => createDistribution(law, time).mean;

/** A time of about this mean that has phases. Some have a phase that is rare and very long. */
export function phaseTime(dice, mean, { time, unit }) {
  const atLeast = (value, slots = 1) => (time === 'slotted' ? Math.max(slots, value) : value * unit);
  const kind = dice.weighted([
    [6, 'exponential'],
    [1.5, 'erlang'],
    [2.5, 'mixed'],
  ]);
  if (kind === 'exponential') return atLeast(mean);
  if (kind === 'erlang') return { type: 'erlang', mean: atLeast(mean, 2), shape: 2 };
  const longer = dice.scale(3, 1000);
  const chance = Math.min(0.3, dice.scale(1e-4, 3) / longer);
  return {
    type: 'hyperexponential',
    means: [atLeast(mean), atLeast(mean * longer)],
    probabilities: [1 - chance, chance],
  };
}

/** A time of this mean with no phases, light-tailed or heavy. */
export function generalTime(dice, mean) {
  return dice.pick([
    () => ({ type: 'deterministic', mean }),
    () => ({ type: 'uniform', min: 0.2 * mean, max: 1.8 * mean }),
    () => ({ type: 'empirical', values: [0.25, 0.25, 0.5, 3].map((share) => share * mean) }),
    () => ({ type: 'weibull', mean, shape: dice.between(0.4, 3) }),
    () => ({ type: 'lognormal', mean, sd: mean * dice.scale(0.3, 4) }),
    () => ({ type: 'pareto', mean, shape: dice.between(2.2, 5) }),
  ])();
}

/** Rates of moving between states. In some, the states fall into two groups between which moves are rare. */
function movesOf(dice, states, split) {
  const [out, back] = split ? [dice.scale(1e-8, 1e-2), dice.scale(1e-4, 1e-2)] : [1, 1];
  const group = (state) => Number(state >= states / 2);
  return times(states, (i) =>
    times(states, (j) => {
      const linked = j === (i + 1) % states || (i !== j && (group(i) === group(j) || dice.chance(0.4)));
      const factor = group(i) === group(j) ? 1 : [out, back][group(i)];
      return linked ? dice.scale(0.03, 1) * factor : 0;
    }),
  );
}

/** The `generator` or `transitions` of a chain, and its stationary law by repeated squaring. */
export function chainOf(dice, states, { time, unit }, split = false) {
  const moves = movesOf(dice, states, split);
  const total = (row) => row.reduce((sum, rate) => sum + rate, 0);
  const steps = moves.map((row, i) =>
    row.map((rate, j) => (i === j ? 1 - total(row) / states : rate / states)),
  );
  let power = steps;
  for (let round = 0; round < 50; round++) {
    const last = power;
    const rows = last.map((row) => times(states, (j) => total(row.map((chance, k) => chance * last[k][j]))));
    power = rows.map((row) => row.map((chance) => chance / total(row)));
  }
  const generator = moves.map((row, i) => row.map((rate, j) => (i === j ? -total(row) : rate) / unit));
  return { matrix: time === 'slotted' ? { transitions: steps } : { generator }, law: power[0] };
}

const rateOf = (dice, { time, unit }, most = 3) =>
  time === 'slotted' ? dice.whole(1, most) : dice.between(0.3, most) / unit;

function onOff(clock, count, rate, onTime, offTime) {
  const [on, off] = [onTime, offTime].map((law) => meanOf(law, clock.time));
  return {
    spec: { type: 'on-off', count, rate, onTime, offTime },
    mean: (count * rate * on) / (on + off),
    peak: count * rate,
  };
}

function usualOnOff(dice, clock) {
  const on = dice.scale(0.5, 20);
  const [onTime, offTime] = [phaseTime(dice, on, clock), phaseTime(dice, on * dice.scale(0.5, 30), clock)];
  const most = [onTime, offTime].every((law) => typeof law === 'number') ? 12 : 3;
  return onOff(clock, dice.whole(1, most), rateOf(dice, clock), onTime, offTime);
}

export function rareGiant(dice, clock) {
  const on = dice.scale(5, 500) * clock.unit;
  return onOff(clock, dice.whole(1, 2), rateOf(dice, clock, 6), on, on * dice.scale(1e3, 1e10));
}

function markov(dice, clock) {
  const split = dice.chance(0.4);
  const states = split ? 4 : dice.whole(2, 4);
  const { matrix, law } = chainOf(dice, states, clock, split);
  const rates = times(states, (state) =>
    state === 0 || (state > 1 && dice.chance(0.3)) ? 0 : rateOf(dice, clock),
  );
  const count = dice.whole(1, 3);
  const mean = rates.reduce((sum, rate, state) => sum + rate * law[state], 0);
  return {
    spec: { type: 'markov', count, rates, ...matrix },
    mean: count * mean,
    peak: count * Math.max(...rates),
  };
}

function semiMarkov(dice, clock) {
  const rates = [0, rateOf(dice, clock), rateOf(dice, clock)];
  const sojourns = [8, 1, 2].map((mean) => phaseTime(dice, mean * dice.scale(0.5, 4), clock));
  const second = dice.scale(1e-5, 0.5);
  const shares = [1, 1 - second, second].map((visits, state) => visits * meanOf(sojourns[state], clock.time));
  const mean = (rates[1] * shares[1] + rates[2] * shares[2]) / (shares[0] + shares[1] + shares[2]);
  const transitions = [
    [0, 1 - second, second],
    [1, 0, 0],
    [1, 0, 0],
  ];
  return { spec: { type: 'semi-markov', rates, transitions, sojourns }, mean, peak: Math.max(...rates) };
}

function flows(dice, clock) {
  const [busy, duration, rate] = [dice.scale(0.1, 4), dice.scale(0.5, 5) * clock.unit, rateOf(dice, clock)];
  const maxFlows = Math.ceil(3 * busy) + dice.whole(3, 8);
  return {
    spec: { type: 'flows', arrivalRate: busy / duration, duration, rate, maxFlows },
    mean: busy * rate,
    peak: maxFlows * rate,
  };
}

export function constant(dice, clock) {
  const rate = rateOf(dice, clock, 1);
  return { spec: { type: 'constant', rate }, mean: rate, peak: rate };
}

/** One to three classes of sources that are chains, with their mean and peak rates. */
export function chainSources(
  dice,
  clock,
  first = [
    [5, usualOnOff],
    [3, markov],
    [1, semiMarkov],
    [clock.time === 'slotted' ? 0 : 1, flows],
  ],
) {
  const others = [
    [3, usualOnOff],
    [3, rareGiant],
    [1, markov],
    [1, constant],
  ];
  const classes = times(
    dice.weighted([
      [4, 1],
      [5, 2],
      [1, 3],
    ]),
    (k) => dice.weighted(k === 0 ? first : others)(dice, clock),
  );
  const total = (part) => classes.reduce((sum, each) => sum + each[part], 0);
  return { sources: classes.map(({ spec }) => spec), mean: total('mean'), peak: total('peak') };
}
