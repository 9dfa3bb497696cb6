import type { Lesson } from '../lesson'
import { Findings, type Problem } from '../problems'

/** What a pack may leave out, and a lesson of the course may not. */
export function missingDetails({ entry, editions }: Lesson): Problem[] {
  const findings = new Findings()
  for (const key of ['name', 'level', 'minutes'] as const)
    if (entry[key] === undefined)
      findings.report(entry.placeOf(key), `A lesson of the course needs \`${key}\` here.`)
  for (const { samples, exercises } of editions) {
    for (const { at } of samples.filter(({ lacksIds }) => lacksIds))
      findings.report(at, 'Give each choice an id, as in `//| choice two: 2`.')
    for (const { at } of exercises
      .flatMap(({ checks }) => checks)
      .filter(({ id }) => id === undefined))
      findings.report(at, 'Give this check an id, as in `## Check takes-cats: NAME`.')
  }
  return findings.problems
}
