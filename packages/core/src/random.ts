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

class Stream implements Random {
  private readonly key: StreamKey;
  /** 0, or all ones to mirror. */
  private readonly flip: number;
  private readonly next: () => number;

  constructor(key: StreamKey, flip: number) {
    this.key = key;
    this.flip = flip;
    // Small generators give dependent streams for similar seeds, so the key is hashed first.
    this.next = tychei(createHash('sha256').update(JSON.stringify(key)).digest('base64')).int32;
  }

  bits(): number {
    return this.next() ^ this.flip;
  }

  uniform(): number {
    // The midpoint of one of 2^52 cells, so never 0 or 1.
    return ((this.bits() >>> 6) * 2 ** 26 + (this.bits() >>> 6) + 0.5) * 2 ** -52;
  }

  exponential(): number {
    return -Math.log(this.uniform());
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
