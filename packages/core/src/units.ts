const UNITS: [names: string, seconds: number][] = [
  ['ps', 1e-12],
  ['ns', 1e-9],
  ['us µs μs', 1e-6],
  ['ms msec', 1e-3],
  ['s sec second seconds', 1],
  ['min minute minutes', 60],
  ['h hour hours', 3600],
  ['d day days', 86400],
];

/** The seconds in a unit of time, by any of its names. */
export function secondsIn(name: string): number | undefined {
  return UNITS.find(([names]) => names.split(' ').includes(name))?.[1];
}

/** Text such as `10 Mbit/s` as its number, which is NaN if it starts with none, and the name after it. */
export function splitQuantity(text: string): { number: number; name: string } {
  const [, digits, name = ''] =
    /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*(.*)$/s.exec(text.trim()) ?? [];
  return { number: Number(digits), name };
}
