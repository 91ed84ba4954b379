import { defineSource, field } from 'spillway';

/**
 * An exponential ON-OFF source behind a leaky-bucket shaper. Its state is [on, debt]. The debt is the tokens
 * that are missing from the bucket, and past `depth` also the traffic that waits for tokens.
 */
export default defineSource({
  type: 'leaky-bucket',
  fields: {
    rate: field.rate(),
    onTime: field.duration(),
    offTime: field.duration(),
    tokenRate: field.rate(),
    depth: field.amount(),
  },
  create({ rate, onTime, offTime, tokenRate, depth }, { time, fail }) {
    const meanRate = (rate * onTime) / (onTime + offTime);
    if (time === 'slotted') fail('type', 'needs continuous time');
    if (tokenRate <= meanRate || tokenRate >= rate)
      fail('tokenRate', `must lie between ${meanRate} and ${rate}`);
    const drift = (on: number) => on * rate - tokenRate;
    const timeToDepth = ([on, debt]: readonly number[]) => {
      const wait = (depth - debt) / drift(on);
      return wait > 0 ? wait : Infinity;
    };
    return {
      meanRate,
      peakRate: rate,
      // The debt is the content of a fluid queue with one source: in steady state, 0 or exponential.
      start(random) {
        const [rise, fall] = [onTime * drift(1), offTime * tokenRate];
        const on = Number(random.uniform() < meanRate / rate);
        const indebted = on || random.uniform() < rise / fall;
        return [on, indebted ? random.exponential() / (1 / rise - 1 / fall) : 0];
      },
      rate: ([on, debt]) => (debt > depth || (on && debt === depth) ? tokenRate : on * rate),
      sojourn: (state, random) =>
        Math.min(timeToDepth(state), (state[0] ? onTime : offTime) * random.exponential()),
      change(state, _random, elapsed) {
        const [on, debt] = state;
        const atDepth = elapsed >= timeToDepth(state) * (1 - 1e-9);
        state[0] = atDepth ? on : 1 - on;
        state[1] = atDepth ? depth : Math.max(0, debt + drift(on) * elapsed);
      },
    };
  },
});
