import { crashCandidates, crashTopics } from '../explain/crash'
import { crashSteps } from '../explain/crash/steps'
import { proposeSignsAlone } from '../explain/fixes/variance'
import { tokenize } from '../shared/lexer'
import { hasVerdict, type Compilation, type CompilerDiagnostic } from '../typechecker/results'
import type { Snippet } from '../typechecker/snippet'
import type { Cancellable, Typechecker } from '../typechecker/typechecker'
import type { Crash, CrashAnswer, CrashAnswers, CrashPlan, CrashRun } from './crash-answer'
import { failuresOf } from './failures'
import type { Fix } from './fix'
import { fixOf } from './fixes'
import { Trials } from './trials'

const mostErrors = 12
const mostCandidates = 4

export interface CrashRequest extends Cancellable {
  /** The key of the one error to answer for. */
  diagnostic?: number
}

/** Finds what each of a snippet's variance errors prevents. It compiles, and runs nothing. */
export async function proveCrashes(
  typechecker: Pick<Typechecker, 'check'>,
  snippet: Snippet,
  { signal, diagnostic }: CrashRequest = {},
): Promise<CrashAnswers> {
  const request = { signal, background: true }
  const compilation = await typechecker.check(snippet, { ...request, topics: crashTopics })
  const failures = failuresOf(compilation)
  const trials = new Trials(typechecker, snippet, compilation.diagnostics, signal)

  async function firstAccepted(candidates: Crash[]): Promise<Crash | undefined> {
    for (const crash of candidates.slice(0, mostCandidates)) {
      const result = await typechecker.check({ ...snippet, code: crash.code }, request)
      if (result.outcome === 'accepted') return crash
      if (result.reason) failures.push(result.reason)
      if (!hasVerdict(result)) break
    }
    return undefined
  }

  const answers: CrashAnswer[] = []
  const errors = compilation.diagnostics.filter(
    ({ severity, key }) => severity === 'error' && key === (diagnostic ?? key),
  )
  for (const error of errors.slice(0, mostErrors)) {
    if (signal?.aborted) break
    try {
      const soundSign = await acceptedSign(error, compilation, snippet, trials)
      const crash = soundSign
        ? undefined
        : await firstAccepted(crashCandidates(compilation, snippet.code, error))
      if (soundSign) answers.push({ diagnostic: error.key, soundSign })
      if (crash) answers.push({ diagnostic: error.key, crash })
    } catch (fault) {
      failures.push(String(fault))
    }
  }
  return { answers, failures: trials.failure ? [...failures, trials.failure] : failures }
}

/** A sign that fixes the mismatch, and so shows that it was harmless. */
async function acceptedSign(
  diagnostic: CompilerDiagnostic,
  compilation: Compilation,
  snippet: Snippet,
  trials: Trials,
): Promise<Fix | undefined> {
  const { code } = snippet
  const isInvariant = compilation.facts.crash?.some(
    (fact) => fact.kind === 'mismatch' && fact.diagnostic === diagnostic.key,
  )
  if (!isInvariant || overrulesCompiler(snippet, compilation)) return undefined
  const sign = proposeSignsAlone({ diagnostic, compilation, code, isScala3: snippet.scala === '3' })
  const passes = sign && (await trials.attempt(sign.edits, [diagnostic.key])) === 'passed'
  return passes ? fixOf(sign, code) : undefined
}

/** Such code may rely on invariance in a way that the compiler cannot see. */
function overrulesCompiler({ code, given = [] }: Snippet, { diagnostics }: Compilation): boolean {
  const tokens = [code, ...given.map(({ text }) => text)].flatMap((text) => [...tokenize(text)])
  return (
    diagnostics.some(({ severity }) => severity === 'warning') ||
    tokens.some(({ kind, text }) => kind === 'name' && /^(?:asInstanceOf|unchecked\w*)$/.test(text))
  )
}

/** Only for when the learner asks, since their own code runs too. */
export async function runCrash(
  typechecker: Pick<Typechecker, 'run'>,
  program: Snippet,
  plan: CrashPlan,
  { signal }: Cancellable = {},
): Promise<CrashRun> {
  const execution = await typechecker.run(program, { signal })
  return { execution, steps: crashSteps(program.code, plan, execution) }
}
