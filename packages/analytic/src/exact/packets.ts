import { type Distribution, dot, type Model, type PhaseType, sum, watchedQueue } from '@spillway/core';
import { stationaryLaw } from '@spillway/markov';
import { absorb } from './absorption.ts';
import { Ladder } from './ladder.ts';
import { CONTENT, type Flux, type Layer, LOST, picked } from './layer.ts';
import { Matrix } from './matrix.ts';
import { earnings, type Medium, thicknessUpTo } from './medium.ts';
import type { Regime, Regimes } from './regimes.ts';
import type { Place } from './slotted.ts';

/** Why the packet queue is not a quasi-birth-death process, if so. */
export function packetRefusal(model: Model): string | undefined {
  const { server } = watchedQueue(model);
  if (server.kind !== 'packet') return undefined;
  if (server.arrivals !== 'poisson') return 'it needs Poisson packets, not evenly spaced ones';
  return server.service.phaseType ? undefined : 'it needs exponential, Erlang or hyperexponential service';
}

/** A state is that of the sources and the phase of the service, which is drawn before the service begins. */
interface Phases {
  arrivals: number[];
  switches: Matrix;
  progress: Matrix;
  departures: Matrix;
}

function phasesOf({ matrix, offered }: Regime, service: PhaseType): Phases {
  const count = service.start.length;
  const size = offered.length * count;
  const pairs = (entry: (i: number, j: number, s: number, t: number) => number): Matrix =>
    Matrix.of(size, size, (a, b) =>
      entry(Math.floor(a / count), Math.floor(b / count), a % count, b % count),
    );
  const endings = service.matrix.map((row) => Math.max(0, -sum(row)));
  return {
    arrivals: offered.flatMap((rate) => service.start.map(() => rate)),
    switches: pairs((i, j, s, t) => (s === t ? matrix[i][j] : 0)),
    progress: pairs((i, j, s, t) => (i === j ? service.matrix[s][t] : 0)),
    departures: pairs((i, j, s, t) => (i === j ? endings[s] * service.start[t] : 0)),
  };
}

function levelLayer({ arrivals, switches, progress, departures }: Phases, place: Place): Layer {
  const size = arrivals.length;
  const busy = place !== 'floor';
  const gains = earnings(arrivals, false);
  arrivals.forEach((rate, state) => {
    if (busy) gains.add(state, CONTENT, 1);
    if (place === 'ceiling') gains.add(state, LOST, rate);
  });
  const outcome = absorb(
    Matrix.of(size, size, (i, j) => switches.at(i, j) + (busy ? progress.at(i, j) : 0)),
    {
      up: Matrix.of(size, place === 'ceiling' ? 0 : size, (i, j) => (i === j ? arrivals[i] : 0)),
      down: busy ? departures : new Matrix(size, 0),
      gains,
    },
  );
  const none = picked(outcome, []);
  return {
    thickness: busy ? 1 : 0,
    fromBelow: busy ? outcome : none,
    fromAbove: place === 'ceiling' ? none : outcome,
  };
}

function fluxOf({ arrivals, switches, progress, departures }: Phases): Flux {
  const moves = Matrix.of(
    arrivals.length,
    arrivals.length,
    (i, j) => switches.at(i, j) + progress.at(i, j) + departures.at(i, j),
  );
  const law = stationaryLaw({ matrix: moves.toArrays() });
  return {
    up: law.map((share, i) => share * arrivals[i]),
    down: [...Matrix.ofRow(law).times(departures).data],
  };
}

export function packetMedium(regimes: Regimes, service: Distribution): Medium {
  const [empty, ...busy] = regimes.map((regime) => phasesOf(regime, service.phaseType as PhaseType));
  const bands = regimes.slice(1).map((regime, i) => ({
    from: thicknessUpTo(regime.above, 1),
    gate: i === 0 ? levelLayer(empty, 'floor') : undefined,
    ladder: new Ladder(levelLayer(busy[i], 'inside'), fluxOf(busy[i])),
    drains: dot(stationaryLaw(regime), regime.offered) * service.mean < 1,
    ceiling: () => levelLayer(busy[i], 'ceiling'),
  }));
  return { unit: 1, bands };
}
