/** How far `cycle-overflow` has got with the busy period under way. It is `SCORED` only as it reaches the level. */
export const [UNCOUNTED, COUNTED, SCORED, DRAINING] = [0, 1, 2, 3];

/** All that the future of a queue and its sources depends on. */
export interface State {
  content: number;
  /** The copies in each state of each class. */
  counts: ArrayLike<number>;
  progress: number;
  /** What is known of the service under way, or −1 for nothing. */
  service: number;
  /** The way in which the content came here. */
  heading: number;
}

export interface Particle extends State {
  weight: number;
  /** The greatest depth to which a rare jump has taken it. */
  depth: number;
  /** Its rare jumps. After the first, those that set a new depth are not counted. */
  generation: number;
  /** Steps since the last rare jump, or since the last regeneration. */
  age: number;
  /** In a pool, the regeneration from which it came. */
  origin?: number;
}

/** Contents that agree to this many digits are the same: sums of slots differ by rounding. */
const DIGITS = 11;
/** Slots that fall on no lattice give ever new contents. Past this many, none is remembered. */
const MOST_CONTENTS = 10_000;

/** Values by the state of a walk. */
export class StateMap<Value> {
  private readonly byContent = new Map<number, Map<string, Value>>();
  private readonly byRounded = new Map<string, Map<string, Value>>();

  get(state: State): Value | undefined {
    return this.tableOf(state).get(keyOf(state));
  }

  set(state: State, value: Value): void {
    this.tableOf(state).set(keyOf(state), value);
  }

  /** Rounding is slow, so it is done once for each content. */
  private tableOf({ content }: State): Map<string, Value> {
    let table = this.byContent.get(content);
    if (table) return table;
    const rounded = content.toPrecision(DIGITS);
    table = this.byRounded.get(rounded) ?? new Map();
    if (this.byContent.size > MOST_CONTENTS) return table;
    this.byContent.set(content, table);
    this.byRounded.set(rounded, table);
    return table;
  }
}

function keyOf({ counts, progress, service }: State): string {
  return String.fromCharCode.apply(null, counts as number[]) + String.fromCharCode(progress, service + 1);
}
