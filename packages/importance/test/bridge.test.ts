import { createStream, normalTail } from '@spillway/core';
import { test } from 'vitest';
import { catching } from '../../../test/support/statistics.ts';
import { firstMeeting, meets } from '../src/bridge.ts';

test.each([
  [0.4, 0.1],
  [0.4, 0.9],
  [-0.3, 0.3],
])('one step with the drift %d tells whether a line was met by the share %d of it', (drift, share) => {
  const [height, step, paths] = [1, 5, 100_000];
  const random = createStream('bridge', drift, share);
  let met = 0;
  for (let path = 0; path < paths; path++) {
    const to = height - drift * step - Math.sqrt(step) * random.normal();
    if (meets(height, to, step, random) && firstMeeting(height, to, step, random) < share) met++;
  }
  // By the reflection principle.
  const time = share * step;
  const beyond = (distance) => normalTail(distance / Math.sqrt(time));
  const exact = beyond(height - drift * time) + Math.exp(2 * drift * height) * beyond(height + drift * time);
  catching(0.03)(met / paths, Math.sqrt((exact * (1 - exact)) / paths), exact);
});
