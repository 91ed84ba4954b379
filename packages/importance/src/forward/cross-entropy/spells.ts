import { dot, normalized, type Random } from '@spillway/core';
import { spellSampling } from '../spells/method.ts';
import type { SpellTwists } from '../spells/spell-twist.ts';

const SPELLS = 500;
const ELITE = 50;
const MOST_ROUNDS = 20;

/** Among exponential tilts, the cross-entropy is least at the one whose mean is that of the elite spells. */
function tune(twists: SpellTwists, level: number, random: Random): number {
  let eta = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const walk = twists.walk(eta);
    const sizes = Array.from({ length: SPELLS }, () => {
      walk.passage(Infinity, random);
      return walk.size;
    }).sort((a, b) => b - a);
    const elite = sizes.filter((size, rank) => rank < ELITE || size > level);
    const least = elite[elite.length - 1];
    eta = twists.centredOn(dot(elite, normalized(elite.map((size) => Math.exp(eta * (least - size))))));
    if (least > level) break;
  }
  return eta;
}

/** Spells whose tilt is learnt from pilot runs. */
export const tunedSpells = spellSampling(3, tune);
