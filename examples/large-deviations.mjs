// How congestion comes about with M/M/∞ input, and how much the Gaussian counterpart gets wrong.
import {
  birthDeathLocalRate,
  brownianBridgeOverflow,
  chernoffBound,
  gaussianCounterpart,
  mostLikelyOverflow,
  mostLikelySpell,
  pathCost,
  rateFunction,
} from 'spillway';

const show = (name, value) => console.log(`${name}: ${value.toPrecision(4)}`);

const flows = { type: 'flows', arrivalRate: 10, duration: 1, rate: 1 };
const capacity = 15;

const activeFlows = { logMgf: (theta) => 10 * Math.expm1(theta) };
show('Rate function at the capacity', rateFunction(activeFlows, capacity));
show('Bound on the chance of 30 flows', chernoffBound(activeFlows, 30));
show('Cost of staying at the capacity', birthDeathLocalRate({ birth: 10, death: capacity, speed: 0 }));
const births = { process: 'birth-death', birth: () => 10, death: (active) => active };
show('Cost of a straight climb to it', pathCost(births, { times: [0, 1], values: [10, capacity] }));

for (const source of [flows, await gaussianCounterpart(flows)]) {
  const [path] = await mostLikelyOverflow({ sources: [source], queue: { capacity }, levels: [25] });
  show(`${source.type}: time to fill a buffer of 25`, path.duration);
  show(`${source.type}: its cost`, path.cost);
  show(
    `${source.type}: peak rate of a spell of area 25`,
    Math.max(...mostLikelySpell(source, { capacity, area: 25 }).rates),
  );
}

show('Brownian bridge', brownianBridgeOverflow({ level: 1, capacity: 0.5 }));
