import type { Candidate } from '../explain/fixes/candidate'
import { applyEdits, canApply, composeEdits, mapSpan, type Edit } from '../shared/edits'
import { overlaps } from '../shared/spans'
import type { Topic } from '../typechecker/facts'
import { hasVerdict, type Compilation, type CompilerDiagnostic } from '../typechecker/results'
import type { Snippet } from '../typechecker/snippet'
import type { Typechecker } from '../typechecker/typechecker'
import { silencingIn } from './silencing'

const mostCompilations = 32
const mostRounds = 8

/**
 * `failed`: a diagnostic stayed that was to go, or a new one came. `unfinished`: neither, but other
 * errors stopped the compiler before its last checks, and those might still refuse the edits.
 */
export type TrialResult = 'passed' | 'unfinished' | 'failed'

/** Compiles edited copies of one snippet in its own setting, each only once, and not too many. */
export class Trials {
  /** Why the compiler gave no verdict on a copy. No more are compiled after that. */
  failure?: string
  private readonly compiled = new Map<string, { compilation: Compilation; topics: Topic[] }>()

  constructor(
    private readonly typechecker: Pick<Typechecker, 'check'>,
    private readonly snippet: Snippet,
    private readonly before: readonly CompilerDiagnostic[],
    private readonly signal?: AbortSignal,
  ) {}

  /** `fixed`: the keys of the diagnostics that must be gone. */
  async attempt(edits: readonly Edit[], fixed: readonly number[]): Promise<TrialResult> {
    const after = await this.compile(applyEdits(this.snippet.code, edits))
    if (!after) return 'failed'
    const mayStay = this.before
      .filter(({ key }) => !fixed.includes(key))
      .map((old) => ({ ...old, span: mapSpan(old.span, edits) }))
    for (const diagnostic of after.diagnostics.filter(({ severity }) => severity !== 'info')) {
      const index = mayStay.findIndex((old) => isSameDiagnostic(old, diagnostic))
      if (index < 0) return 'failed'
      mayStay.splice(index, 1)
    }
    return after.stoppedEarly ? 'unfinished' : 'passed'
  }

  /** Compiles the candidate, and adds its `next` edits for the errors that appear only then. */
  async complete(candidate: Candidate): Promise<Candidate> {
    const { code } = this.snippet
    let whole = candidate
    for (let round = 0; whole.next && round < mostRounds; round++) {
      const edited = applyEdits(code, whole.edits)
      const compilation = await this.compile(edited, ['extractors'])
      const more = compilation && whole.next(compilation, edited)
      if (!more || !canApply(edited, more.edits)) break
      if (silencingIn(edited, applyEdits(edited, more.edits))) break
      whole = { ...more, edits: composeEdits(code, whole.edits, more.edits) }
    }
    return whole
  }

  private async compile(code: string, topics: Topic[] = []): Promise<Compilation | undefined> {
    // A compilation with more facts serves a request for none, but not the other way round.
    const kept = this.compiled.get(code)
    const known =
      kept && topics.every((topic) => kept.topics.includes(topic)) ? kept.compilation : undefined
    if (known || this.failure || this.compiled.size >= mostCompilations) return known
    const request = { topics, signal: this.signal, background: true }
    const compilation = await this.typechecker.check({ ...this.snippet, code }, request)
    if (!hasVerdict(compilation)) {
      this.failure = compilation.reason
      return undefined
    }
    this.compiled.set(code, { compilation, topics })
    return compilation
  }
}

/** Messages may hold line numbers and numbered type variables, which an edit elsewhere changes. */
function isSameDiagnostic(one: CompilerDiagnostic, other: CompilerDiagnostic): boolean {
  const words = ({ message }: CompilerDiagnostic): string => message.replace(/\d+/g, '')
  return (
    one.severity === other.severity && overlaps(one.span, other.span) && words(one) === words(other)
  )
}
