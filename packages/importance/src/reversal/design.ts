/** One member of the horizon mixture: the sources' law given that much input arrives by the horizon. */
export interface Component {
  theta: number;
  horizon: number;
  /** The group of levels that it aims at. */
  group: number;
  /** Its share among the components of its group. */
  weight: number;
}

/** The shares of all paths that one group gets. Each pair is [the fixed twist, the horizons]. */
export interface Shares {
  /** Paths that run until they have passed every level of the group. */
  full: [number, number];
  /** Paths that start with a surplus and end once they can no longer score a loss. */
  loss: [number, number];
}

/** All that fixes the sampler, as plain data. */
export interface Design {
  /** Rising levels, in groups close enough to share components. A path serves its group and those below. */
  groups: number[][];
  /** By falling horizon. */
  components: Component[];
  /** Rising times from 0, every component's end among them. Each tilt is constant between neighbours. */
  knots: number[];
  /** The fixed twist, which takes over after each horizon: θ*, or 0 where there is none. */
  longRunTwist: number;
  /** η: loss paths start with a further tilt e^(η·first drift). */
  surplusTilt: number;
  /** Whether changes are so frequent that going slot by slot is quicker. */
  dense: boolean;
  shares: Shares[];
}
