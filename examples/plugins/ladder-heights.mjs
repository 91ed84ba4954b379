import { defineMethod, emptyTally, loadOf, record } from 'spillway';

/**
 * The tail of a packet's delay in an M/G/1 queue, with no queue to simulate. By the Pollaczek-Khinchine
 * formula the wait is a sum of residual service times, each followed by another with a chance equal to the
 * load. The packet's own service time is not drawn but averaged over, which lowers the variance.
 */
export default defineMethod({
  name: 'ladder-heights',
  refusal({ sources, queues }, { measure }) {
    const steady = sources.every(({ source }) => source.peakRate === source.meanRate);
    if (measure !== 'delay') return 'it estimates only delay';
    if (queues.length > 1 || queues[0].server.arrivals !== 'poisson' || !steady) {
      return 'it needs one packet queue with Poisson arrivals at a constant rate';
    }
  },
  plan: (model, questions) => [{ questions, batchSize: 20_000, data: { load: loadOf(model) } }],
  sampler({ questions, data }, model) {
    const { service } = model.queues[0].server;
    return (size, random) => {
      const tallies = questions.map(() => emptyTally());
      for (let sample = 0; sample < size; sample++) {
        let wait = 0;
        while (random.uniform() < data.load) wait += service.sampleLengthBiased(random) * random.uniform();
        for (const [i, { level }] of questions.entries()) record(tallies[i], service.survival(level - wait));
      }
      return tallies;
    };
  },
});
