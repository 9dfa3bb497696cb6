/** Keeps the values that were set last, and hands each older one to `discard`. */
export class BoundedCache<Value> {
  private readonly values = new Map<string, Value>()

  constructor(
    private readonly most: number,
    private readonly discard: (value: Value) => void,
  ) {}

  get(key: string): Value | undefined {
    return this.values.get(key)
  }

  /** Setting a value again makes it the newest. */
  set(key: string, value: Value): void {
    this.values.delete(key)
    this.values.set(key, value)
    for (const [oldKey, old] of [...this.values].slice(0, -this.most)) {
      this.values.delete(oldKey)
      this.discard(old)
    }
  }

  delete(key: string): void {
    this.values.delete(key)
  }
}
