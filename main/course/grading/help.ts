// Adds to a grade what a stuck learner needs. Nothing here changes whether a check has passed.
import { explain, explainedTopics } from '../../explain'
import type { ExplainedDiagnostic } from '../../explain/explanation'
import { foldEchoes } from '../../shared/echoes'
import type { Compilation, Probe, ProbeReport, ProbeResult } from '../../typechecker/results'
import type { Typechecker } from '../../typechecker/typechecker'
import type { Check, Trial } from '../lesson'
import type { Comparison, Grade } from '../page'
import { probeAsRejection, statesOutput } from '../statements'
import { failedClaim, reportingValues } from './asserted-values'
import { quoteAt, quoteWhole } from './check-code'
import { chosenOptions, type Assessment, type Submission } from './grade'
import { clip, trialFault, type Evidence, type TriedAnswer } from './judge'

/** Compiles the answer again, with other code in place of the checks. */
type Retry = (probes: Probe[]) => Promise<ProbeReport>

interface Failure {
  check: Check
  /** The first piece of its code that failed, if one did. */
  trial?: Trial
}

/** The grade, with what each failed check got and wanted, and a diagnosis if it has no hint. */
export async function withHelp(
  typechecker: Typechecker,
  { grade, answer }: Assessment,
  { options, signal, cache }: Submission,
): Promise<Grade> {
  if (grade.passed || !answer) return grade
  const { exercise, names, code, evidence } = answer
  const retry: Retry = (probes) =>
    typechecker.probe(
      { ...exercise.starter, code, options: chosenOptions(exercise, options) },
      probes,
      {
        topics: explainedTopics,
        mayShadow: names.mayShadow,
        signal,
        cache,
      },
    )
  // An untried check has no detail, and the author's own `detail` is all that a check may tell.
  const failures = exercise.checks
    .filter(({ name }) => grade.checks.some((one) => one.name === name && one.detail))
    .filter(({ detail }) => detail === undefined)
    .map((check) => ({ check, trial: check.trials.find((one) => trialFault(one, evidence)) }))

  const hint = grade.hint ?? (await diagnosisOf(answer, failures, retry))
  const values = await assertedValues(answer, failures, retry)
  const checks = grade.checks.map((result) => {
    const failure = failures.find(({ check }) => check.name === result.name)
    return failure ? { ...result, ...(values.get(failure) ?? compared(failure, evidence)) } : result
  })
  return { ...grade, checks, ...(hint !== grade.hint && { hint, diagnosed: true }) }
}

async function diagnosisOf(
  { code, evidence }: TriedAnswer,
  failures: Failure[],
  retry: Retry,
): Promise<string | undefined> {
  async function aboutOwn(severity: 'error' | 'warning'): Promise<string | undefined> {
    const found = firstCause((await retry([])).compilation, code, severity)
    return found?.plain && `Line ${found.line}: ${found.plain}`
  }
  if (evidence.report.compilation.outcome === 'rejected') return aboutOwn('error')

  const { check, trial } =
    failures.find(({ trial }) => trial?.fails.length === 0 && errorIn(trial, evidence)) ?? {}
  if (check && trial) {
    const { compilation, probes } = await retry([
      { code: trial.code, run: false, topics: explainedTopics },
    ])
    const plain = firstCause(probeAsRejection(compilation, probes[0]), trial.code, 'error')?.plain
    return plain && `The check “${check.name}” does not compile with your code. ${plain}`
  }
  const isWarned = evidence.warnings.length > 0 && failures.some(({ check }) => check.noWarnings)
  return isWarned ? aboutOwn('warning') : undefined
}

/** The first message of this severity that does not only follow from another. */
export function firstCause(
  compilation: Compilation,
  code: string,
  severity: ExplainedDiagnostic['severity'],
): ExplainedDiagnostic | undefined {
  return foldEchoes(explain(compilation, code).diagnostics)
    .map(({ diagnostic }) => diagnostic)
    .find((diagnostic) => diagnostic.severity === severity)
}

/** Checks share the answer's state, so all that ran before run again, in their order. */
async function assertedValues(
  { exercise, evidence }: TriedAnswer,
  failures: Failure[],
  retry: Retry,
): Promise<Map<Failure, Comparison>> {
  const thrownBy = (trial?: Trial): ProbeResult['thrown'] =>
    trial && evidence.results.get(trial)?.thrown
  const asserting = failures.filter(
    ({ trial }) => thrownBy(trial)?.className === 'java.lang.AssertionError',
  )
  const values = new Map<Failure, Comparison>()
  if (asserting.length === 0 || evidence.report.cutShortBy) return values
  const ran = exercise.checks
    .flatMap(({ trials }) => trials)
    .filter((trial) => evidence.results.get(trial)?.ran)
  const failureOf = (trial: Trial): Failure | undefined =>
    asserting.find((one) => one.trial === trial)
  const again = ran.slice(0, ran.findLastIndex(failureOf) + 1)
  const { probes } = await retry(
    again.map((trial) => ({
      code: failureOf(trial) ? reportingValues(trial.code) : trial.code,
      run: true,
    })),
  )
  for (const [index, trial] of again.entries()) {
    const failure = failureOf(trial)
    const { thrown, output = '' } = probes[index] ?? {}
    // The values belong to the grade only if the second run failed as the first did.
    const isSame = thrown !== undefined && thrown.message === thrownBy(trial)?.message
    const found = failure && isSame && failedClaim(trial.code, output)
    if (found) values.set(failure, found)
  }
  return values
}

/** What is known without another run. */
function compared({ check, trial }: Failure, evidence: Evidence): Comparison | undefined {
  if (!trial) {
    const { execution } = evidence.report
    return execution?.outcome === 'finished' ? printed(check.prints, execution.output) : undefined
  }
  const error = errorIn(trial, evidence)
  if (error) return { tried: quoteAt(trial.code, error.span.from) }
  const tried = quoteWhole(trial.code)
  if (trial.fails.length > 0) return { tried }
  const { ran, output = '' } = evidence.results.get(trial) ?? {}
  if (trial.throws !== undefined) return { tried, wanted: trial.throws }
  return ran === 'held' ? { tried, ...printed(trial.prints, output) } : undefined
}

function printed(wanted: string | undefined, output: string): Comparison | undefined {
  if (wanted === undefined || statesOutput(wanted, output)) return undefined
  return { got: clip(output) || 'no output', wanted: clip(wanted) }
}

function errorIn(
  trial: Trial,
  { results }: Evidence,
): Compilation['diagnostics'][number] | undefined {
  return results.get(trial)?.errors[0]
}
