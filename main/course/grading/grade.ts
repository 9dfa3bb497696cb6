import { locator } from '../../shared/lines'
import { kindTopics } from '../../explain/diagnosis'
import { hasVerdict, type Compilation, type ProbeReport } from '../../typechecker/results'
import type { Typechecker } from '../../typechecker/typechecker'
import type { Check, ExerciseSpec, WrongAnswer } from '../lesson'
import type { Grade } from '../page'
import { quoted } from '../problems'
import { messagesOf, topicsFor } from '../statements'
import { clip, describeUse, faultIn, type Evidence } from './judge'
import { namesOf, topLevel, type Names } from './names'
import { builtInChecks, checkNames, refusedShortcuts } from './shortcuts'
import { diagnose, type Signs } from './symptoms'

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
  signs: Signs
  drew?: WrongAnswer
}

/** `only`: leave the exercise's other checks out. */
export async function assess(
  typechecker: Typechecker,
  whole: ExerciseSpec,
  { code, options, signal, cache }: Submission,
  only: Check[] = whole.checks,
): Promise<Assessment> {
  const names = await namesOf(typechecker, whole, signal)
  const exercise = { ...whole, checks: only }
  if ('outcome' in names) return unjudged(exercise, names)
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
  if (!hasVerdict(compilation)) return unjudged(exercise, compilation)
  if (signal?.aborted) return unjudged(exercise, { outcome: 'cancelled' })
  if (execution?.outcome === 'refused') return unjudged(exercise, execution)
  if (compilation.outcome === 'accepted' && !compilation.facts.uses)
    return unjudged(exercise, { outcome: 'crashed', reason: 'It did not say what the code uses.' })

  const signs = readSigns(exercise, code, report, names)
  const { checks } = signs
  if (checks.every(({ passed }) => passed)) return { grade: { passed: true, checks }, signs }
  const blank = signs.errors.length === 0 && topLevel(compilation).length === 0
  const drew = blank && names.needed.length > 0 ? undefined : diagnose(signs, exercise)
  const hint =
    redefinitionHint(compilation, whole, names) ?? drew?.hint ?? absenceHint(compilation, names)
  return { grade: { passed: false, checks, ...(hint && { hint }) }, signs, drew }
}

function chosenOptions(
  { starter, switches }: ExerciseSpec,
  chosen?: string[],
): string[] | undefined {
  if (!chosen) return starter.options
  const fixed = (starter.options ?? []).filter((option) => !switches.includes(option))
  return [...fixed, ...switches.filter((option) => chosen.includes(option))]
}

function readSigns(
  exercise: ExerciseSpec,
  code: string,
  report: ProbeReport,
  { own }: Names,
): Signs {
  const { compilation } = report
  const errors = messagesOf(compilation, code, 'error')
  const warnings = messagesOf(compilation, code, 'warning')
  const uses = compilation.facts.uses ?? []
  const signs = { errors, warnings, uses: uses.map(({ name }) => name) }
  if (compilation.outcome !== 'accepted') {
    const detail = errors[0] && `Line ${errors[0].line}: ${clip(errors[0].message)}`
    const checks = checkNames(exercise).map((name) =>
      name === builtInChecks.compiles ? { name, passed: false, detail } : { name, passed: false },
    )
    return { ...signs, checks }
  }

  const trials = exercise.checks.flatMap((check) => check.trials)
  const results = new Map(trials.map((trial, index) => [trial, report.probes[index]]))
  const madeUp = (compilation.facts.definitions ?? [])
    .map(({ name }) => name)
    .filter((name) => !own.includes(name))
  // Only a bare name: `val rates = Inn.rates` does use the real one.
  const lookalikes = uses.filter(({ span }) => madeUp.includes(code.slice(span.from, span.to)))
  const evidence: Evidence = { report, results, uses, lookalikes, warnings }
  const shortcut = uses.find(({ name }) => refusedShortcuts(exercise).includes(name))
  const verdict = (name: string, detail?: string): Grade['checks'][number] =>
    detail === undefined ? { name, passed: true } : { name, passed: false, detail }
  const checks = [
    verdict(builtInChecks.compiles),
    ...exercise.checks.map((check) => {
      const fault = faultIn(check, evidence)
      return verdict(check.name, fault && (check.detail ?? fault))
    }),
    verdict(
      builtInChecks.shortcuts,
      shortcut &&
        `Line ${locator(code)(shortcut.span.from).line} uses ${describeUse(shortcut.name)}, ` +
          'which this exercise does not allow.',
    ),
  ]
  return { ...signs, checks }
}

/** Hiding a name does no harm unless a check mentions it. */
function redefinitionHint(
  compilation: Compilation,
  { checks }: ExerciseSpec,
  { mayShadow }: Names,
): string | undefined {
  const words = checks.flatMap(({ trials }) => trials.flatMap(({ code }) => code.split(/\W+/)))
  const hidden = topLevel(compilation).find(
    ({ name, shadows }) => shadows && !mayShadow.includes(name) && words.includes(name),
  )
  return (
    hidden &&
    `Your \`${hidden.name}\` hides the one from the given code or the standard library, and the ` +
      'checks use the original. Remove yours, or give it another name.'
  )
}

function absenceHint(compilation: Compilation, { needed }: Names): string | undefined {
  const defined = topLevel(compilation).map(({ name }) => name)
  const absent = needed.filter((name) => !defined.includes(name))
  if (compilation.outcome !== 'accepted' || absent.length === 0) return undefined
  return `The checks look for ${quoted(absent)} at the top level of your code.`
}

function unjudged(exercise: ExerciseSpec, fault: { outcome: string; reason?: string }): Assessment {
  const checks = checkNames(exercise).map((name) => ({ name, passed: false }))
  const reason = fault.reason ?? `The compiler gave no verdict (${fault.outcome}).`
  return {
    grade: {
      passed: false,
      checks,
      reason,
      ...(fault.outcome === 'refused' && { outcome: 'refused' }),
    },
    signs: { checks, errors: [], warnings: [], uses: [] },
  }
}
