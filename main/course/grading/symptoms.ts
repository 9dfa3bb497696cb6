import type { ExerciseSpec, Symptoms, WrongAnswer } from '../lesson'
import type { Grade } from '../page'
import { states, type Message } from '../statements'
import { builtInChecks, refusedShortcuts } from './shortcuts'

/** How an answer fared, in the terms that wrong answers are described in. */
export interface ObservedSymptoms {
  checks: Grade['checks']
  errors: Message[]
  warnings: Message[]
  /** The names in its `uses` facts. */
  uses: string[]
}

export function shows(
  { checks, errors, warnings, uses }: ObservedSymptoms,
  symptoms: Symptoms,
): boolean {
  const said = (messages: Message[]) => (statement: string) =>
    messages.some((message) => states(statement, message))
  const passed = (name: string): boolean => checks.some((one) => one.name === name && one.passed)
  return (
    symptoms.fails.every(said(errors)) &&
    symptoms.warns.every(said(warnings)) &&
    symptoms.misses.every((name) => passed(builtInChecks.compiles) && !passed(name)) &&
    symptoms.passes.every(passed) &&
    symptoms.uses.every((group) => group.some((name) => uses.includes(name))) &&
    !symptoms.avoids.some((name) => uses.includes(name))
  )
}

/** The known wrong answers that fail as this one does. Those with the most symptoms come first. */
export function matchingWrongAnswers(
  observed: ObservedSymptoms,
  exercise: ExerciseSpec,
): WrongAnswer[] {
  // A shortcut fails checks for reasons of its own, so only a hint about the shortcut is apt.
  const taken = refusedShortcuts(exercise).filter((name) => observed.uses.includes(name))
  const apt = ({ uses, misses }: Symptoms): boolean =>
    taken.length === 0 ||
    misses.includes(builtInChecks.shortcuts) ||
    uses.flat().some((name) => taken.includes(name))
  return exercise.wrong
    .filter(({ symptoms }) => apt(symptoms) && shows(observed, symptoms))
    .sort((a, b) => countOf(b.symptoms) - countOf(a.symptoms))
}

function countOf({ fails, warns, misses, passes, uses, avoids }: Symptoms): number {
  return [fails, warns, misses, passes, uses, avoids].reduce((sum, list) => sum + list.length, 0)
}
