import type { Origin } from '../explanation'

export const noNarrowing =
  'A test with `isInstanceOf` does not change the type that the compiler knows'

/** The last `isInstanceOf` before the offset that tests for a wanted class. */
export function typeTestBefore(
  offset: number,
  isWanted: (name: string) => boolean,
  code: string,
): { name: string; origin: Origin } | undefined {
  const tests = [...code.slice(0, offset).matchAll(/\bisInstanceOf\[([\p{L}\p{N}_]+)\]/gu)]
  const test = tests.findLast(([, name = '']) => isWanted(name))
  if (!test?.[1]) return undefined
  const span = { from: test.index, to: test.index + test[0].length }
  return { name: test[1], origin: { span, why: 'This gives only `true` or `false`.' } }
}
