import { formatGiven } from '../numbers.ts';
import type { PlotAxis } from './plot.ts';

/** An axis, laid out. A logarithmic one is linear in log10, which holds for any double. */
export interface Scale {
  /** Where a value lies; not finite if it has no place, as 0 has none among logarithms. */
  position(value: number): number;
  domain: [number, number];
  ticks: { at: number; label: string }[];
}

/** Stands before the exponent of a label until the SVG raises it. It is a private-use character. */
export const RAISE = '\ue000';

const MOST_TICKS = 8;

export function extent(values: number[]): [number, number] {
  return values.reduce(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
    [Infinity, -Infinity],
  );
}

/** The least of 1, 2 and 5 times a power of ten that is not below `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

function powerLabel(mantissa: number, exponent: number): string {
  return `${mantissa === 1 ? '' : `${mantissa}×`}10${RAISE}${exponent}`.replaceAll('-', '−');
}

function plainLabel(value: number): string {
  return formatGiven(value).replace('-', '−');
}

/** An axis of whole numbers has ticks only at such, and an axis of one value only at that. */
function linearLayout(low: number, high: number, whole: boolean): Omit<Scale, 'position'> {
  const flat = high - low <= 1e-9 * Math.abs(high);
  const margin = flat ? Math.abs(high) / 5 || 1 : (high - low) / 25;
  const domain: [number, number] = [low - margin, high + margin];
  const size = Math.max(Math.abs(low), Math.abs(high)) || 1;
  const label = (at: number) => {
    if (at === 0 || (size < 1e6 && size >= 1e-3)) return plainLabel(at);
    const [mantissa, exponent] = at.toExponential(9).split('e').map(Number);
    return powerLabel(mantissa, exponent);
  };
  const step = roundStep((domain[1] - domain[0]) / (size < 1e6 && size >= 1e-3 ? MOST_TICKS : 6));
  const places = flat ? [high] : multiples(whole ? Math.max(1, step) : step, ...domain);
  return { domain, ticks: places.map((at) => ({ at, label: label(at) })) };
}

/** `low` and `high` are logarithms. At least a decade is shown; a short axis also has ticks at 2 and 5. */
function logarithmicLayout(low: number, high: number): Omit<Scale, 'position'> {
  const margin = Math.max((high - low) / 25, (1.1 - (high - low)) / 2);
  const domain: [number, number] = [low - margin, high + margin];
  const span = domain[1] - domain[0];
  const plain = domain[0] > -4 && domain[1] < 5;
  const step = span < MOST_TICKS + 2 ? 1 : roundStep(span / (MOST_TICKS + 2));
  const ticks = multiples(step, Math.floor(domain[0]), domain[1]).flatMap((exponent) =>
    (span < 2.5 ? [1, 2, 5] : [1]).map((digit) => ({
      at: exponent + Math.log10(digit),
      label: plain ? plainLabel(digit * 10 ** exponent) : powerLabel(digit, exponent),
    })),
  );
  return { domain, ticks: ticks.filter(({ at }) => at >= domain[0] && at <= domain[1]) };
}

export function scaleOf({ log, range }: PlotAxis, values: number[]): Scale {
  const position = log ? Math.log10 : (value: number) => value;
  const positions = (range ?? values).map(position).filter(Number.isFinite);
  const [low, high] = positions.length > 0 ? extent(positions) : [0, 1];
  return {
    position,
    ...(log ? logarithmicLayout(low, high) : linearLayout(low, high, values.every(Number.isInteger))),
  };
}
