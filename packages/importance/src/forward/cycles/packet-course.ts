import { logMgf } from '@spillway/analytic';
import {
  excess,
  findUpcrossing,
  loadOf,
  type Model,
  oncePer,
  type Question,
  watchedQueue,
} from '@spillway/core';
import { cumulantOf, netInputOf, stationaryLaw } from '@spillway/markov';
import { constantSource } from '@spillway/sources';
import { Motion, twistedChains } from '../copies/motion.ts';
import { passageFactors, spreadOf, startFactors } from '../copies/spread.ts';
import { tilt } from '../tilting/tilt.ts';
import { PacketWalk } from './packet-walk.ts';
import type { Course } from './walk.ts';

/**
 * The queue's length has a tail like z^−n, where z = E e^(sX) for the service X, and s = Λ(z − 1) for the
 * chains that set the rate of arrivals.
 */
function twistOf(model: Model) {
  const queue = watchedQueue(model);
  const { server } = queue;
  if (server.kind !== 'packet' || server.arrivals !== 'poisson') return 'it serves Poisson arrivals only';
  const { service } = server;
  const unserved = { ...queue, server: { kind: 'fluid' as const, capacity: constantSource(0, model.time) } };
  const net = netInputOf({ ...model, queues: model.queues.with(-1, unserved) });
  if (typeof net === 'string') return net;
  if (service.heavyTailed)
    return 'the service time is heavy-tailed, and such a time has no exponential twist';
  if (excess(loadOf(model), 1) >= 0) return 'at a load of 1 or more no twist makes loss likelier';
  const theta = findUpcrossing((t) => (logMgf(service, cumulantOf(net, t)) - Math.log1p(t)) / t, 0.5, 1e9);
  const s = cumulantOf(net, theta);
  if (!(Math.abs(logMgf(service, s) - Math.log1p(theta)) < 1e-7)) return 'the load is too light for a twist';
  return {
    net,
    theta,
    passageSpread: spreadOf(passageFactors(net, theta), 0),
    startSpread: spreadOf(startFactors(net, theta), 0),
    serving: { service, s, boost: 1 + theta, tiltedService: tilt(service, s, model.time) },
  };
}

const study = oncePer(twistOf);

export function packetCourse(model: Model, { measure, level = 0 }: Question): Course | string {
  const found = study(model);
  if (typeof found === 'string') return found;
  const { net, theta, serving, passageSpread, startSpread } = found;
  const goal =
    measure === 'cycle-overflow' ? Math.ceil(level) : Math.floor(level) + Number(measure !== 'loss');
  return {
    lastBand: 1,
    height: Math.log(serving.boost) * goal,
    passageSpread,
    startSpread,
    busyChance: 0,
    idleLaws: net.classes.map(({ chain, count }) => ({ count, chances: stationaryLaw(chain) })),
    walker() {
      const motions = { plain: new Motion(net), twisted: new Motion(net, twistedChains(net, theta)) };
      return () => new PacketWalk({ measure, goal, ...serving, ...motions });
    },
  };
}
