import type { ExerciseSpec } from '../lesson'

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

/** Every exercise has these around its own checks. Their names are stored in learners' progress. */
export const builtInChecks = {
  compiles: 'Compiles',
  shortcuts: 'Takes no shortcut past the compiler',
} as const

export function checkNames({ checks }: ExerciseSpec): string[] {
  return [builtInChecks.compiles, ...checks.map(({ name }) => name), builtInChecks.shortcuts]
}

export function refusedShortcuts({ allows }: ExerciseSpec): string[] {
  return shortcuts.filter((name) => !allows.includes(name))
}
