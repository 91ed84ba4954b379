import { type Method, watchedQueue } from '@spillway/core';
import { crossEntropyCycles } from './cross-entropy/cycles.ts';
import { crossEntropySpells } from './cross-entropy/spells.ts';
import { cycleMethod } from './cycles/method.ts';
import { twistedSojourns } from './sojourns/method.ts';
import { spellClouds } from './spells/cloud-method.ts';
import { twistedSpells } from './spells/method.ts';

const measures = ['overflow', 'loss', 'cycle-overflow', 'mean'] as const;

/** Time reversal gives neither the share of busy periods that overflow nor a packet queue's length. */
const twistedBusyPeriods = cycleMethod({
  name: 'importance',
  measures,
  merit: 6,
  refusal: (model, { measure }) =>
    measure === 'cycle-overflow' || watchedQueue(model).server.kind === 'packet'
      ? undefined
      : `twisted busy periods estimate ${measure} under the name cycles`,
});

export const forwardMethods = [
  twistedSojourns,
  twistedSpells,
  spellClouds,
  twistedBusyPeriods,
  cycleMethod({ name: 'cycles', measures, merit: 4 }),
  crossEntropyCycles,
  crossEntropySpells,
] as Method[];
