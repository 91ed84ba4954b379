// Replicates the call centre on all cores until both answers are known to ±2%.
import { replicate } from 'spillway';

const { results } = await replicate(new URL('call-centre.mjs', import.meta.url), {
  parameters: { callRate: 2, agents: 5, talkTime: 2, patience: 2 },
  precision: 0.02,
});

for (const { name, estimate, low, high } of results) {
  console.log(`${name}: ${estimate.toPrecision(4)} (${low.toPrecision(4)} to ${high.toPrecision(4)})`);
}
