import type { Lesson } from '../lesson'
import { Findings, type Problem } from '../problems'

/** Reports missing details that the built-in course requires, though a pack may leave them out. */
export function missingDetails({ entry, editions }: Lesson): Problem[] {
  const findings = new Findings()
  for (const key of ['name', 'level', 'minutes'] as const)
    if (entry[key] === undefined)
      findings.report(entry.placeOf(key), `A lesson of the course needs \`${key}\` here.`)
  for (const { scala, samples, exercises } of editions) {
    const need = (met: boolean, what: string, at = entry.placeOf('title')): void => {
      if (!met) findings.report(at, `On Scala ${scala}, a lesson of the course needs ${what}.`)
    }
    const has = (kind: string): boolean =>
      entry.project === true || samples.some(({ block }) => block.kind === kind)
    need(has('example'), 'an example')
    need(has('prediction'), 'a prediction (`::: predict ID`)')
    need(exercises.length > 0, 'an exercise')
    for (const { wrong, at } of exercises) need(wrong.length > 0, 'a `## Wrong: NAME`', at)
    for (const { at } of samples.filter(({ lacksIds }) => lacksIds))
      findings.report(at, 'Give each choice an id, as in `//| choice two: 2`.')
    for (const { at } of exercises
      .flatMap(({ checks }) => checks)
      .filter(({ id }) => id === undefined))
      findings.report(at, 'Give this check an id, as in `## Check takes-cats: NAME`.')
  }
  return findings.problems
}
