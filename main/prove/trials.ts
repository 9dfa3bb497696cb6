import { applyEdits, mapSpan, type Edit } from '../shared/edits'
import { overlaps } from '../shared/spans'
import { hasVerdict, type Compilation, type CompilerDiagnostic } from '../typechecker/results'
import type { Snippet } from '../typechecker/snippet'
import type { Typechecker } from '../typechecker/typechecker'

const mostCompilations = 32

/**
 * `failed`: a diagnostic stayed that was to go, or a new one came. `unfinished`: neither, but other
 * errors stopped the compiler before its last checks, and those might still refuse the edits.
 */
export type TrialResult = 'passed' | 'unfinished' | 'failed'

/** Compiles edited copies of one snippet in its own setting, each only once, and not too many. */
export class Trials {
  /** Why the compiler gave no verdict on a copy. No more are compiled after that. */
  failure?: string
  private readonly compiled = new Map<string, Compilation>()

  constructor(
    private readonly typechecker: Pick<Typechecker, 'check'>,
    private readonly snippet: Snippet,
    private readonly before: readonly CompilerDiagnostic[],
    private readonly signal?: AbortSignal,
  ) {}

  /** `mended`: the keys of the diagnostics that must be gone. */
  async attempt(edits: readonly Edit[], mended: readonly number[]): Promise<TrialResult> {
    const after = await this.compile(applyEdits(this.snippet.code, edits))
    if (!after) return 'failed'
    const mayStay = this.before
      .filter(({ key }) => !mended.includes(key))
      .map((old) => ({ ...old, span: mapSpan(old.span, edits) }))
    for (const diagnostic of after.diagnostics.filter(({ severity }) => severity !== 'info')) {
      const index = mayStay.findIndex((old) => isSameDiagnostic(old, diagnostic))
      if (index < 0) return 'failed'
      mayStay.splice(index, 1)
    }
    return after.stoppedEarly ? 'unfinished' : 'passed'
  }

  private async compile(code: string): Promise<Compilation | undefined> {
    const known = this.compiled.get(code)
    if (known || this.failure || this.compiled.size >= mostCompilations) return known
    const request = { signal: this.signal, background: true }
    const compilation = await this.typechecker.check({ ...this.snippet, code }, request)
    if (!hasVerdict(compilation)) {
      this.failure = compilation.reason
      return undefined
    }
    this.compiled.set(code, compilation)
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
