import { type Model, oncePer, type Question, type Random, sum } from '@spillway/core';
import { Motion } from '../copies/motion.ts';
import { type FluidCourse, fluidCourse } from '../cycles/fluid-course.ts';
import { cycleSampling } from '../cycles/method.ts';
import { type Regime, regimesOf } from '../cycles/regimes.ts';
import type { Tuning } from '../cycles/walk.ts';
import { type Climber, tuneChains } from './tune.ts';

/** Pilot runs of a second or so can fit about this many numbers. */
const MOST_JUMPS = 500;

const kindsOfJump = oncePer((model: Model) =>
  sum((regimesOf(model) as Regime[]).slice(1).map(({ net }) => new Motion(net).targets.length)),
);

function refusal(model: Model, question: Question): string | undefined {
  const course = fluidCourse(model, question);
  if (typeof course === 'string') return course;
  const jumps = kindsOfJump(model);
  return jumps > MOST_JUMPS
    ? `the chains have ${jumps} kinds of jump, and it tunes up to ${MOST_JUMPS}`
    : undefined;
}

/** Tunes one band after another. The paths that leave a band by its top are the starts of the next. */
function tune(
  model: Model,
  question: Question,
  homeBand: number,
  homeStarts: number[][],
  random: Random,
): Tuning {
  const course = fluidCourse(model, question) as FluidCourse;
  const walk = course.walker()();
  const tuning: Tuning = {};
  let starts = homeStarts;
  for (let band = homeBand; band <= course.lastBand && starts.length > 0; band++) {
    const { net, floor, ceiling } = course.regimes[band];
    const goal = Math.min(ceiling, question.level ?? 0) - floor;
    if (goal <= 0) break;
    const arrivals: number[][] = [];
    const climber: Climber = {
      population: walk.population,
      attempt(motion, height, random) {
        walk.begin(band, starts[Math.floor(random.uniform() * starts.length)]);
        walk.climb(motion, floor + height);
        let [peak, steps] = [floor, 1];
        for (; walk.climbing; steps++) {
          walk.step(random);
          peak = Math.max(peak, walk.content);
        }
        if (walk.weight > 0 && height === goal) arrivals.push([...walk.population.counts]);
        return { weight: walk.weight, peak: peak - floor, steps };
      },
    };
    tuning[band] = tuneChains(net, climber, goal, random).map(({ matrix }) => matrix);
    starts = arrivals;
  }
  return tuning;
}

/** Cycles whose twist is learnt from pilot runs. */
export const tunedCycles = cycleSampling({ merit: 3, refusal, tune });
