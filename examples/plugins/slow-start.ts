import { defineSource, field } from 'spillway';

/** Rests, sends at half its rate for a while, then sends at its full rate. */
export default defineSource({
  type: 'slow-start',
  fields: {
    rate: field.rate(),
    offTime: field.distribution(),
    rampTime: field.distribution(),
    onTime: field.distribution(),
  },
  create({ rate, offTime, rampTime, onTime }) {
    const rates = [0, rate / 2, rate];
    const times = [offTime, rampTime, onTime];
    const cycle = offTime.mean + rampTime.mean + onTime.mean;
    return {
      meanRate: (rate * (rampTime.mean / 2 + onTime.mean)) / cycle,
      peakRate: rate,
      start(random) {
        const instant = random.uniform() * cycle;
        return [instant < offTime.mean ? 0 : instant < cycle - onTime.mean ? 1 : 2];
      },
      rate: ([phase]) => rates[phase],
      sojourn: ([phase]) => times[phase],
      change(state) {
        state[0] = (state[0] + 1) % 3;
      },
    };
  },
});
