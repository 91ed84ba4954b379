import type { Chain, Distribution } from '@spillway/core';
import { isIrreducible, type NetInput, stationaryLaw, twisted, withMoves } from '@spillway/markov';
import { RareJumps } from '../copies/rare-jumps.ts';
import { type Twisting, twistOf } from './twist.ts';

/** A state is rare if a copy spends less than this share of its time there. */
const RARE = 0.005;
/** A twist that is not this many times as strong as the whole model's adds nothing to it. */
const STRONGER = 1.5;

/** A twist for the paths on which no copy is in certain states. */
export interface Taboo extends Twisting {
  /** 1 for each of those states, and 0 for the others. */
  states: number[];
}

function within(chain: Chain, states: number[]): Chain {
  const matrix = states.map((i) => states.map((j) => chain.matrix[i][j]));
  return withMoves({ ...chain, rates: states.map((i) => chain.rates[i]) }, matrix);
}

/** The states that are not rare, if some are and the chain can do without them. */
function commonStates(chain: Chain): number[] | undefined {
  const common = stationaryLaw(chain).flatMap((chance, state) => (chance < RARE ? [] : [state]));
  if (common.length === 0 || common.length === chain.rates.length) return undefined;
  const moves = common.map((i) => common.map((j) => chain.matrix[i][j]));
  return moves.every((row) => row.some((entry) => entry > 0) || chain.time !== 'slotted') &&
    isIrreducible(moves)
    ? common
    : undefined;
}

/** The chain twisted within some states. Its other moves keep their rates. */
function twistedWithin(chain: Chain, states: number[], theta: number): Chain {
  if (states.length === 1) return chain;
  const inner = twisted(within(chain, states), theta).matrix;
  const places = chain.rates.map((_, state) => states.indexOf(state));
  const matrix = chain.matrix.map((row, i) => row.map((entry, j) => inner[places[i]]?.[places[j]] ?? entry));
  return withMoves(chain, matrix);
}

/**
 * The twists of the sub-models in which the rare states of one class, or of all, are taboo. A rare long burst holds
 * the whole model's twist `theta` down, so that it never draws the way up by ordinary bursts alone.
 */
export function tabooTwists(net: NetInput, theta: number, service?: Distribution): Taboo[] {
  if (!(theta > 0)) return [];
  const common = net.classes.map(({ chain }) => commonStates(chain));
  const kinds = common.flatMap((states, kind) => (states ? [kind] : []));
  const taboos = [...kinds.map((kind) => [kind]), ...(kinds.length > 1 ? [kinds] : [])];
  return taboos.flatMap((taboo) => {
    const kept = common.map((states, kind) => (taboo.includes(kind) ? states : undefined));
    const classes = net.classes.map((each, kind) =>
      kept[kind] ? { ...each, chain: within(each.chain, kept[kind]) } : each,
    );
    const twist = twistOf({ ...net, classes }, service);
    const own = twist.theta;
    if (!(own > STRONGER * theta)) return [];
    const chains = net.classes.map(({ chain }, kind) =>
      kept[kind] ? twistedWithin(chain, kept[kind], own) : twisted(chain, own),
    );
    const states = net.classes.flatMap(({ chain }, kind) =>
      chain.rates.map((_, state) => Number(kept[kind]?.includes(state) === false)),
    );
    let next = 0;
    const logRight = states.map((isTaboo) => (isTaboo ? -Number.MAX_SAFE_INTEGER : twist.logRight[next++]));
    return { twist: { ...twist, logRight }, twisted: new RareJumps(net, chains), states };
  });
}
