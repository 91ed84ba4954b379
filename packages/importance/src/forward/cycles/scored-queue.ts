import { Population } from '../copies/population.ts';
import type { RareJumps } from '../copies/rare-jumps.ts';
import type { Band, Layout } from './bands.ts';
import { onlyStartOf } from './only-start.ts';
import { COUNTED, DRAINING, type Particle, SCORED, type State, UNCOUNTED } from './state.ts';

/** The state of a queue and its sources on a weighted path, and what the question scores along it. */
export abstract class ScoredQueue implements State {
  content = 0;
  progress = UNCOUNTED;
  service = -1;
  heading = 0;
  readonly counts: Int32Array;
  /** The index of the leg's band. */
  band = 0;
  /** The leg is one step. */
  resting = false;
  /** The measure's numerator and denominator, weighted. The caller empties them. */
  score = 0;
  exposure = 0;
  readonly population: Population;
  readonly layout: Layout;
  protected readonly bands: Band[];
  /** What drives the chains across the band. Steps score only while there is none. */
  protected twist: RareJumps | undefined = undefined;
  protected depth = 0;
  protected generation = 0;
  protected age = 0;
  /** The weight, apart from the likelihood ratio since the state was placed. */
  protected firstWeight = 1;
  private readonly onlyStart: number[] | undefined;

  constructor(layout: Layout) {
    this.layout = layout;
    this.bands = layout.bands;
    this.population = new Population(layout.bands[0].plain.whole);
    this.counts = this.population.counts;
    this.onlyStart = onlyStartOf(layout.model, layout.question);
  }

  get weight(): number {
    const { logWeight } = this.population;
    return logWeight === 0 ? this.firstWeight : this.firstWeight * Math.exp(logWeight);
  }

  place(state: State & Partial<Particle>, weight: number): void {
    this.content = state.content;
    this.progress = state.progress;
    this.service = state.service;
    this.heading = state.heading;
    this.firstWeight = weight;
    this.depth = state.depth ?? 0;
    this.generation = state.generation ?? 0;
    this.age = state.age ?? 0;
    this.population.place(state.counts);
  }

  particle(): Particle {
    const { content, progress, service, heading, weight, depth, generation, age } = this;
    const counts = this.population.listCounts();
    return { content, counts, progress, service, heading, weight, depth, generation, age, origin: undefined };
  }

  /** Finds the band of the next leg, and whether it is one step. */
  aim(): void {
    for (this.band = 0; this.content > this.bands[this.band].ceiling; ) this.band++;
    this.resting = this.band === 0 || this.content === this.layout.buffer;
  }

  /** Scores what happens at the end of a leg. */
  settle(): void {
    const { buffer, reach, question } = this.layout;
    if (this.content > buffer) {
      this.score += this.weight * (this.content - buffer);
      this.content = buffer;
    }
    if (question.measure !== 'cycle-overflow') return;
    if (this.progress === SCORED) this.progress = DRAINING;
    if (this.progress === UNCOUNTED && (this.content > 0 || !this.resting)) {
      this.exposure += this.weight;
      this.progress = COUNTED;
    }
    if (this.progress === COUNTED && this.content >= reach) {
      this.score += this.weight;
      this.progress = SCORED;
    }
    if (this.onlyStart && (this.content === 0 || this.progress === SCORED)) {
      this.place({ ...this.particle(), content: 0, counts: this.onlyStart }, this.weight);
    }
    if (this.content === 0) this.progress = UNCOUNTED;
  }

  /** Goes to the end of the busy period at once, and says so, if every busy period is followed by the same state. */
  skipsBusyPeriod(): boolean {
    if (!this.onlyStart && this.counts.length > 0) return false;
    [this.content, this.service, this.heading] = [0, -1, -1];
    return true;
  }

  /** Whether the state is one that can come round again exactly. */
  protected abstract get recurs(): boolean;

  /** Whether paths may be cut here. Once a busy period has scored, cuts at the level would only add noise. */
  get mayRegenerate(): boolean {
    if (this.layout.pooled) return this.recurs && this.progress < SCORED;
    return this.recurs && (this.progress !== DRAINING || this.isAtThreshold);
  }

  /** Whether the last leg has brought the content to another regime. */
  protected get isAtThreshold(): boolean {
    const { content, bands, heading } = this;
    const band = bands.findIndex(({ ceiling }) => content <= ceiling);
    // A fluid stops on the cut, which belongs to the band below.
    const other = content === bands[band].ceiling ? band + 1 : band - heading;
    return other > 0 && bands[band].regime !== bands[other]?.regime;
  }

  /** Every end of a leg of one step, weighted by its chance, if they can be listed. It scores the step's mean. */
  abstract outcomes(): Particle[] | undefined;

  /** Roughly the log of the chance of crossing the band against its drift, up to a constant. */
  logImportance({ content, counts }: State, { contentTilt, logRight } = this.bands[this.band].twist): number {
    let log = contentTilt * content;
    for (let state = 0; state < counts.length; state++) log += counts[state] * logRight[state];
    return log;
  }

  /** Scores a step of this length, with the area under the content, and the amounts offered and lost. */
  protected observe(time: number, area: number, offered: number, lost: number): void {
    const { measure } = this.layout.question;
    if (this.twist || measure === 'cycle-overflow') return;
    const { weight } = this;
    this.exposure += weight * (measure === 'loss' ? offered : time);
    if (measure === 'overflow') this.score += this.bands[this.band].aboveLevel ? weight * time : 0;
    else this.score += weight * (measure === 'loss' ? lost : area);
  }

  /** The states after each jump that a copy can make, weighted by its rate times `time`. */
  protected afterJumps(time: number): Particle[] {
    const { firstJump, targets, jumpRates } = this.bands[this.band].plain.whole;
    const counts = this.population.listCounts();
    const here = this.particle();
    return counts.flatMap((copies, from) =>
      targets.slice(firstJump[from], copies > 0 ? firstJump[from + 1] : 0).map((to, index) => ({
        ...here,
        counts: counts.with(from, copies - 1).with(to, counts[to] + 1),
        weight: time * copies * jumpRates[firstJump[from] + index],
      })),
    );
  }
}
