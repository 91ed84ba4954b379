import { normalQuantile, type Random } from '@spillway/core';

/** A stream whose first uniform can be read afterwards, or set beforehand. */
export class SteeredRandom implements Random {
  /** NaN until it is set or drawn. */
  first = NaN;
  private started = false;
  private rest: Random;

  constructor(rest: Random) {
    this.rest = rest;
  }

  /** Starts again, with `first` if it is given, and then the numbers of `rest`. */
  from(rest: Random, first = NaN): this {
    this.rest = rest;
    this.first = first;
    this.started = false;
    return this;
  }

  uniform(): number {
    if (this.started) return this.rest.uniform();
    this.started = true;
    if (Number.isNaN(this.first)) this.first = this.rest.uniform();
    return this.first;
  }

  exponential(): number {
    return -Math.log(this.uniform());
  }

  normal(): number {
    return normalQuantile(this.uniform());
  }

  bits(): number {
    return (this.uniform() * 2 ** 32) | 0;
  }

  substream(name: string | number): Random {
    return this.rest.substream(name);
  }

  mirrored(): Random {
    return this.rest.mirrored();
  }
}
