// The compiler as a judge of drills sees it.
import { explain, explainedTopics } from '../explain'
import type { Explained, ExplainedDiagnostic, Step } from '../explain/explanation'
import { ask } from '../prove/ask'
import type { Asked } from '../prove/asked'
import { Refusal } from '../shared/refusal'
import type { Facts, Topic } from '../typechecker/facts'
import { hasVerdict, type Compilation, type Execution } from '../typechecker/results'
import type { ScalaVersion } from '../typechecker/snippet'
import type { RunRequest, Typechecker } from '../typechecker/typechecker'

export interface Checked extends Explained {
  compiles: boolean
  errors: ExplainedDiagnostic[]
  facts: Partial<Facts>
}

/**
 * It serves one drill, and remembers its verdicts. Where a compiler gives none, it throws: taking
 * the next candidate instead would give one seed different drills.
 */
export class DrillCompiler {
  private readonly verdicts = new Map<string, boolean>()

  constructor(
    private readonly typechecker: Pick<Typechecker, 'check' | 'run'>,
    readonly scala: ScalaVersion,
    private readonly signal?: AbortSignal,
  ) {}

  /** The verdict, with the facts and all that the tutor says about the code. */
  async check(code: string, topics: readonly Topic[] = explainedTopics): Promise<Checked> {
    const compilation = await this.compile(code, topics)
    const explained = explain(compilation, code)
    return {
      ...explained,
      compiles: compilation.outcome === 'accepted',
      errors: explained.diagnostics.filter(({ severity }) => severity === 'error'),
      facts: compilation.facts,
    }
  }

  /** The verdict alone, which costs less. */
  async compiles(code: string): Promise<boolean> {
    return this.verdicts.get(code) ?? (await this.compile(code, [])).outcome === 'accepted'
  }

  async run(code: string, request: Pick<RunRequest, 'trace' | 'values'> = {}): Promise<Execution> {
    const { scala, signal } = this
    const execution = await this.typechecker.run({ code, scala }, { ...request, signal })
    if (execution.outcome === 'refused' || execution.outcome === 'stopped')
      throw noVerdict(execution)
    this.verdicts.set(code, execution.outcome !== 'rejected')
    return execution
  }

  /** Answers `A <: B`, `A =:= B` or `given T`. */
  ask(definitions: string, question: string): Promise<Asked> {
    return ask(
      { check: ({ code }, request) => this.compile(code, request?.topics ?? []) },
      { code: definitions, scala: this.scala },
      question,
    )
  }

  private async compile(code: string, topics: readonly Topic[]): Promise<Compilation> {
    const { scala, signal } = this
    const request = { topics, signal, background: true }
    const compilation = await this.typechecker.check({ code, scala }, request)
    if (!hasVerdict(compilation)) throw noVerdict(compilation)
    this.verdicts.set(code, compilation.outcome === 'accepted')
    return compilation
  }
}

function noVerdict({ refusal, reason }: Pick<Compilation, 'refusal' | 'reason'>): Refusal {
  return new Refusal(refusal ?? 'no-verdict', reason ?? 'The making of the drill was interrupted.')
}

/** For the derivation of other code than the drill shows, such as that of a choice. */
export function withoutSpans({ span: _span, ...step }: Step): Step {
  return { ...step, steps: step.steps.map(withoutSpans) }
}
