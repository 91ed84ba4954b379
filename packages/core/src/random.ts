import { createHash } from 'node:crypto';
import tychei from 'seedrandom/lib/tychei.js';
import { normalQuantile } from './numerics/normal.ts';

/** A stream of random numbers. Every variate is a monotone function of one uniform. */
export interface Random {
  /** Uniform on the open interval (0, 1). */
  uniform(): number;
  /** Exponential with mean 1. */
  exponential(): number;
  /** Normal with mean 0 and variance 1. */
  normal(): number;
  /** 32 random bits, as a signed integer: the cheapest draw, for tuned kernels. */
  bits(): number;
  /** The stream that belongs to this one's key and `name`, whatever has been drawn from this one. */
  substream(name: string | number): Random;
  /** This stream from its start, with every uniform u replaced by 1 − u. */
  mirrored(): Random;
}

export type StreamKey = readonly (string | number)[];

const BLOCK = 64;

/** The midpoint of one of 2^52 cells, so never 0 or 1. */
function uniformFrom(high: number, low: number): number {
  return ((high >>> 6) * 2 ** 26 + (low >>> 6) + 0.5) * 2 ** -52;
}

/** A stream's exponentials, made a block at a time, so that a model's next branch never waits for a logarithm. */
class ExponentialsAhead {
  served = 0;
  private readonly block = new Float64Array(BLOCK);
  private readonly next: () => number;
  private readonly flip: number;

  constructor(seed: string, flip: number) {
    this.next = tychei(seed).int32;
    this.flip = flip;
  }

  take(): number {
    const place = this.served++ % BLOCK;
    if (place === 0) this.fill();
    return this.block[place];
  }

  private fill(): void {
    const { block, next, flip } = this;
    for (let i = 0; i < BLOCK; i++) block[i] = uniformFrom(next() ^ flip, next() ^ flip);
    for (let i = 0; i < BLOCK; i++) block[i] = -Math.log(block[i]);
  }
}

class Stream implements Random {
  private readonly key: StreamKey;
  /** 0, or all ones to mirror. */
  private readonly flip: number;
  private readonly seed: string;
  private readonly next: () => number;
  /** Until anything else is drawn, exponentials come from `ahead`. The numbers are the same either way. */
  private onlyExponentials = true;
  private ahead?: ExponentialsAhead;

  constructor(key: StreamKey, flip: number) {
    this.key = key;
    this.flip = flip;
    // Small generators give dependent streams for similar seeds, so the key is hashed first.
    this.seed = createHash('sha256').update(JSON.stringify(key)).digest('base64');
    this.next = tychei(this.seed).int32;
  }

  bits(): number {
    if (this.onlyExponentials) this.catchUp();
    return this.next() ^ this.flip;
  }

  uniform(): number {
    return uniformFrom(this.bits(), this.bits());
  }

  exponential(): number {
    if (!this.onlyExponentials) return -Math.log(this.uniform());
    this.ahead ??= new ExponentialsAhead(this.seed, this.flip);
    return this.ahead.take();
  }

  /** Moves the generator past the exponentials that were served. */
  private catchUp(): void {
    this.onlyExponentials = false;
    for (let left = 2 * (this.ahead?.served ?? 0); left > 0; left--) this.next();
  }

  normal(): number {
    return normalQuantile(this.uniform());
  }

  substream(name: string | number): Random {
    return new Stream([...this.key, name], this.flip);
  }

  mirrored(): Random {
    return new Stream(this.key, ~this.flip);
  }
}

/** The stream that belongs to a key. Different keys give independent streams. */
export function createStream(...key: StreamKey): Random {
  return new Stream(key, 0);
}
