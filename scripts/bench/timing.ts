/** How many milliseconds `work` takes. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** `share` is from 0 to 1. The result is one of the values. */
export function percentile(values: readonly number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5)
}

/** Like `map`, but one at a time, so that no measurement disturbs another. */
export async function inTurn<Item, Result>(
  items: readonly Item[],
  measure: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (const [index, item] of items.entries()) results.push(await measure(item, index))
  return results
}

export function repeated<Result>(
  times: number,
  measure: (index: number) => Promise<Result>,
): Promise<Result[]> {
  return inTurn(Array.from({ length: times }), (_, index) => measure(index))
}
