import { type Chain, type Model, type Question, TIE } from '@spillway/core';
import { netRate } from '@spillway/markov';
import { twistedChains } from '../copies/change-of-measure.ts';
import { RareJumps } from '../copies/rare-jumps.ts';
import { type Regime, regimesOf, serviceOf } from './regimes.ts';
import { type Taboo, tabooTwists } from './taboo-twists.ts';
import { type Twisting, weakened } from './twist.ts';

/** The contents above `floor`, up to `ceiling`. The first band is the empty queue. */
export interface Band extends Twisting {
  floor: number;
  ceiling: number;
  regime: Regime;
  /** Time in this band counts as overflow. */
  aboveLevel: boolean;
  plain: RareJumps;
  /** Its own twist drives the chains across, against the drift. These do so by the ways that leave out rare states. */
  taboos: Taboo[];
}

/** The content, cut at the sources' thresholds and at the question's level. */
export interface Layout {
  model: Model;
  question: Question;
  bands: Band[];
  /** Infinity unless the measure is loss. */
  buffer: number;
  /** The least content that has reached the level. */
  reach: number;
  /**
   * Whether the score is the weight that crosses the first band, and nothing else hangs on a crossing. Plain paths
   * then give the law of a busy period's start, and one pool of particles crosses the band from all of them.
   */
  pooled: boolean;
  /** For a pool's last stages. */
  mild?: Twisting;
}

/** For some bands, the matrix that drives each class in place of the fixed twist. */
export type Tuning = Record<number, number[][][]>;

/** The mean has no level, so the content is cut this many times 1/θ* above the last threshold. */
const CUT_FOR_MEAN = 2;
/** The share of θ* in a mild twist. */
const MILD = 0.4;

/** Where to cut so that the contents above the cut exceed a level, or reach it. No step can end on such a cut. */
function cutsOf(
  model: Model,
  regimes: Regime[],
): Record<'exceeding' | 'reaching', (level: number) => number> {
  if (serviceOf(model)) {
    return { exceeding: (level) => Math.floor(level) + 0.5, reaching: (level) => Math.ceil(level) - 0.5 };
  }
  if (model.time === 'continuous') return { exceeding: (level) => level, reaching: (level) => level };
  const span = ({ rates }: Chain): number => Math.max(...rates.map(Math.abs));
  const scale = Math.max(
    ...regimes.map(({ net }) => netRate({ ...net, constant: Math.abs(net.constant) }, span)),
  );
  // Sums of slots meet a level only up to rounding.
  return {
    exceeding: (level) => level + TIE * (level + scale),
    reaching: (level) => level - TIE * (level + scale),
  };
}

function mildTwisting(model: Model, { regime: { net }, twist }: Band): Twisting {
  const mild = weakened(twist, MILD, net, serviceOf(model));
  return { twist: mild, twisted: new RareJumps(net, twistedChains(net, mild.theta)) };
}

export function layoutOf(model: Model, question: Question, tuning: Tuning = {}): Layout {
  const regimes = regimesOf(model) as Regime[];
  const { exceeding, reaching } = cutsOf(model, regimes);
  const { measure } = question;
  const top = regimes[regimes.length - 1];
  const level = question.level ?? top.floor + (top.twist.contentTilt && CUT_FOR_MEAN / top.twist.contentTilt);
  const buffer = measure !== 'loss' ? Infinity : serviceOf(model) ? Math.floor(level) : level;
  const reach = reaching(Math.min(level, buffer));
  const levelCut = Math.max(
    exceeding(0),
    measure === 'loss' || measure === 'cycle-overflow' ? reach : exceeding(level),
  );
  const thresholds = regimes.slice(1).map(({ floor }) => exceeding(floor));
  const cuts = [...new Set([...thresholds.filter((cut) => cut < buffer), levelCut])].sort((a, b) => a - b);
  const bands = [-Infinity, ...cuts].map((floor, index) => {
    const regime = regimes[thresholds.findLastIndex((cut) => cut <= floor) + 1];
    const { net, twist } = regime;
    const plain = new RareJumps(net);
    const ceiling = cuts[index] ?? Infinity;
    const tuned = tuning[index]?.map((matrix, kind) => ({ ...net.classes[kind].chain, matrix }));
    const twisted =
      ceiling - floor < Infinity ? new RareJumps(net, tuned ?? twistedChains(net, twist.theta)) : plain;
    const taboos = twisted === plain ? [] : tabooTwists(net, twist.theta, serviceOf(model));
    return { floor, ceiling, regime, aboveLevel: floor >= levelCut, plain, twist, twisted, taboos };
  });
  const pooled =
    measure === 'cycle-overflow' && cuts.length === 2 && cuts[1] === reach && bands[1].twist.heading > 0;
  return {
    model,
    question,
    bands,
    buffer,
    reach,
    pooled,
    mild: pooled ? mildTwisting(model, bands[1]) : undefined,
  };
}
