import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { encodingOf, InputError, unreadable } from '@spillway/core';
import { TraceError } from './options.ts';

/** A file, `-` for standard input, or a stream of bytes. */
export type TraceInput = string | AsyncIterable<Uint8Array | string>;

const HEAD_BYTES = 512;
const LONGEST_LINE = 1 << 20;

/** The first bytes of a stream, and the whole stream again. */
async function peek(stream: AsyncIterable<Uint8Array | string>): Promise<[Buffer, AsyncIterable<Buffer>]> {
  const iterator = stream[Symbol.asyncIterator]();
  const take = async (): Promise<Buffer | undefined> => {
    const { done, value } = await iterator.next();
    return done ? undefined : Buffer.from(value);
  };
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const chunk = await take();
    if (!chunk) break;
    head = Buffer.concat([head, chunk]);
  }
  async function* whole(): AsyncIterable<Buffer> {
    try {
      yield head;
      for (let chunk = await take(); chunk; chunk = await take()) yield chunk;
    } finally {
      await iterator.return?.();
    }
  }
  return [head, whole()];
}

function refuseBinary(head: Buffer): void {
  const magic = head.subarray(0, 4).toString('hex');
  if (['d4c3b2a1', 'a1b2c3d4', '4d3cb2a1', 'a1b23c4d', '0a0d0d0a'].includes(magic) && head.includes(0)) {
    const command = 'tshark -r FILE -T fields -e frame.time_epoch -e frame.len';
    throw new TraceError(`this is a packet capture, not text. Export it first: ${command}`);
  }
  const start = new TextDecoder(encodingOf(head)).decode(head.subarray(0, HEAD_BYTES));
  if (start.replace(/[^\p{Cc}]|\s/gu, '').length > start.length / 20) {
    throw new TraceError('this is not a text file. Save it as CSV, or with one value a line.');
  }
}

async function* textOf(input: TraceInput): AsyncIterable<string> {
  const stream = typeof input !== 'string' ? input : input === '-' ? process.stdin : createReadStream(input);
  let [head, bytes] = await peek(stream);
  // A fault in the pipeline destroys the inflater, and so reaches whoever iterates over it.
  if (head[0] === 0x1f && head[1] === 0x8b)
    [head, bytes] = await peek(pipeline(bytes, createGunzip(), () => {}));
  const decoder = new TextDecoder(encodingOf(head));
  let checked = false;
  for await (const chunk of bytes) {
    if (!checked) refuseBinary(head);
    checked = true;
    yield decoder.decode(chunk, { stream: true });
  }
  yield decoder.decode();
}

/** The lines of a text, some thousands at a time. They may end in LF, CRLF or CR. */
export async function* linesOf(input: TraceInput, name: string): AsyncIterable<string[]> {
  let rest = '';
  try {
    for await (const piece of textOf(input)) {
      const text = rest + piece;
      // A final CR may be the first half of CRLF.
      const held = text.endsWith('\r') ? '\r' : '';
      const whole = held ? text.slice(0, -1) : text;
      const lines = whole.includes('\r') ? whole.split(/\r\n?|\n/) : whole.split('\n');
      rest = (lines.pop() as string) + held;
      if (rest.length > LONGEST_LINE) throw new TraceError('a line is over 1 MB long. Give one row a line.');
      yield lines;
    }
  } catch (error) {
    throw error instanceof InputError ? error : unreadable(name, error);
  }
  yield [rest.replace('\r', '')];
}
