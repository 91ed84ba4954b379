import { type Chain, logSumExp } from '@spillway/core';
import { exitRates, logStationaryLaw, type NetInput, withMoves } from '@spillway/markov';
import { ChangeOfMeasure } from './change-of-measure.ts';

/** The chains' jumps, parted into the rare and the others. */
export interface Parting {
  /** Never makes a rare jump. */
  without: ChangeOfMeasure;
  /** 1 for each state that has a rare jump, and 0 for the others. */
  states: number[];
  /** Makes rare jumps at up to this rate in all, with equal shares for each, and marks them. */
  forcing(rate: number): ChangeOfMeasure;
}

/** A jump leads deeper if its end is entered e^1 times less often than its start, and by less than e^−4 of all jumps. */
const [DEEPER, DEEP] = [1, 4];
/** Such a jump counts as this many times slower than it is, since several in a row make one rare move. */
const SLOWER = 8;

/** For each state, −log of the share of the chain's jumps that lead to it. */
function depthsOf(chain: Chain): number[] {
  const exits = exitRates(chain);
  const flows = logStationaryLaw(chain).map((log, state) => log + Math.log(exits[state]));
  const total = logSumExp(flows);
  // The chain of the empty queue need not be irreducible.
  return flows.map((flow) => (Number.isFinite(total - flow) ? total - flow : 0));
}

/** The chains `driving`, for a sampler that follows their rare jumps in paths of their own. */
export class RareJumps {
  readonly whole: ChangeOfMeasure;
  /** By class and state. */
  private readonly depths: number[][];
  private readonly net: NetInput;
  private readonly driving: readonly Chain[];
  /** By class, from and to: what the rate of all jumps would be, at most, if each were as slow as this one. */
  private readonly paces: number[][][];
  /** Their powers of 2, rising. */
  private readonly bounds: number[];
  private readonly partings: Parting[] = [];

  constructor(net: NetInput, driving: readonly Chain[] = net.classes.map(({ chain }) => chain)) {
    this.net = net;
    this.driving = driving;
    this.whole = new ChangeOfMeasure(net, driving);
    this.depths = net.classes.map(({ chain }) => depthsOf(chain));
    this.paces = net.classes.map(({ chain, count }, kind) =>
      chain.matrix.map((row, i) => {
        const shares = net.classes.length * count * row.filter((entry) => entry > 0).length;
        const depths = this.depths[kind];
        return row.map((entry, j) => {
          const deeper = depths[j] > Math.max(DEEP, depths[i] + DEEPER);
          return entry > 0 && i !== j
            ? (shares * driving[kind].matrix[i][j]) / (deeper ? SLOWER : 1)
            : Infinity;
        });
      }),
    );
    const bounds = this.paces
      .flat(2)
      .flatMap((pace) => (pace < Infinity ? [2 ** Math.ceil(Math.log2(pace))] : []));
    this.bounds = [...new Set(bounds)].sort((a, b) => a - b);
  }

  /** The parting whose rare jumps have less than this rate in all, if there are any such. */
  below(rate: number): Parting | undefined {
    let index = -1;
    while (index + 1 < this.bounds.length && this.bounds[index + 1] < rate) index++;
    if (index < 0) return undefined;
    this.partings[index] ??= this.partingAt(this.bounds[index]);
    return this.partings[index];
  }

  /** How seldom the rarest of the occupied states is entered. */
  depthOf(counts: ArrayLike<number>): number {
    let [deepest, state] = [0, 0];
    for (const depths of this.depths)
      for (const depth of depths) if (counts[state++] > 0) deepest = Math.max(deepest, depth);
    return deepest;
  }

  private partingAt(bound: number): Parting {
    const { net } = this;
    const rare = this.paces.map((rows) => rows.map((row) => row.map((pace) => pace <= bound)));
    const kinds = rare.filter((rows) => rows.flat().includes(true)).length;
    const slotted = net.time === 'slotted';
    const changed = (rareEntry: (share: number) => number, keepOthers: boolean): ChangeOfMeasure => {
      const chains = this.driving.map((chain, kind) => {
        const matrix = chain.matrix.map((row, i) => {
          const share = 1 / (kinds * net.classes[kind].count * rare[kind][i].filter(Boolean).length);
          return row.map((entry, j) => (rare[kind][i][j] ? rareEntry(share) : keepOthers ? entry : 0));
        });
        return withMoves(chain, matrix);
      });
      return new ChangeOfMeasure(net, chains, rare);
    };
    const known = new Map<number, ChangeOfMeasure>();
    return {
      without: changed(() => 0, true),
      states: rare.flatMap((rows) => rows.map((row) => Number(row.includes(true)))),
      forcing(rate) {
        const rounded = 2 ** Math.floor(Math.log2(rate));
        // In a slot other copies may move at the same time, so their jumps must stay possible.
        if (!known.has(rounded))
          known.set(
            rounded,
            changed((share) => rounded * share, slotted),
          );
        return known.get(rounded) as ChangeOfMeasure;
      },
    };
  }
}
