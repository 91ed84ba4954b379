// A method for tests of the runner. It ignores the traffic: the "overflow" at level x is 1/x, found by tossing
// a coin. The first source's count says how it misbehaves, and its rate how many milliseconds a batch sleeps.
import { existsSync, writeFileSync } from 'node:fs';
import { defineMethod, emptyTally, record } from 'spillway';

const [HANG, HANG_IN_PILOT, EXIT, EXIT_ONCE, THROW] = [2, 3, 4, 5, 6];

function hang() {
  for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
}

function misbehave(mode) {
  if (mode === HANG) hang();
  if (mode === THROW) throw new Error('a bad coin');
  if (mode === EXIT) process.exit(7);
  if (mode === EXIT_ONCE && !existsSync(process.env.TOY_MARKER)) {
    writeFileSync(process.env.TOY_MARKER, '');
    process.exit(7);
  }
}

export default defineMethod({
  name: 'toy',
  refusal: (_model, { measure }) => (measure === 'overflow' ? undefined : 'a coin gives only overflow'),
  plan(model, questions) {
    if (model.sources[0].count === HANG_IN_PILOT) hang();
    return [{ questions, batchSize: 100, data: null }];
  },
  sampler({ questions }, model) {
    const [{ count, source }] = model.sources;
    return (size, random) => {
      misbehave(count);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.floor(source.peakRate));
      const tallies = questions.map(emptyTally);
      for (let sample = 0; sample < size; sample++) {
        const coin = random.uniform();
        for (const [index, { level }] of questions.entries())
          record(tallies[index], Number(coin < 1 / level));
      }
      return tallies;
    };
  },
});
