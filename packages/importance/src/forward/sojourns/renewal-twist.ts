import { modelDecayRate } from '@spillway/analytic';
import { excess, loadOf, type Model, offeredRate, type SourceClass } from '@spillway/core';
import { type NetInput, netInputOf, reversedInput } from '@spillway/markov';
import { passageFactors, spreadOf } from '../copies/spread.ts';
import { oncePerModel } from '../trust.ts';
import { renewalFactors, type TwistedClass, twistedClass } from './renewal-class.ts';

/** The reversed input of a model with general sojourns, under the twist θ* that leaves e^(θS) a martingale. */
export interface RenewalTwist {
  theta: number;
  /** The sources that are chains, the constants and the capacity. */
  chains: NetInput;
  renewals: TwistedClass[];
  meanOffered: number;
  /** The spread of the weights. */
  spread: number;
}

function hasGeneralSojourns({ source }: SourceClass): boolean {
  return source.semiMarkov !== undefined && source.chain === undefined;
}

function twistOf(model: Model): RenewalTwist | string {
  const general = model.sources.filter(hasGeneralSojourns);
  const net = netInputOf({ ...model, sources: model.sources.filter((each) => !hasGeneralSojourns(each)) });
  if (typeof net === 'string') return net;
  if (general.length === 0) return 'no source has general sojourns to tilt';
  if (general.some(({ source }) => source.semiMarkov?.sojourns.some(({ heavyTailed }) => heavyTailed))) {
    return 'a sojourn is heavy-tailed, and such a time has no exponential twist';
  }
  if (excess(loadOf(model), 1) >= 0) return 'at a load of 1 or more no twist makes loss likelier';
  const theta = modelDecayRate(model);
  if (theta === 0 || theta === Infinity) return 'the content is bounded, so it has no twist';
  const chains = reversedInput(net);
  const renewals = general.map((each) => twistedClass(each, model.time, theta));
  const factors = [...passageFactors(chains, theta), ...renewals.map((c) => renewalFactors(c, model.time))];
  return {
    theta,
    chains,
    renewals,
    meanOffered: offeredRate(model),
    spread: spreadOf(factors, chains.constant),
  };
}

/** The twist, or why the model has none. */
export const renewalTwist = oncePerModel(twistOf);
