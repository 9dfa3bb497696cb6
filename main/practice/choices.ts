import type { Partition } from './compiler'
import type { Random } from './random'

const wrongCount = 3

export interface Chosen<T> {
  right: T
  /** With the right one among them, in random order. */
  all: T[]
}

/**
 * One accepted item and three rejected ones, or undefined if there are too few. The right one's
 * place in the order of length is drawn first, so that its length tells nothing.
 */
export function choose<T>(
  { accepted, rejected }: Partition<T>,
  random: Random,
  textOf: (item: T) => string = String,
): Chosen<T> | undefined {
  if (rejected.length < wrongCount) return undefined
  const wanted = random.between(0, wrongCount)
  const wrong = random.shuffle(rejected)
  const sets = random.shuffle(accepted).map((right) => {
    const { length } = textOf(right)
    const shorter = wrong.filter((each) =>
      textOf(each).length === length ? random.chance() : textOf(each).length < length,
    )
    const longer = wrong.filter((each) => !shorter.includes(each))
    const below = Math.min(shorter.length, Math.max(wanted, wrongCount - longer.length))
    const others = [...shorter.slice(0, below), ...longer.slice(0, wrongCount - below)]
    return { right, others, miss: Math.abs(below - wanted) }
  })
  const [best] = sets.sort((a, b) => a.miss - b.miss)
  return best && { right: best.right, all: random.shuffle([best.right, ...best.others]) }
}

/** For a question that asks which one the compiler rejects. */
export function reversed<T>({ accepted, rejected }: Partition<T>): Partition<T> {
  return { accepted: rejected, rejected: accepted }
}

export function shown<T>(
  { right, all }: Chosen<T>,
  textOf: (item: T) => string,
): { choices: string[]; answer: string } {
  return { choices: all.map(textOf), answer: textOf(right) }
}

/** The order of an explanation. */
export function rightFirst<T>({ right, all }: Chosen<T>): T[] {
  return [right, ...all.filter((each) => each !== right)]
}
