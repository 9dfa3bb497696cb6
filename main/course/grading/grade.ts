import { kindTopics } from '../../explain/diagnosis'
import { locator } from '../../shared/lines'
import { hasVerdict, type ProbeReport } from '../../typechecker/results'
import type { Typechecker } from '../../typechecker/typechecker'
import type { Check, ExerciseSpec, WrongAnswer } from '../lesson'
import type { Grade } from '../page'
import { messagesOf, topicsFor } from '../statements'
import { AnswerCode, namesOfUse } from './answer-code'
import { clip, failsBeforeRunning, faultIn, type Evidence, type TriedAnswer } from './judge'
import { namesOf, topLevel, type ExerciseNames } from './names'
import { obstacleIn, type Obstacle } from './obstacles'
import { builtInChecks, checkNames, isUncheckedPattern, refusedShortcuts } from './shortcuts'
import { matchingWrongAnswers, type ObservedSymptoms } from './symptoms'
import { describeUse } from './usage'

export interface Submission {
  code: string
  /** The learner's compiler options. Only the exercise's switches are taken from them. */
  options?: string[]
  signal?: AbortSignal
  /** For a lesson's own answers. */
  cache?: boolean
}

/** A grade, with what `verify` needs to know about how it came about. */
export interface Assessment {
  grade: Grade
  observed: ObservedSymptoms
  drew?: WrongAnswer
  /** Set for an answer that was judged and did not pass. */
  answer?: TriedAnswer
}

/** What the compiler and the checks made of an answer, before any hint is chosen. */
interface Examination {
  evidence: Evidence
  observed: ObservedSymptoms
  isBlank: boolean
  obstacle?: Obstacle
  /** The checks that were to run, and do not even compile with it. */
  notCompiling: string[]
}

interface NoVerdict {
  outcome: string
  reason?: string
}

/** `only`: leave the exercise's other checks out. */
export async function assess(
  typechecker: Typechecker,
  whole: ExerciseSpec,
  submission: Submission,
  only: Check[] = whole.checks,
): Promise<Assessment> {
  const { code, signal } = submission
  const names = await namesOf(typechecker, whole, signal)
  const exercise = { ...whole, checks: only }
  if ('outcome' in names) return unjudged(exercise, names)
  const examined = await examine(typechecker, exercise, names, submission)
  if ('outcome' in examined) return unjudged(exercise, examined)
  const { observed, obstacle, isBlank, notCompiling, evidence } = examined
  const { checks } = observed
  if (checks.every(({ passed }) => passed)) return { grade: { passed: true, checks }, observed }

  /** If a check could not run, a known wrong answer matches only if it stops that check too. */
  const isTrueOfAnswer = async (wrong: WrongAnswer): Promise<boolean> => {
    const unrun = wrong.symptoms.misses.filter((name) => notCompiling.includes(name))
    if (wrong.code === code || (!obstacle && unrun.length === 0)) return true
    if (obstacle && !obstacle.mayAlsoBeIn(wrong.code)) return false
    const known = { code: wrong.code, signal, cache: true }
    const theirs = await examine(typechecker, exercise, names, known)
    if ('outcome' in theirs) return false
    return obstacle
      ? theirs.obstacle?.identity === obstacle.identity
      : unrun.every((name) => theirs.notCompiling.includes(name))
  }

  const failed = { observed, answer: { exercise, names, code, evidence } }
  for (const wrong of isBlank ? [] : matchingWrongAnswers(observed, exercise))
    if (await isTrueOfAnswer(wrong))
      return { grade: { passed: false, checks, hint: wrong.hint }, ...failed, drew: wrong }
  return { grade: obstacle ? blockedBy(obstacle, checks) : { passed: false, checks }, ...failed }
}

async function examine(
  typechecker: Typechecker,
  exercise: ExerciseSpec,
  names: ExerciseNames,
  { code, options, signal, cache }: Submission,
): Promise<Examination | NoVerdict> {
  const trials = exercise.checks.flatMap((check) => check.trials)
  const report = await typechecker.probe(
    { ...exercise.starter, code, options: chosenOptions(exercise, options) },
    trials.map((trial) => ({ code: trial.code, run: trial.run, topics: topicsFor(trial.fails) })),
    {
      topics: kindTopics,
      mayShadow: names.mayShadow,
      run: exercise.checks.some(({ prints }) => prints !== undefined),
      signal,
      cache,
    },
  )
  const { compilation, execution } = report
  if (!hasVerdict(compilation)) return compilation
  if (signal?.aborted) return { outcome: 'cancelled' }
  if (execution?.outcome === 'refused') return execution
  if (compilation.outcome === 'accepted' && !compilation.facts.uses)
    return { outcome: 'crashed', reason: 'It did not say what the code uses.' }

  const evidence = gatherEvidence(exercise, code, report, names)
  const observed = observeSymptoms(exercise, code, evidence)
  return {
    evidence,
    observed,
    isBlank: observed.errors.length + observed.uses.length + topLevel(compilation).length === 0,
    obstacle: obstacleIn({ exercise, names, code, evidence }),
    notCompiling: exercise.checks
      .filter((check) => failsBeforeRunning(check, evidence))
      .map(({ name }) => name),
  }
}

/** A check that could not be tried has not passed, and says nothing about the answer. */
function blockedBy({ kind, message, untried }: Obstacle, checks: Grade['checks']): Grade {
  const isUntried = (name: string): boolean => untried.some((check) => check.name === name)
  return {
    passed: false,
    checks: checks.map((one) => (isUntried(one.name) ? { name: one.name, passed: false } : one)),
    hint: message,
    obstacle: kind,
  }
}

export function chosenOptions(
  { starter, switches }: ExerciseSpec,
  chosen?: string[],
): string[] | undefined {
  if (!chosen) return starter.options
  const fixed = (starter.options ?? []).filter((option) => !switches.includes(option))
  return [...fixed, ...switches.filter((option) => chosen.includes(option))]
}

function gatherEvidence(
  { checks }: ExerciseSpec,
  code: string,
  report: ProbeReport,
  names: ExerciseNames,
): Evidence {
  const { compilation } = report
  const trials = checks.flatMap((check) => check.trials)
  const results = new Map(trials.map((trial, index) => [trial, report.probes[index]]))
  const answer = new AnswerCode(code, compilation)
  return { report, results, answer, names, warnings: messagesOf(compilation, code, 'warning') }
}

function observeSymptoms(
  exercise: ExerciseSpec,
  code: string,
  evidence: Evidence,
): ObservedSymptoms {
  const { report, answer, warnings } = evidence
  const { compilation } = report
  const errors = messagesOf(compilation, code, 'error')
  const observed = { errors, warnings, uses: answer.uses.flatMap(namesOfUse) }
  if (compilation.outcome !== 'accepted') {
    const detail = errors[0] && `Line ${errors[0].line}: ${clip(errors[0].message)}`
    const checks = checkNames(exercise).map((name) =>
      name === builtInChecks.compiles ? { name, passed: false, detail } : { name, passed: false },
    )
    return { ...observed, checks }
  }

  const verdict = (name: string, detail?: string): Grade['checks'][number] =>
    detail === undefined ? { name, passed: true } : { name, passed: false, detail }
  const checks = [
    verdict(builtInChecks.compiles),
    ...exercise.checks.map((check) => {
      const fault = faultIn(check, evidence)
      return verdict(check.name, fault && (check.detail ?? fault))
    }),
    verdict(builtInChecks.shortcuts, shortcutFault(exercise, evidence)),
  ]
  return { ...observed, checks }
}

function shortcutFault(
  exercise: ExerciseSpec,
  { answer, names, warnings }: Evidence,
): string | undefined {
  const refused = refusedShortcuts(exercise)
  const taken = answer.uses.find(({ name }) => refused.includes(name))
  if (taken)
    return (
      `Line ${locator(answer.text)(taken.span.from).line} uses ${describeUse(taken.name)}, ` +
      'which this exercise does not allow.'
    )
  const mayCast =
    names.mayTestUnchecked || !refused.includes('cast') || !refused.includes('@unchecked')
  const pattern = mayCast ? undefined : warnings.find(isUncheckedPattern)
  return (
    pattern &&
    `Line ${pattern.line} has a type pattern that cannot be checked at run time. ` +
      'It works as a cast, which this exercise does not allow.'
  )
}

function unjudged(exercise: ExerciseSpec, fault: NoVerdict): Assessment {
  const checks = checkNames(exercise).map((name) => ({ name, passed: false }))
  const reason = fault.reason ?? `The compiler gave no verdict (${fault.outcome}).`
  return {
    grade: {
      passed: false,
      checks,
      reason,
      ...(fault.outcome === 'refused' && { outcome: 'refused' }),
    },
    observed: { checks, errors: [], warnings: [], uses: [] },
  }
}
