const NODE = Math.sqrt(3 / 5) / 2;

/** ∫f from `start` to `end`, by the three-point rule of Gauss on equal panels. It never asks for f at an end. */
export function integrate(f: (t: number) => number, start: number, end: number, panels: number): number {
  const width = (end - start) / panels;
  let total = 0;
  for (let k = 0; k < panels; k++) {
    const middle = start + (k + 0.5) * width;
    total += 8 * f(middle) + 5 * (f(middle - NODE * width) + f(middle + NODE * width));
  }
  return (total * width) / 18;
}
