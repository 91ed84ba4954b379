import { modelDecayRate, sourceCumulant } from '@spillway/analytic';
import {
  excess,
  findMinimum,
  loadOf,
  type Model,
  NumericalError,
  oncePer,
  type SourceClass,
} from '@spillway/core';
import { cumulantOf, type NetInput, netInputOf, reversedInput } from '@spillway/markov';
import { logMoment, passageFactors, spreadOf, startFactors } from '../copies/spread.ts';
import { type TwistedClass, twistedClass } from './renewal-class.ts';
import { steadyFactors, twistedFactors } from './renewal-factors.ts';

/** The reversed input of a model with general sojourns, under one twist. */
export interface RenewalTwist {
  theta: number;
  /** Λ(θ) of the whole net input. */
  cumulant: number;
  renewals: TwistedClass[];
  /** The spread of the weights at a level that is passed at once. */
  startSpread: number;
  /** Their spread from the state in which a high level is passed. */
  passageSpread: number;
  /** What each unit of level adds to the spread, because the twist is too weak. 0 for θ*. */
  lag: number;
}

export interface RenewalInput {
  /** The sources that are chains, the constants and the capacity. */
  chains: NetInput;
  /** θ* and then weaker ones. Each drifts upwards, so every path ends. */
  twists: RenewalTwist[];
}

/** Up to this spread θ* serves alone. */
const HARMLESS_SPREAD = 2;
/** The weaker twists, on a logarithmic scale from the twist with no drift, at 0, to θ*, at 1. */
const STRENGTHS = [0.75, 0.5, 0.25];
/** A twist joins the mixture if its spread is within this of the best. */
const MARGIN = 3;

function hasGeneralSojourns({ source }: SourceClass): boolean {
  return source.semiMarkov !== undefined && source.chain === undefined;
}

/** Where the content is bounded the search for θ* goes on until the arithmetic gives out. */
function decayOf(model: Model): number {
  try {
    return modelDecayRate(model);
  } catch (error) {
    if (error instanceof NumericalError) return Infinity;
    throw error;
  }
}

function twistsOf(chains: NetInput, general: SourceClass[], decay: number): RenewalTwist[] {
  const { time, constant } = chains;
  const cumulantAt = (theta: number): number =>
    general.reduce(
      (total, c) => total + c.count * sourceCumulant(c.source, time, theta),
      cumulantOf(chains, theta),
    );
  const twistBy = (theta: number): RenewalTwist => {
    const renewals = general.map((each) => twistedClass(each, time, theta));
    const steady = [
      ...startFactors(chains, theta),
      ...renewals.map((each) => steadyFactors(each, theta, time)),
    ];
    const twisted = [...passageFactors(chains, theta), ...renewals.map((each) => twistedFactors(each, time))];
    const cumulant = cumulantAt(theta);
    const drift = (cumulantAt(1.001 * theta) - cumulant) / (0.001 * theta);
    const logMeanFactor = logMoment(steady, Infinity, 1);
    return {
      theta,
      cumulant,
      renewals,
      startSpread: logMeanFactor + logMoment(steady, constant, -1) - 2 * logMoment(steady, constant, 0),
      passageSpread: spreadOf(twisted, constant),
      lag: Math.max(0, Math.min(decay - theta, theta - cumulant / drift - decay)),
    };
  };
  const strongest = twistBy(decay);
  if (Math.max(strongest.startSpread, strongest.passageSpread) <= HARMLESS_SPREAD) return [strongest];
  const weakest = findMinimum(cumulantAt, 0, decay, 25);
  return [strongest, ...STRENGTHS.map((strength) => twistBy(weakest * (decay / weakest) ** strength))];
}

/** The input with its twists, or why the model has none. */
export const renewalInput = oncePer((model: Model): RenewalInput | string => {
  const general = model.sources.filter(hasGeneralSojourns);
  const net = netInputOf({ ...model, sources: model.sources.filter((each) => !hasGeneralSojourns(each)) });
  if (typeof net === 'string') return net;
  if (general.length === 0) return 'no source has general sojourns to tilt';
  if (general.some(({ source }) => source.semiMarkov?.sojourns.some(({ heavyTailed }) => heavyTailed))) {
    return 'a sojourn is heavy-tailed, and such a time has no exponential twist';
  }
  if (excess(loadOf(model), 1) >= 0) return 'at a load of 1 or more no twist makes loss likelier';
  const decay = decayOf(model);
  if (decay === 0 || decay === Infinity) return 'the content is bounded, or nearly, so it has no twist';
  const chains = reversedInput(net);
  return { chains, twists: twistsOf(chains, general, decay) };
});

/**
 * The twists to mix at a level, in equal shares, and the spread to expect. A mixture's second moment is at
 * most that of its best twist divided by that twist's share.
 */
export function mixtureFor(
  { twists }: RenewalInput,
  level: number,
): { twists: RenewalTwist[]; spread: number } {
  // The state at the start is forgotten on the way to a high level.
  const faded = (twists[0].theta * level) / 2;
  const spreads = twists.map((t) => t.passageSpread + Math.max(0, t.startSpread - faded) + t.lag * level);
  const best = Math.min(...spreads);
  const mixed = twists.filter((_, index) => spreads[index] <= best + MARGIN);
  return { twists: mixed, spread: best + Math.log(mixed.length) };
}
