// The pairs of method and model whose coverage is measured. A case without `exact` gets it from the exact solver.
import { fluid, forwardCases, onOff, slotted } from '../support/forward-models.mjs';
import * as queueing from '../support/queueing.mjs';

const { asking, chainless, feedback, mm1, periodic, plugins, poisson, tandem } = queueing;
const [QUICK, SLOW] = [2000, 400];
const STEADY = ['overflow', 'loss'];

function group(method, options, cases) {
  return cases.map(([name, model, precision, seeds, more]) => ({
    method,
    options,
    name,
    model,
    precision,
    seeds,
    ...more,
  }));
}

function forward(method, name, measure, level) {
  const [, , model] = forwardCases.find((each) => each[0] === name && each[1] === method);
  return asking(model, measure, level);
}

function gaussian(time, fields, spareCapacity, measure, level) {
  const sources = [{ type: 'gaussian', mean: 10, variance: 1, ...fields }];
  return asking({ time, sources, queue: { capacity: 10 + spareCapacity } }, measure, level);
}

/** −ζ(½)/√(2π), the mean overshoot of a normal walk, corrects Brownian formulae up to the cube of the drift. */
const OVERSHOOT = 0.5825971579;
const normalWalk = (spareCapacity, level) => Math.exp(-2 * spareCapacity * (level + OVERSHOOT));
const brownian = { process: 'brownian' };
/** Brownian motion for all purposes, but not recognised as such, so that it is drawn on a grid. */
const disguised = { process: 'fbm', hurst: 0.5000001 };

const atm = slotted([onOff(30, 100, 900)], 8, [200, 600], STEADY);
const dense = slotted([onOff(15, 4, 16)], 4, [75], STEADY);
const heavy = fluid([onOff(10, 1, 1)], 5.3, [8], STEADY);
const busy = fluid([onOff(10, 1, 1)], 5.55);
const light = asking(queueing.fluid, 'overflow', 1);
const ring = {
  type: 'markov',
  count: 4,
  rates: [0, 1, 4],
  generator: [
    [-0.5, 0.5, 0],
    [0, -1, 1],
    [2, 0, -2],
  ],
};

export const coverageCases = [
  ...group('importance', {}, [
    ['ATM table 1, 30 sources', atm, 0.3, QUICK],
    ['ATM table 1, 30 sources', atm, 0.1, QUICK],
    ['ATM table 1, 30 sources', atm, 0.02, SLOW],
    ['ATM table 3, 15 sources', dense, 0.2, QUICK],
    ['ATM table 3, 15 sources', dense, 0.02, QUICK],
    ['not rare', fluid([onOff(5, 1, 3)], 2.5, [0, 1], STEADY), 0.2, QUICK],
    ['load 0.94', heavy, 0.15, QUICK],
    ['1,000 sources', fluid([onOff(1000, 100, 900)], 150.5, [500], ['overflow']), 0.15, QUICK],
    ['1e-198', fluid([onOff(10, 1, 4)], 6.5, [180], STEADY), 0.15, SLOW],
    ['three states, one way round', fluid([ring], 7.5, [25], STEADY), 0.15, QUICK],
    ['mean, 20 sources', fluid([onOff(20, 1, 2.5)], 10.5, [], ['mean']), 0.1, SLOW],
    ['busy periods', forward('importance', 'busy periods with one start', 'cycle-overflow', 25), 0.15, QUICK],
    ['spells of flows', forward('importance', 'spells of flows', 'congestion-area', 12), 0.15, QUICK],
    ['constant ON times', forward('importance', 'deterministic ON times', 'overflow', 45), 0.15, QUICK],
    ['empirical ON times, mean', forward('importance', 'empirical ON times', 'mean'), 0.15, QUICK],
    ['M/M/1/K', asking(mm1, 'loss', 25), 0.15, QUICK],
    ['Brownian', gaussian('continuous', brownian, 1, 'overflow', 12), 0.1, QUICK, { exact: Math.exp(-24) }],
    [
      'Brownian, on a grid',
      gaussian('continuous', disguised, 1, 'overflow', 0.5),
      0.1,
      SLOW,
      { exact: Math.exp(-1) },
    ],
    [
      'normal slots',
      gaussian('slotted', brownian, 0.2, 'overflow', 40),
      0.1,
      SLOW,
      { exact: normalWalk(0.2, 40) },
    ],
    // E(Z − 3)⁺ for a standard normal Z, over the mean rate.
    [
      'iou loss',
      gaussian('continuous', { process: 'iou', timescale: 1 }, 3, 'loss', 0),
      0.1,
      SLOW,
      { exact: 3.821543e-5 },
    ],
  ]),
  ...group('direct', {}, [
    ['not rare', light, 0.3, QUICK],
    ['not rare', light, 0.05, SLOW],
    ['200 sources', fluid([onOff(200, 1, 3)], 58, [0.5], ['overflow']), 0.15, SLOW],
    ['M/M/1 at load 0.9, mean', asking({ ...mm1, sources: [poisson(0.9)] }, 'mean'), 0.1, SLOW, { exact: 9 }],
    ['feedback', asking(feedback, 'loss', 1), 0.1, SLOW],
    ['periodic sources', asking(periodic, 'loss', 0), 0.3, SLOW, { exact: 1 / 8 }],
    // E(Z − 1)⁺, likewise.
    [
      'long memory',
      gaussian('slotted', { process: 'fbm', hurst: 0.85 }, 1, 'loss', 0),
      0.15,
      SLOW,
      { exact: 8.331547e-3 },
    ],
  ]),
  ...group('direct', { antithetic: true }, [
    ['not rare', light, 0.1, SLOW],
    ['load 0.9', asking(busy, 'overflow', 4), 0.15, SLOW],
  ]),
  ...group('direct', { controlVariates: true }, [
    ['not rare', light, 0.1, SLOW],
    ['load 0.9', asking(busy, 'overflow', 4), 0.15, SLOW],
  ]),
  ...group('splitting', {}, [
    ['M/M/1/K', asking(mm1, 'loss', 15), 0.3, SLOW],
    ['feedback', asking(feedback, 'overflow', 3), 0.2, SLOW],
    ['slots', asking(queueing.slotted, 'overflow', 2.5), 0.1, SLOW],
    ['load 0.9', asking(busy, 'overflow', 16), 0.3, SLOW],
    ['40 sources', fluid([onOff(40, 1, 3)], 16.5, [3], ['overflow']), 0.3, SLOW],
    ['two queues in line', asking(tandem, 'overflow', 10), 0.2, SLOW, { exact: 3 ** -11 }],
    [
      'plug-in with no chain',
      asking(chainless('draws-times'), 'overflow', 5),
      0.3,
      SLOW,
      { plugins, solved: asking(queueing.fluid, 'overflow', 5) },
    ],
  ]),
  ...group('cycles', {}, [
    ['not rare', light, 0.3, QUICK],
    ['ON-OFF', forward('cycles', 'ON-OFF sources', 'loss', 10), 0.05, SLOW],
    ['slots', forward('cycles', 'slots that tie with the level', 'overflow', 3), 0.2, SLOW],
    ['load 0.9', asking(busy, 'overflow', 16), 0.3, SLOW],
    ['40 sources', fluid([onOff(40, 1, 3)], 16.5, [3], ['overflow']), 0.2, SLOW],
    ['failing link', forward('cycles', 'two classes on a failing link', 'overflow', 40), 0.2, SLOW],
    ['feedback while empty', forward('cycles', 'feedback while empty', 'loss', 20), 0.15, SLOW],
    [
      'overload below a threshold',
      forward('cycles', 'overload below a threshold', 'overflow', 16),
      0.2,
      SLOW,
    ],
  ]),
  ...group('cross-entropy', {}, [
    ['not rare', light, 0.3, SLOW],
    ['feedback while empty', forward('cross-entropy', 'feedback while empty', 'overflow', 20), 0.05, SLOW],
    ['load 0.9', asking(busy, 'overflow', 16), 0.3, SLOW],
    ['40 sources', fluid([onOff(40, 1, 3)], 16.5, [3], ['overflow']), 0.2, SLOW],
    ['spells of flows', forward('cross-entropy', 'spells of flows', 'congestion-duration', 12), 0.15, SLOW],
  ]),
];
