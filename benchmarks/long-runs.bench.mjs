// One job of about 30 s (or as many seconds as the first argument says): on two threads, on one, with a
// checkpoint, and through Redis. Then what a task costs Redis and the coordinator.
import { deepStrictEqual } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from 'spillway';
import { hasRedis, startRedis } from '../test/support/redis.mjs';

const JOB_SECONDS = Number(process.argv[2] ?? 30);
/** How long the coordinator makes a task, where the batches allow. */
const TASK_SECONDS = 0.25;
const model = fileURLToPath(new URL('../examples/atm.yaml', import.meta.url));
const command = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

const show = (label, text) => console.log(`${label.padEnd(34)}${text}`);
const excess = (seconds, base) => `${seconds > base ? '+' : ''}${(100 * (seconds / base - 1)).toFixed(1)}%`;

/** The samples that two threads draw in the time of the job. */
async function sizeOfJob() {
  const seconds = async (samples) => (await run(model, { samples, workers: 2 })).timings.seconds;
  const startUp = await seconds(100);
  for (let samples = 1e5; ; samples *= 4) {
    const sampling = (await seconds(samples)) - startUp;
    if (sampling > JOB_SECONDS / 10) return Math.round((samples * JOB_SECONDS) / sampling);
  }
}

const samples = await sizeOfJob();
const local = await run(model, { samples, workers: 2 });
const base = local.timings.seconds;
show('two threads', `${base.toFixed(1)} s`);

async function secondsWith(options) {
  const { results, timings } = await run(model, { samples, workers: 2, ...options });
  deepStrictEqual(results, local.results);
  return timings.seconds;
}

const alone = await secondsWith({ workers: 1 });
show('one thread', `${alone.toFixed(1)} s: two are ${(alone / base).toFixed(2)} times as fast`);

const folder = mkdtempSync(join(tmpdir(), 'spillway-'));
const saving = await secondsWith({ checkpoint: join(folder, 'run.json') }).finally(() =>
  rmSync(folder, { recursive: true }),
);
show('two threads and a checkpoint', `${saving.toFixed(1)} s: ${excess(saving, base)}`);

/** CPU seconds of the server and of this process, and the tasks done, so far. */
async function counters(redis) {
  const info = await redis.ask('info', 'all');
  const read = (pattern) => Number(pattern.exec(info)?.[1] ?? 0);
  const { user, system } = process.cpuUsage();
  const server = read(/used_cpu_sys:([\d.]+)/) + read(/used_cpu_user:([\d.]+)/);
  return { server, coordinator: (user + system) / 1e6, tasks: read(/cmdstat_publish:calls=(\d+)/) };
}

/** Many cases of next to no work, so that all the time goes on handing out tasks. */
async function showCostOfTask(redis) {
  const sources = [{ type: 'on-off', rate: 1, onTime: 1, offTime: 3 }];
  const sweep = Array.from({ length: 500 }, () => ({ levels: [1] }));
  let before;
  const onProgress = ({ done }) => {
    if (done > 0) before ??= counters(redis);
  };
  const tiny = { sources, queue: { capacity: 0.5 }, measures: ['overflow'], sweep };
  await run(tiny, { samples: 100, redis: redis.url, onProgress });
  const [first, last] = [await before, await counters(redis)];
  for (const part of ['server', 'coordinator']) {
    const seconds = (last[part] - first[part]) / (last.tasks - first.tasks);
    const fed = Number((TASK_SECONDS / seconds).toPrecision(2));
    show(`CPU a task, ${part}`, `${(1000 * seconds).toFixed(2)} ms: enough for about ${fed} threads`);
  }
}

if (hasRedis) {
  const redis = await startRedis();
  const worker = spawn(process.execPath, [command, 'worker', '--redis', redis.url, '--workers', '2']);
  try {
    await once(worker.stderr, 'data');
    const remote = await secondsWith({ redis: redis.url });
    show('two threads through Redis', `${remote.toFixed(1)} s: ${excess(remote, base)}`);
    await showCostOfTask(redis);
  } finally {
    worker.kill('SIGKILL');
    await redis.kill();
  }
} else console.log('redis-server is not installed, so the figures for Redis were left out.');
