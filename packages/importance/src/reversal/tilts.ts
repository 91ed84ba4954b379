import { logPromise, TransientMgf } from '@spillway/markov';
import type { Component } from './design.ts';
import type { StateSpace } from './state-space.ts';

/** log h of the fixed twist, for every state. */
export function fixedTilt(space: StateSpace, theta: number): number[] {
  return space.net.classes.flatMap(({ chain }) => logPromise(chain, theta));
}

/** The ideal tilt of a component as time goes by: log E_j e^(θ·A(time left)). */
export class HorizonTilt {
  readonly component: Component;
  /** When the fixed twist takes over. Slotted, the horizon's last slot is drawn a slot before it ends. */
  readonly end: number;
  private readonly slotted: boolean;
  private readonly mgfs: TransientMgf[];

  constructor(space: StateSpace, component: Component) {
    this.component = component;
    this.slotted = space.slotted;
    this.end = component.horizon - (space.slotted ? 1 : 0);
    this.mgfs = space.net.classes.map(({ chain }) => new TransientMgf(chain, component.theta));
  }

  at(time: number): number[] {
    return this.mgfs.flatMap((mgf) => mgf.logAt(this.component.horizon - time));
  }

  /** The tilt that stands for a whole segment. Slotted, its moves are at the times from + 1 to `to`. */
  during(from: number, to: number): number[] {
    return this.at(this.slotted ? Math.ceil((from + to) / 2) : (from + to) / 2);
  }
}
