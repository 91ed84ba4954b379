/** A cache that keeps the entries used most recently. */
export class Recent<Value> {
  private readonly entries = new Map<string, Value>();
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  get(key: string): Value | undefined {
    const value = this.entries.get(key);
    if (value !== undefined) this.set(key, value);
    return value;
  }

  /** Returns the key that had to make room, if any. */
  set(key: string, value: Value): string | undefined {
    this.entries.delete(key);
    this.entries.set(key, value);
    if (this.entries.size <= this.limit) return undefined;
    const [oldest] = this.entries.keys();
    this.entries.delete(oldest);
    return oldest;
  }
}
