/** A seeded source of choices. It gives the same ones on every machine. */
export class Random {
  private state: number

  constructor(seed: string) {
    // The hash is FNV-1a.
    this.state = [...seed].reduce(
      (hash, character) => Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193),
      0x811c9dc5,
    )
  }

  /** A whole number from 0 to `count - 1`. */
  below(count: number): number {
    // The generator is SplitMix32.
    this.state = (this.state + 0x9e3779b9) | 0
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad)
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * count)
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1)
  }

  chance(probability = 0.5): boolean {
    return this.below(1000) < probability * 1000
  }

  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new Error('There is nothing to pick from.')
    return items[this.below(items.length)] as T
  }

  shuffle<T>(items: readonly T[]): T[] {
    const left = [...items]
    return items.flatMap(() => left.splice(this.below(left.length), 1))
  }

  /** Draws until a result is wanted. Undefined if none of many draws is. */
  until<T>(draw: () => T, isWanted: (drawn: T) => boolean): T | undefined {
    for (let draws = 0; draws < 100; draws++) {
      const drawn = draw()
      if (isWanted(drawn)) return drawn
    }
    return undefined
  }

  /** That many of the items, or all if there are fewer, in random order. */
  sample<T>(items: readonly T[], count: number): T[] {
    return this.shuffle(items).slice(0, count)
  }
}
