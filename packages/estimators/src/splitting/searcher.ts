import { type Random, type Simulable, sum } from '@spillway/core';
import { balancedTilt, learnedTilt, NO_TILT, type RateFactors } from '../rates/tilts.ts';
import { Explorer } from './explorer.ts';
import { type Aim, Path } from './path.ts';
import { atLeast, type Round, type RoundSettings, runRound } from './round.ts';
import { type Importance, ScoreGuide } from './score.ts';
import { missedAfter, type SeldomWay, seldomWays } from './seldom-ways.ts';
import type { Survey } from './survey.ts';

export const FIRST_STEPS = 60_000;
const MOST_EXPLORING = 4_000_000;
/** With a rare cause in the model, exploring goes on to a round this long. Rounds of a quarter of it missed a mode 2 times in 5. */
const THOROUGH_STEPS = 480_000;
/** Costs are measured to about this factor, within which the latest fit wins, as it has seen the most. */
const NOISE = 1.6;
/** A step at changed rates takes about this many times as long. */
const TILT_COST = 1.3;
/** The steps of a short run. */
const RUN_STEPS = 2_000_000;
/** A seldom met share of this size counts as a shortfall by half. */
export const SLIGHT = 0.02;
/** A trial may live this many relaxation times, or climbs. */
const LIFE = 12;
/** And so many times the length of a rare mode that it can bring about, unless that takes more steps than this. */
const [MODE_LIFE, LONGEST_MODE] = [4, 10_000];

/** How trials are steered, as a plan holds it. */
export interface Steering {
  importance: Importance;
  factors: RateFactors | null;
}

export interface Candidate extends Steering {
  round: Round;
  /** The ways that exploring found and these trials seldom take, and the share of the answer that a short run may miss by them. */
  ways: SeldomWay[];
  seldom: number;
}

export interface Ground {
  model: Simulable;
  aim: Aim;
  survey: Survey;
  /** A time after which a plain path has forgotten its state. */
  relaxation: number;
}

/** A state or a time is rare if fewer than this share of the steps begin it. */
const RARE = 1e-3;

export function hasRareCause({ model, aim, survey }: Ground): boolean {
  const stepTime = survey.pathTime / survey.pathSteps;
  return model
    .rareCauses(aim.questions[0])
    .some(({ racer, frequency }) => racer !== undefined || frequency * stepTime < RARE);
}

/**
 * The steps for a unit of relative variance. A poor function misses part of the answer, and then its variance looks
 * small, so it is charged for falling short of any other round, and for resting on few launches.
 */
function costOf({ round, factors, seldom }: Candidate, rounds: Round[]): number {
  const { steps, families, value } = round;
  if (!(value > 0)) return Number.MAX_VALUE;
  const shortfall = Math.max(1, ...rounds.map((other) => atLeast(other) / value)) + seldom / SLIGHT;
  return (steps / families) * (1 + 2 / Math.sqrt(families)) * shortfall ** 2 * (factors ? TILT_COST : 1);
}

/** Runs the pilots of a search, and ranks what they have tried. */
export class Searcher {
  readonly candidates: Candidate[] = [];
  readonly rounds: Round[] = [];
  readonly probe: Path;
  private readonly ground: Ground;
  private readonly random: Random;
  /** How long each rare event of the race has an effect, in steps. */
  private readonly modes: number[];

  constructor(ground: Ground, random: Random) {
    this.ground = ground;
    this.random = random;
    this.probe = new Path(ground.model, ground.aim, random.substream('probe'));
    const { pathSteps, pathTime } = ground.survey;
    this.modes = ground.model
      .rareCauses(ground.aim.questions[0])
      .flatMap(({ racer, lasts }) => (racer === undefined ? [] : (lasts * pathSteps) / pathTime));
  }

  get spent(): number {
    return sum(this.rounds.map(({ steps }) => steps)) * this.ground.model.copyCost;
  }

  private run(settings: Pick<RoundSettings, 'guide' | 'tilt' | 'steps'>): Round {
    const { model, aim, survey, relaxation } = this.ground;
    const kept = survey.habits.map(({ feature }) => feature).sort((a, b) => a - b);
    const stepTime = survey.pathTime / survey.pathSteps;
    const life = Math.max(
      LIFE * Math.max(relaxation, ...this.rounds.map(({ climb }) => climb)),
      ...this.modes.flatMap((steps) => (steps < LONGEST_MODE ? MODE_LIFE * steps * stepTime : [])),
    );
    const warmUp = Math.min(relaxation, stepTime * settings.steps);
    const round = runRound(
      { ...settings, model, aim, kept, life, warmUp },
      this.random.substream(this.rounds.length),
    );
    this.rounds.push(round);
    return round;
  }

  explore(firstHits: number): Round {
    const { survey, aim } = this.ground;
    const { features, passage, simulator } = this.probe;
    const outlook = {
      level: aim.questions[0].level,
      modeSteps: Math.max(1, ...this.modes),
      steady: !passage,
    };
    const guide = new Explorer(survey.habits, features, outlook);
    const times = { pace: survey.pace, stepTime: survey.pathTime / survey.pathSteps };
    const tilt = simulator.race && balancedTilt(times, this.random.substream('pace'));
    for (let steps = FIRST_STEPS; ; steps *= 2) {
      const round = this.run({ guide, tilt, steps });
      const enough = steps === FIRST_STEPS ? firstHits : 1;
      if (2 * this.spent > MOST_EXPLORING) return round;
      if (round.hits < enough) continue;
      if (!hasRareCause(this.ground)) return round;
      // A way through a rare mode shows in some rounds only: in those that found the most.
      if (steps >= THOROUGH_STEPS)
        return this.rounds.reduce((a, b) => (atLeast(b, 1) > atLeast(a, 1) ? b : a));
    }
  }

  try(steering: Steering, steps: number, explored: Round): Candidate {
    const guide = new ScoreGuide(steering.importance, this.probe.features);
    const tilt = steering.factors
      ? learnedTilt(steering.factors, guide.inputs)
      : this.probe.simulator.race && NO_TILT;
    const round = this.run({ guide, tilt, steps });
    const ways = seldomWays(steering.importance, explored);
    const missed = missedAfter(ways, (round.denominator * RUN_STEPS) / round.steps);
    const candidate = { ...steering, round, ways, seldom: Math.min(1, missed / round.value || 0) };
    this.candidates.push(candidate);
    return candidate;
  }

  cost(candidate: Candidate): number {
    return costOf(candidate, this.rounds);
  }

  ranked(): Candidate[] {
    const latest = this.candidates.at(-1);
    const cost = (candidate: Candidate) => this.cost(candidate) / (candidate === latest ? NOISE : 1);
    return this.candidates.toSorted((a, b) => cost(a) - cost(b));
  }
}
