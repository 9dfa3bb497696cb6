// Proves that when the checks cannot be tried on an answer, the grade says why and gives no other
// hint.
import type { ProbeReport } from '../../typechecker/results'
import { stagesOf } from '../../typechecker/stages'
import type { Typechecker } from '../../typechecker/typechecker'
import { assess, type Assessment } from '../grading/grade'
import { refersTo, wholeName, type ExerciseNames } from '../grading/names'
import { builtInChecks } from '../grading/shortcuts'
import type { Check, ExerciseSpec } from '../lesson'
import type { ObstacleKind } from '../page'
import { cheapChecks } from './cheap-checks'
import type { Proof } from './proof'

const wrapperName = 'MyAnswer'

/** A name may also be the library's. Then the misspelt answer does not compile, or still passes. */
const mostNamesTried = 3

export async function proveObstacles(
  exercise: ExerciseSpec,
  names: ExerciseNames,
  proof: Proof,
): Promise<void> {
  const { typechecker, signal } = proof
  const { at, code } = exercise.solution
  const grade = (answer: string, checks: Check[], by = typechecker): Promise<Assessment> =>
    assess(by, exercise, { code: answer, signal, cache: true }, checks)

  function expect(result: Assessment, subject: string, kind: ObstacleKind, word: string): void {
    const { hint = '', obstacle, reason } = result.grade
    const details = result.grade.checks.flatMap(({ detail }) => detail ?? [])
    if (result.grade.passed) return
    if (obstacle === kind && hint.includes(word) && details.length === 0) return
    const told = [reason, hint, ...details].filter((text): text is string => Boolean(text))
    proof.report(at, `The solution, ${subject}, is not told just that.`, told)
  }

  const candidates = namesToMisspell(exercise, names).slice(0, mostNamesTried)
  for (const { name, check } of candidates) {
    const misspelling = misspelt(name)
    const result = await grade(code.replace(wholeName(name, 'g'), misspelling), [check])
    if (!compiles(result) || result.grade.passed) continue
    expect(
      result,
      `with \`${name}\` spelt \`${misspelling}\``,
      'missing-name',
      `\`${misspelling}\``,
    )
    break
  }

  // An object cannot hold a macro together with its use, nor all that the top level can.
  if (stagesOf(code).length === 1) {
    const wrapped = `object ${wrapperName} {\n${code}\n}\n`
    const [first] = candidates
    const checks = first && names.needed.includes(first.name) ? [first.check] : exercise.checks
    const result = await grade(wrapped, checks)
    if (compiles(result)) expect(result, 'inside an object', 'missing-name', wrapperName)
  }

  // The solution has just run, so this is answered from the cache.
  const stopped: Typechecker = {
    ...typechecker,
    probe: async (snippet, probes, request) =>
      asIfTimedOut(await typechecker.probe(snippet, probes, request)),
  }
  expect(await grade(code, exercise.checks, stopped), 'if it times out', 'timed-out', 'stopped')
}

/** The report that the same code gets if its own statements never end. A real one takes 10 s. */
export function asIfTimedOut(report: ProbeReport): ProbeReport {
  const { execution, probes } = report
  if (!execution) return report
  return {
    ...report,
    probes: probes.map(({ errors, facts, ran }) => ({ errors, facts, ran: ran && 'unreported' })),
    execution: { outcome: 'stopped', output: execution.output, diagnostics: execution.diagnostics },
    cutShortBy: 'time',
  }
}

interface Misspelling {
  name: string
  /** It only compiles one piece of code that uses the name, which is cheap. */
  check: Check
}

function namesToMisspell(
  { checks }: ExerciseSpec,
  { needed, own, solution }: ExerciseNames,
): Misspelling[] {
  const cheap = cheapChecks(checks)
  const usedBy = (uses: (code: string, name: string) => boolean, name: string): Misspelling[] =>
    cheap
      .filter(({ trials }) => trials.some(({ code }) => uses(code, name)))
      .slice(0, 1)
      .map((check) => ({ name, check }))
  const selects = (code: string, name: string): boolean =>
    /^\w+$/.test(name) && new RegExp(`\\.${name}\\b`).test(code)
  const members = new Set(solution.flatMap(({ name, fields }) => [name, ...fields]))
  return [
    ...needed.flatMap((name) => usedBy(refersTo, name)),
    ...[...members].flatMap((name) => usedBy(selects, name)),
  ].filter(({ name }) => name.length > 1 && !own.includes(misspelt(name)))
}

function misspelt(name: string): string {
  return name + name.slice(-1)
}

/** Also returns true for an answer without a verdict, so that the caller reports it. */
function compiles({ grade }: Assessment): boolean {
  const check = grade.checks.find(({ name }) => name === builtInChecks.compiles)
  return grade.reason !== undefined || check?.passed === true
}
