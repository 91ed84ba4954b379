// spillway compare ../voice.yaml --plugin load-decay.mjs
import { defineApproximation, loadOf } from 'spillway';

/** P(Q > x) ≈ load · e^(−θx), with θ the decay rate of one ON-OFF source on its share of the capacity. */
export default defineApproximation({
  name: 'load-decay',
  refusal({ time, sources, queues }) {
    const onOff = sources.length === 1 && sources[0].type === 'on-off';
    const fluid = time === 'continuous' && queues.length === 1 && queues[0].server.kind === 'fluid';
    if (!onOff || !fluid)
      return 'it needs one class of on-off sources and one fluid queue, in continuous time';
  },
  estimate(model, level) {
    const [{ source }] = model.sources;
    const [off, on] = source.semiMarkov.sojourns;
    const share = source.meanRate / loadOf(model);
    if (share >= source.peakRate) return 0;
    const decayRate = 1 / (on.mean * (source.peakRate - share)) - 1 / (off.mean * share);
    return loadOf(model) * Math.exp(-decayRate * level);
  },
});
