// Finds code that the checks never reach, because the answer wraps it in a program of its own.
import type { Definition } from '../../typechecker/facts/outline'
import type { TriedAnswer } from './judge'
import { mentions, topLevel } from './names'

/** The answer's only top-level definition, if it is the learner's own and no code refers to it. */
export function enclosingObject({
  exercise,
  names,
  evidence,
}: TriedAnswer): Definition | undefined {
  const [only, ...others] = topLevel(evidence.report.compilation)
  if (!only || others.length > 0 || names.own.includes(only.name)) return undefined
  const used = evidence.answer.uses.map(({ name }) => name)
  const isProgram = only.kind === 'object' || (only.kind === 'def' && used.includes('@main'))
  const isReached =
    used.includes('top-level-implicit') ||
    used.includes(`.${only.name}`) ||
    exercise.checks.some(({ trials }) => trials.some(({ code }) => mentions(code, only.name)))
  return isProgram && !isReached ? only : undefined
}

/** A `main` method, an `App` or an `@main` that the learner added, and that no code calls. */
export function uncalledEntryPoint({ names, evidence }: TriedAnswer): Definition | undefined {
  const { report } = evidence
  const { uses } = evidence.answer
  const definitions = report.compilation.facts.definitions ?? []
  const outermost = topLevel(report.compilation).toSorted((a, b) => a.span.from - b.span.from)
  const entryPoints = [
    ...definitions
      .filter(({ name, kind }) => name === 'main' && kind === 'def')
      .map(({ owners }) =>
        outermost.find((one) => one.kind === 'object' && one.name === owners[0]),
      ),
    ...uses
      .filter(({ name }) => name === ':App')
      .map(({ span }) => outermost.findLast((one) => one.span.from < span.from))
      .filter((one) => one?.kind === 'object'),
    ...uses
      .filter(({ name }) => name === '@main')
      .map(({ span }) => outermost.find((one) => one.span.from >= span.from))
      .filter((one) => one?.kind === 'def'),
  ]
  return entryPoints.find(
    (one) =>
      one && !names.own.includes(one.name) && !uses.some(({ name }) => name === `.${one.name}`),
  )
}
