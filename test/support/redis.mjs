import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { Redis } from 'ioredis';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A server of its own on a loopback port, which keeps nothing on disk. */
export async function startRedis(password = 'se/cr@et') {
  const port = await freePort();
  const flags = ['--port', String(port), '--bind', '127.0.0.1', '--save', '', '--requirepass', password];
  let server;
  const redis = {
    port,
    url: `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`,
    start: () =>
      new Promise((resolve, reject) => {
        server = spawn('redis-server', flags, { cwd: tmpdir() });
        server.stdout.on('data', (text) => String(text).includes('Ready to accept') && resolve(redis));
        server.on('error', reject).on('exit', () => reject(new Error('redis-server did not start')));
      }),
    async kill() {
      if (server.kill('SIGKILL')) await once(server, 'exit');
    },
    async ask(command, ...args) {
      const client = new Redis(redis.url);
      return client.call(command, ...args).finally(() => client.disconnect());
    },
  };
  await redis.start();
  return redis;
}
