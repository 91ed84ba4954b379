import type { Bound, Bounds } from './bounds.ts';
import { cheapest, cover, roughLikeliest } from './cover.ts';

/** Levels within this many standard deviations of the twisted walk share components. */
const GROUP_SPAN = 1;
const LARGEST_GROUP = 12;
/** Bands at least double the level until they are 1.5/θ* wide, so these span 18 orders of magnitude. */
const MOST_BANDS = 60;
/** Over a band the bound is meant to fall by e to the first power, and may not fall by more than the second. */
const FALL = { usual: 1.5, largest: 3.5 };
/** Where a first band of the usual width is cut, as shares of it, if there are lumps. */
const FIRST_CUTS = [1 / 256, 1 / 64, 1 / 16, 1 / 4];

function likeliest(bounds: Bounds, level: number): Bound {
  return cheapest(cover(bounds, level).flat());
}

/** Whether the same components serve two levels. */
function areClose(bounds: Bounds, low: number, high: number): boolean {
  if (bounds.decayRate === 0) return high <= 2 * low;
  const [first, last] = [low, high].map((level) => roughLikeliest(bounds, level));
  if (last.cost === Infinity) return false;
  const span =
    first.variance > 0 ? Math.sqrt(first.variance) : 2 / Math.max(bounds.slope(first), bounds.decayRate);
  if (high - low > GROUP_SPAN * span) return false;
  if (bounds.fixedSuffices || [first, last].every((bound) => bounds.rareSets(bound).length === 0))
    return true;
  // Lumps swell the variance, while the ways without them still change with the level.
  const steepest = Math.max(...cover(bounds, low).flat().map(bounds.slope));
  return (high - low) * steepest < 1 && likeliest(bounds, high).cost < likeliest(bounds, low).cost + 1;
}

/** Cuts rising levels into groups that one set of components serves well. */
export function groupLevels(bounds: Bounds, levels: number[]): number[][] {
  const groups: number[][] = [];
  for (const level of levels) {
    const group = groups.at(-1);
    if (group && group.length < LARGEST_GROUP && areClose(bounds, group[0], level)) group.push(level);
    else groups.push([level]);
  }
  return groups;
}

/** The level at which a group's components aim. */
export function middleOf(levels: number[]): number {
  return (levels[0] + levels[levels.length - 1]) / 2;
}

/** About the largest Chernoff bound at a level, from the twists of its group. */
export function boundAt(bounds: Bounds, groups: number[][], level: number): number {
  const middle = middleOf(groups.find((levels) => levels.includes(level)) as number[]);
  const best = likeliest(bounds, middle);
  return Math.exp(-best.cost - bounds.slope(best) * Math.max(0, level - middle));
}

/** The width of the band that starts at an edge. The slope there may be a lump's, and hide a steep fall. */
function bandFrom(bounds: Bounds, edge: number): number {
  const { cost } = likeliest(bounds, edge);
  const ways = cover(bounds, edge).map(cheapest);
  const slope = Math.max(
    bounds.decayRate,
    ...ways.map((way) => (way.cost < cost + 4 ? bounds.slope(way) : 0)),
  );
  let width = Math.max(FALL.usual / slope, Math.min(2 * edge, FALL.usual / bounds.decayRate));
  for (let tries = 0; tries < 20 && width > edge; tries++) {
    if (likeliest(bounds, edge + width).cost < cost + FALL.largest) break;
    width = Math.max(edge, width / 5);
  }
  return width;
}

/** Near 0 no bound is steep, so under heavy load a lump's slow fall hides the quick one of the ways without it. */
function edgesWithinFirst(bounds: Bounds, width: number): number[] {
  const usual = FALL.usual / bounds.decayRate;
  if (!bounds.hasLumps || width < usual / 30) return [];
  return FIRST_CUTS.map((share) => share * usual).filter((edge) => edge < width / 2);
}

/**
 * Bands of levels for a mean, or with `squares` a mean square. They go on until the rest is a small part of the whole. A rate below θ* in that
 * rest keeps its weights bounded.
 */
export function bandsForMean(bounds: Bounds, squares: boolean): { edges: number[]; tailRate: number } {
  const { decayRate, largestLevel } = bounds;
  if (decayRate === Infinity)
    return { edges: [0, 1, 2, 3, 4, 5, 6, 7].map((i) => (i * largestLevel) / 8), tailRate: 8 / largestLevel };
  const edges = [0];
  for (let area = 0, rest = 0.03; edges.length < MOST_BANDS; ) {
    const edge = edges[edges.length - 1];
    const { cost, visits } = likeliest(bounds, edge);
    const height = Math.exp(likeliest(bounds, 0).cost - cost);
    // The bounds of unlike ways are loose by unlike factors.
    if (visits.length > 0) rest = 0.003;
    if ((height / decayRate) * (squares ? edge + 1 / decayRate : 1) < rest * area) break;
    const width = bandFrom(bounds, edge);
    area += ((height * width) / 2) * (squares ? edge + width / 2 : 1);
    edges.push(edge + width);
  }
  return { edges: edges.toSpliced(1, 0, ...edgesWithinFirst(bounds, edges[1])), tailRate: 0.8 * decayRate };
}
