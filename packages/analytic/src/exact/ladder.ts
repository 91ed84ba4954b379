import { NumericalError } from '@spillway/core';
import { type Flux, type Layer, picked, stack } from './layer.ts';
import { Matrix } from './matrix.ts';

const LARGEST_RESIDUAL = 1e-8;
/** Flux this far below the largest is too near underflow to be checked. */
const FAINTEST_FLUX = 1e-100;
/** A layer that is crossed upwards with less than this chance is as good as one with no top. */
const OPAQUE = 1e-25;
/** A share of the first layer's thickness that changes no answer. */
const NEGLIGIBLE = 1e-12;
const MOST_DOUBLINGS = 250;

function checkResidual({ fromBelow, fromAbove }: Layer, flux: Flux): void {
  const faintest = FAINTEST_FLUX * Math.max(...flux.up, ...flux.down);
  for (const side of ['up', 'down'] as const) {
    const leaving = Matrix.ofRow(flux.up)
      .times(fromBelow[side])
      .addProduct(Matrix.ofRow(flux.down), fromAbove[side]);
    flux[side].forEach((expected, state) => {
      const residual = Math.abs(leaving.at(0, state) - expected) / Math.max(expected, faintest);
      if (!(residual <= LARGEST_RESIDUAL)) {
        throw new NumericalError(
          `its balance equations hold only to a relative residual of ${residual.toPrecision(2)}`,
        );
      }
    });
  }
}

function crossedWithAtMost(layer: Layer, chance: number): boolean {
  return layer.fromBelow.up.data.every((entry) => entry <= chance);
}

/** Layers of one kind, each twice as thick as the last, from which any thickness is put together. */
export class Ladder {
  readonly flux: Flux;
  private readonly rungs: Layer[];
  private readonly sliver?: (thickness: number) => Layer;

  /** `sliver` makes a layer thinner than the first, where there is such a thing. */
  constructor(first: Layer, flux: Flux, sliver?: (thickness: number) => Layer) {
    this.rungs = [first];
    this.flux = flux;
    this.sliver = sliver;
  }

  /** Layers that add up to a thickness. They may fall short of it if no visit gets through them anyway. */
  layers(thickness: number): Layer[] {
    let top = 0;
    for (; 2 * this.rung(top).thickness <= thickness; top++) {
      if (crossedWithAtMost(this.rung(top), 0)) return [this.rung(top)];
    }
    const layers: Layer[] = [];
    let left = thickness;
    for (const rung of this.rungs.slice(0, top + 1).reverse()) {
      if (rung.thickness > left) continue;
      layers.push(rung);
      left -= rung.thickness;
    }
    return left > NEGLIGIBLE * this.rungs[0].thickness && this.sliver
      ? [...layers, this.sliver(left)]
      : layers;
  }

  /** The layer with no top. The mean drift must be downwards. */
  unbounded(): Layer {
    for (let index = 0; index < MOST_DOUBLINGS; index++) {
      const rung = this.rung(index);
      if (!crossedWithAtMost(rung, OPAQUE)) continue;
      const fromBelow = { ...rung.fromBelow, up: new Matrix(rung.fromBelow.up.rows, 0) };
      return { thickness: Infinity, fromBelow, fromAbove: picked(fromBelow, []) };
    }
    throw new NumericalError('its doubling did not converge, because the load is too close to 1');
  }

  private rung(index: number): Layer {
    for (let last = this.rungs.length - 1; last < index; last++) {
      const doubled = stack(this.rungs[last], this.rungs[last]);
      checkResidual(doubled, this.flux);
      this.rungs.push(doubled);
    }
    return this.rungs[index];
  }
}
