// Prints two minutes of made-up packets, as a capture tool might export them, for the guide in docs/traces.md:
//   node examples/make-trace.mjs > packets.csv
import { createStream } from 'spillway';

const SECONDS = 120;
const USERS = 12;
const [MEAN_BURST, MEAN_PAUSE, PACKETS_A_SECOND] = [0.03, 0.12, 400];

const random = createStream('make-trace');
const packets = [];
for (let user = 0; user < USERS; user++) {
  for (
    let time = MEAN_PAUSE * random.exponential();
    time < SECONDS;
    time += MEAN_PAUSE * random.exponential()
  ) {
    const end = Math.min(SECONDS, time + MEAN_BURST * random.exponential());
    for (
      time += random.exponential() / PACKETS_A_SECOND;
      time < end;
      time += random.exponential() / PACKETS_A_SECOND
    ) {
      packets.push({ time, user, length: random.uniform() < 0.6 ? 1500 : 100 });
    }
    time = end;
  }
}
packets.sort((a, b) => a.time - b.time);

const rows = packets.map(
  ({ time, user, length }, i) => `${i + 1},${time.toFixed(6)},192.0.2.${user + 1},${length}`,
);
console.log(['No.,Time,Source,Length', ...rows].join('\n'));
