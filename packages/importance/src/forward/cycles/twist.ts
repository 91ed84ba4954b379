import { logMgf } from '@spillway/analytic';
import { type Distribution, excess, findUpcrossing } from '@spillway/core';
import { cumulantOf, decayRate, logRightAhead, meanDrift, type NetInput, peakDrift } from '@spillway/markov';
import type { RareJumps } from '../copies/rare-jumps.ts';

/** The exponential twist that turns a regime's drift round. Where there is none, every tilt is 0. */
export interface Twist {
  /** The way against the drift: up, or down in an overloaded regime. */
  heading: 1 | -1;
  /** What the chains are twisted by. Packets then arrive 1 + θ times as fast. */
  theta: number;
  /** The chance of going far that way is in proportion to e^(contentTilt·content)·Π h. */
  contentTilt: number;
  /** log h, by state. */
  logRight: number[];
  /** A packet's service X is tilted by e^(serviceTilt·X). */
  serviceTilt: number;
  /** The content can go that way, but no further than some bound. */
  bounded: boolean;
}

/** A twist, and the chains as it drives them. */
export interface Twisting {
  twist: Twist;
  twisted: RareJumps;
}

function twistBy(net: NetInput, heading: 1 | -1, theta: number): Twist {
  const logRight = net.classes.flatMap(({ chain }) => logRightAhead(chain, theta));
  return { heading, theta, contentTilt: theta, logRight, serviceTilt: 0, bounded: false };
}

/** The net input times `sign`. A class that sends alike in all its states joins the constant. */
function signed(net: NetInput, sign: number): NetInput {
  const classes = net.classes.map((each) => ({
    ...each,
    chain: { ...each.chain, rates: each.chain.rates.map((rate) => sign * rate) },
  }));
  const varying = classes.filter(({ chain: { rates } }) => rates.some((rate) => rate !== rates[0]));
  const steady = classes.reduce(
    (total, c) => total + (varying.includes(c) ? 0 : c.count * c.chain.rates[0]),
    0,
  );
  return { ...net, classes: varying, constant: excess(steady, -sign * net.constant) };
}

/** θ is the root of Λ other than 0. */
function fluidTwist(net: NetInput): Twist {
  const heading = meanDrift(net) > 0 ? -1 : 1;
  const facing = signed(net, heading);
  const decay = decayRate(facing);
  if (decay < Infinity) return twistBy(net, heading, heading * decay);
  return { ...twistBy(net, heading, 0), bounded: peakDrift(facing) > 0 };
}

/** Past this factor on the rate of arrivals, or its inverse, a twist is lost in rounding. */
const LARGEST_FACTOR = 1e12;

/**
 * The queue's length has a tail like z^−n, where z = E e^(sX) for the service X, and s = Λ(z − 1) for the chains
 * that set the rate of arrivals. The root is taken from the side on which E e^(sX) is finite.
 */
function packetTwist(arrivals: NetInput, service: Distribution): Twist {
  const overload = excess(meanDrift(arrivals) * service.mean, 1);
  const heading = overload > 0 ? -1 : 1;
  const gap = (tilt: number): number =>
    logMgf(service, cumulantOf(arrivals, Math.expm1(heading * tilt))) / tilt - heading;
  const limit = Math.log(LARGEST_FACTOR);
  const root = overload === 0 || peakDrift(arrivals) === 0 ? 0 : findUpcrossing(gap, 0.5, limit);
  return packetTwistBy(arrivals, heading, heading * root * (1 - 1e-12));
}

function packetTwistBy(arrivals: NetInput, heading: 1 | -1, contentTilt: number): Twist {
  const theta = Math.expm1(contentTilt);
  return { ...twistBy(arrivals, heading, theta), contentTilt, serviceTilt: cumulantOf(arrivals, theta) };
}

/** Of a packet queue if there is a service. */
export function twistOf(net: NetInput, service?: Distribution): Twist {
  return service ? packetTwist(net, service) : fluidTwist(net);
}

/** The twist with a share of this one's tilt on the content. */
export function weakened(
  { heading, contentTilt }: Twist,
  share: number,
  net: NetInput,
  service?: Distribution,
): Twist {
  return (service ? packetTwistBy : twistBy)(net, heading, share * contentTilt);
}
