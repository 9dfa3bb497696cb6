// The compiler operations with which a form judges its candidates.
import { explain, explainedTopics } from '../explain'
import type { Explained, ExplainedDiagnostic, Step } from '../explain/explanation'
import { subtypeStep } from '../explain/questions/answers'
import { typesProgram } from '../explain/questions/programs'
import { Refusal } from '../shared/refusal'
import { contains } from '../shared/spans'
import type { Facts, Topic } from '../typechecker/facts'
import type { Trace } from '../typechecker/facts/inference'
import { hasVerdict, type Compilation, type Execution } from '../typechecker/results'
import type { ScalaVersion, Span } from '../typechecker/snippet'
import type { RunRequest, Typechecker } from '../typechecker/typechecker'
import { indented } from './syntax'

export type Compilers = Pick<Typechecker, 'check' | 'run' | 'traceType'>

export interface Partition<T> {
  accepted: T[]
  rejected: T[]
}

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
    private readonly typechecker: Compilers,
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

  /**
   * Divides items by whether their code compiles below the definitions. They are compiled together,
   * each in an object of its own. An error can hide those of later phases, so the rest are compiled
   * again until the compiler accepts them.
   */
  async partition<T>(
    definitions: string,
    items: T[],
    codeOf: (item: T) => string,
  ): Promise<Partition<T>> {
    let accepted = items
    while (accepted.length > 0) {
      let code = `${definitions}\n`
      const spans = accepted.map((item, index) => {
        const from = code.length
        code += `object Trial${index} {\n${indented(codeOf(item))}\n}\n`
        return { from, to: code.length - 1 }
      })
      const { outcome, diagnostics } = await this.compile(code, [])
      if (outcome === 'accepted') break
      const errors = diagnostics.filter(({ severity }) => severity === 'error')
      const faulty = errors.map(({ span }) => spans.findIndex((each) => contains(each, span)))
      if (faulty.length === 0 || faulty.includes(-1))
        throw new Refusal(
          'no-verdict',
          `A drill's definitions do not compile: ${errors[0]?.message}`,
        )
      accepted = accepted.filter((_, index) => !faulty.includes(index))
    }
    return { accepted, rejected: items.filter((item) => !accepted.includes(item)) }
  }

  /** Divides types by whether they are the same type as `type`. A `Set` is invariant. */
  partitionBySameType(
    definitions: string,
    types: string[],
    type: string,
  ): Promise<Partition<string>> {
    const same = (other: string): string => `def same(value: Set[${type}]): Set[${other}] = value`
    return this.partition(definitions, [...new Set(types)], same)
  }

  /** The derivation of `left <: right`. */
  async compare(definitions: string, left: string, right: string): Promise<Step> {
    const { code } = typesProgram(definitions, [left, right])
    const [derivation] = (await this.compile(code, ['subtyping'])).facts.subtyping ?? []
    if (!derivation)
      throw new Refusal('no-verdict', `The tutor failed to compare ${left} with ${right}.`)
    return subtypeStep(derivation)
  }

  /** Why the code at `span` has its type. */
  trace(code: string, span: Span): Promise<Trace | null> {
    const { scala, signal } = this
    return this.typechecker.traceType({ code, scala }, span, { signal })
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
