import { type Chain, normalized } from '@spillway/core';
import { type NetInput, type Perron, perron } from '@spillway/markov';

type Eigen = Pick<Perron, 'cumulant' | 'logRight' | 'left'>;

/** Below this many states `perron` costs next to nothing. */
const LEAST_STATES = 24;
/** The range of θ·(peak − least rate) in which plain arithmetic neither cancels nor underflows. */
const TILTS = [1e-2, 100];

/**
 * The dominant eigenvalue and right vector of the matrix with entry (i, j) at i·rowStride + j·columnStride, or
 * undefined if they have not settled in the time of one `perron`.
 */
function iterate(
  entries: Float64Array,
  size: number,
  rowStride: number,
  columnStride: number,
): { root: number; vector: number[] } | undefined {
  let [vector, next] = [new Float64Array(size).fill(1), new Float64Array(size)];
  for (let step = 0; step < 3 * size; step++) {
    // The least and the largest ratio bracket the eigenvalue.
    let [low, high] = [Infinity, 0];
    for (let i = 0; i < size; i++) {
      let total = 0;
      for (let j = 0, at = i * rowStride; j < size; j++, at += columnStride) total += entries[at] * vector[j];
      next[i] = total;
      low = Math.min(low, total / vector[i]);
      high = Math.max(high, total / vector[i]);
    }
    if (high - low <= 1e-13 * low) return { root: (low + high) / 2, vector: normalized([...next]) };
    for (let i = 0; i < size; i++) next[i] /= high;
    [vector, next] = [next, vector];
  }
  return undefined;
}

/**
 * As `perron`, for a slotted chain. A search asks for hundreds, and on a large chain that mixes quickly the
 * power method is ten times cheaper than elimination.
 */
export function quickPerron(chain: Chain, theta: number): Eigen {
  const { rates, matrix } = chain;
  const peak = Math.max(...rates);
  const tilt = theta * (peak - Math.min(...rates));
  if (rates.length < LEAST_STATES || tilt < TILTS[0] || tilt > TILTS[1]) return perron(chain, theta);
  const gains = rates.map((rate) => Math.exp(theta * (rate - peak)));
  const size = rates.length;
  const tilted = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) tilted[i * size + j] = matrix[i][j] * gains[j];
  const right = iterate(tilted, size, size, 1);
  if (!right) return perron(chain, theta);
  return {
    cumulant: theta * peak + Math.log(right.root),
    logRight: right.vector.map(Math.log),
    get left(): number[] {
      return iterate(tilted, size, 1, size)?.vector ?? perron(chain, theta).left;
    },
  };
}

/** Λ(θ)/θ of the net input, which rises through 0 at θ*. */
export function netBandwidth({ classes, constant }: NetInput, theta: number): number {
  return classes.reduce(
    (total, { chain, count }) => total + (count * quickPerron(chain, theta).cumulant) / theta,
    constant,
  );
}
