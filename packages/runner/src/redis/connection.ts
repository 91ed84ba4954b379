import { InputError, messageOf } from '@spillway/core';
import type { Redis } from 'ioredis';

/** Every key begins with this. */
export const PREFIX = 'spillway';

const CONNECT_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 300;
/** A server that owes an answer for this long is taken to be gone, and is connected to afresh. */
const SILENCE_MILLISECONDS = 15_000;
const FAREWELL_MILLISECONDS = 2000;

export interface Connection {
  client: Redis;
  /** The host and port: all of the URL that is ever shown. */
  address: string;
}

function addressOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // A password with a bare / or # is cut up, and part of it would pass for the host.
  const whole = url && /^\/?\d*$/.test(url.pathname) && !`${url.search}${url.hash}`.includes('@');
  if (whole && url.hostname && ['redis:', 'rediss:'].includes(url.protocol)) return url.host;
  throw new InputError(
    'The Redis URL must look like redis://HOST:PORT, or rediss:// for TLS. ' +
      'A password goes before the host, percent-encoded, between a colon and an at sign.',
  );
}

/** Waits for something that needs the server, but not for long. True if it was done. */
export async function briefly(
  work: Promise<unknown>,
  milliseconds = FAREWELL_MILLISECONDS,
): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, milliseconds, false);
  });
  const done = work.then(() => true).catch(() => false);
  return Promise.race([done, late]).finally(() => clearTimeout(timer));
}

/** Connects, or fails within seconds. A connection that is lost later is made again for as long as it takes. */
export async function connect(url: string): Promise<Connection> {
  const address = addressOf(url);
  const { Redis } = await import('ioredis');
  let [established, cause] = [false, ''];
  const client = new Redis(url, {
    maxRetriesPerRequest: null,
    socketTimeout: SILENCE_MILLISECONDS,
    disconnectTimeout: 100,
    retryStrategy: () => (established ? RETRY_MILLISECONDS : null),
  });
  // Only an error's message is kept: the error itself may hold the password.
  const remember = (error: unknown) => {
    cause ||= messageOf(error) || String((error as NodeJS.ErrnoException).code);
  };
  client.on('error', remember);
  await briefly(client.ping().catch(remember), CONNECT_MILLISECONDS);
  established = client.status === 'ready' && cause === '';
  if (established) return { client, address };
  client.disconnect();
  throw new InputError(`Cannot use Redis at ${address}: ${cause || 'it does not answer'}.`);
}

/** Removes all that a run has stored. */
export async function purge(client: Redis, run: string): Promise<void> {
  for await (const keys of client.scanStream({ match: `${PREFIX}:${run}:*`, count: 1000 })) {
    if (keys.length > 0) await client.unlink(keys);
  }
}

/** Where a run keeps the job data and plans that its tasks name. */
export const suppliesKey = (run: string) => `${PREFIX}:${run}:supplies`;

/** Where the workers publish the outcomes of a run's tasks. */
export const outcomesChannel = (run: string) => `${PREFIX}:${run}:outcomes`;
