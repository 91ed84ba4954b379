import { NumericalError, normalized } from '@spillway/core';
import {
  CONTENT,
  type Layer,
  LOST,
  OFFERED,
  passageChance,
  stack,
  TIME,
  unwatched,
  WATCHED,
} from './layer.ts';
import { Matrix } from './matrix.ts';
import { type Band, type Medium, thicknessBelow, thicknessUpTo } from './medium.ts';
import { recurrentLaw } from './recurrent-law.ts';

/** The time from one upward crossing of a cut to the next. */
interface Cycle {
  /** The law of the crossing. */
  start: Float64Array;
  gains: Float64Array;
}

/** Undefined if the content does not keep crossing the cut. */
function cycleAcross(below: Layer[], above: Layer[]): Cycle | undefined {
  const lower = below.reduce((all, layer) => stack(all, layer));
  const upper = above.reduceRight((all, layer) => stack(layer, all)).fromBelow;
  const law = recurrentLaw(lower.fromAbove.up.times(upper.down).toArrays());
  if (!law) return undefined;
  const falling = Matrix.ofRow(law);
  const rising = falling.times(lower.fromAbove.up);
  const gains = rising.times(upper.gains);
  gains.add(0, CONTENT, lower.thickness * gains.at(0, TIME));
  gains.addProduct(falling, lower.fromAbove.gains);
  return gains.at(0, TIME) < Infinity ? { start: rising.data, gains: gains.data } : undefined;
}

/** The steady state of a queue with an unlimited buffer. */
export interface SteadyState {
  /** P(Q > level), as parts that sum to it: one for each state, if that was asked for. */
  tail(level: number): number[];
  mean(): number;
  /** The share of busy periods that reach a level. */
  reach(level: number): number;
}

/** Finds the steady state from the layers of the contents, also with a finite buffer. */
export class Layered implements SteadyState {
  private readonly unit: number;
  private readonly bands: Band[];

  constructor({ unit, bands }: Medium) {
    this.unit = unit;
    this.bands = bands;
  }

  tail(level: number, buffer = Infinity): number[] {
    const gains = this.gains(thicknessUpTo(level, this.unit), buffer);
    return Array.from(gains.subarray(WATCHED), (time) => time / gains[TIME]);
  }

  mean(): number {
    const gains = this.gains(0, Infinity);
    return ((this.unit || 1) * gains[CONTENT]) / gains[TIME];
  }

  /** The buffer must be positive, and on the lattice if there is one. */
  loss(buffer: number): number {
    const gains = this.gains(0, buffer);
    return gains[LOST] / gains[OFFERED];
  }

  reach(level: number): number {
    const [floor, ...rest] = this.layersByBand(0, Infinity).flat();
    const cycle = cycleAcross([floor], rest);
    if (!cycle)
      throw new NumericalError('the queue does not keep emptying, so it has no steady run of busy periods');
    const top = thicknessBelow(level, this.unit);
    const below = this.bands.flatMap(({ from, gate, ladder }, i) =>
      from < top
        ? [...(i > 0 && gate ? [gate] : []), ...ladder.layers(Math.min(top, this.endOf(i)) - from)]
        : [],
    );
    return passageChance(normalized([...cycle.start]), below);
  }

  private endOf(band: number): number {
    return this.bands[band + 1]?.from ?? Infinity;
  }

  /** The layers of each band that lies within the buffer, gate first, with those above `watched` watched. */
  private layersByBand(watched: number, buffer: number): Layer[][] {
    const full = thicknessUpTo(buffer, this.unit);
    const top = thicknessBelow(buffer, this.unit);
    const within = this.bands.filter(({ from }) => from < full);
    const byBand = within.map(({ from, gate, ladder }, i) => {
      const to = Math.min(top, this.endOf(i));
      const cut = Math.min(to, Math.max(from, watched));
      const gates = gate ? [from > watched ? gate : unwatched(gate)] : [];
      const upper = to === Infinity ? [ladder.unbounded()] : ladder.layers(to - cut);
      return [...gates, ...ladder.layers(cut - from).map(unwatched), ...upper];
    });
    if (buffer === Infinity) return byBand;
    const ceiling = within[within.length - 1].ceiling();
    return [...byBand, [full > watched ? ceiling : unwatched(ceiling)]];
  }

  /** Cuts where the content spends its time, so that a cycle is short and only rare things are small. */
  private gains(watched: number, buffer: number): Float64Array {
    const byBand = this.layersByBand(watched, buffer);
    const layers = byBand.flat();
    const draining = byBand.findIndex((_, i) => i === byBand.length - 1 || this.bands[i].drains);
    const first = byBand.slice(0, draining).flat().length;
    for (const cut of [first, first + 1].filter((index) => index > 0 && index < layers.length)) {
      const cycle = cycleAcross(layers.slice(0, cut), layers.slice(cut));
      if (cycle) return cycle.gains;
    }
    throw new NumericalError('the content settles at one level, or on one that depends on where it starts');
  }
}
