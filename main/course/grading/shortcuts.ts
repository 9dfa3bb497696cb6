import type { ExerciseSpec } from '../lesson'
import type { Message } from '../statements'

/** Ways to silence the compiler, as named in the `uses` facts. */
export const shortcuts = [
  '???',
  'cast',
  'null',
  '@uncheckedVariance',
  '@unchecked',
  '@nowarn',
  'implicit-conversion',
] as const

/** Every exercise has these around its own checks. */
export const builtInChecks = {
  compiles: 'Compiles',
  shortcuts: 'Takes no shortcut past the compiler',
} as const

export const builtInCheckIds = { compiles: 'compiles', shortcuts: 'no-shortcut' } as const

/** Every check of an exercise, each with the key that progress keeps. */
export function keyedChecks({
  checks,
}: Pick<ExerciseSpec, 'checks'>): { id: string; name: string }[] {
  return [
    { id: builtInCheckIds.compiles, name: builtInChecks.compiles },
    ...checks.map(({ id, name }) => ({ id: id ?? name, name })),
    { id: builtInCheckIds.shortcuts, name: builtInChecks.shortcuts },
  ]
}

export function checkNames(exercise: ExerciseSpec): string[] {
  return keyedChecks(exercise).map(({ name }) => name)
}

/** Such a pattern, as in `case numbers: List[Int]`, is a cast under another spelling. */
export function isUncheckedPattern({ kind }: Message): boolean {
  return kind === 'unchecked-type-pattern'
}

export function refusedShortcuts({ allows }: ExerciseSpec): string[] {
  return shortcuts.filter((name) => !allows.includes(name))
}
