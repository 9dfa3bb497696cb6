// An answer as its typed tree shows it: what it defines, what it uses, and what leads to what.
import { contains, isSameSpan, smallest, type Span } from '../../shared/spans'
import type { Definition, Use } from '../../typechecker/facts/outline'
import type { Compilation } from '../../typechecker/results'
import { stagesOf } from '../../typechecker/stages'

/** The compiler calls these where the code does not name them. */
const calledImplicitly =
  /^(?:apply|update|unapply|unapplySeq|isEmpty|get|_\d+|.+_=|.+Dynamic(?:Named)?)$/

export interface Walk {
  /** Also enter inner definitions that nothing refers to, and count idle uses. */
  withDeadCode: boolean
  /** Definitions that are not entered, unless they stand inside the start. */
  stopsAt?: (definition: Definition) => boolean
}

export function pathOf({ owners, name }: Definition): string {
  return [...owners, name].join('.')
}

/** Every name by which an author may mean this use. */
export function namesOfUse({ name, memberOf }: Use): string[] {
  return [name, ...memberOf.map((holder) => holder + name.slice(1))]
}

/** `Grams.unapply` means a direct call, and not the one that the compiler makes for a pattern. */
function isPatternsCall({ name, span }: Use, all: Use[]): boolean {
  return (
    ['.unapply', '.unapplySeq'].includes(name) &&
    !all.some((other) => other.name === 'unapply-call' && isSameSpan(other.span, span))
  )
}

export class AnswerCode {
  readonly definitions: Definition[]
  readonly uses: Use[]
  private readonly bodies: { span: Span; definition: Definition }[]
  private readonly enclosingDefinitions = new Map<Use | Definition, Definition | undefined>()
  private readonly hasStages: boolean

  constructor(
    readonly text: string,
    { facts }: Pick<Compilation, 'facts'>,
  ) {
    this.definitions = facts.definitions ?? []
    this.bodies = this.definitions.map((one) => ({ span: one.whole.span, definition: one }))
    this.hasStages = stagesOf(text).length > 1
    const uses = (facts.uses ?? []).map((use, _, all) =>
      isPatternsCall(use, all) ? { ...use, memberOf: [] } : use,
    )
    const recursive = uses.filter((use) => this.isRecursive(use))
    this.uses = [
      ...uses,
      ...recursive.map(({ span, isIdle }) => ({ name: 'recursion', span, isIdle, memberOf: [] })),
    ]
  }

  /** The definitions at this path. Failing that, those of its last name, wherever they stand. */
  named(path: string): Definition[] {
    const exact = this.definitions.filter((one) => pathOf(one) === path)
    const last = path.split('.').at(-1)
    return exact.length > 0 ? exact : this.definitions.filter(({ name }) => name === last)
  }

  /** The definition that a use refers to. For a parameter, it is the one that has the parameter. */
  targetOf({ definedAt }: Use): Definition | undefined {
    return definedAt === undefined ? undefined : this.around({ from: definedAt, to: definedAt + 1 })
  }

  /** The uses that these definitions lead to. `undefined` stands for the top-level statements. */
  usesFrom(starts: (Definition | undefined)[], { withDeadCode, stopsAt }: Walk): Use[] {
    const reached = new Set(starts)
    const found: Use[] = []
    // A loop over a set also visits the items that are added during the loop.
    for (const place of reached) {
      const own = this.uses.filter(
        (use) => this.enclosingDefinitionOf(use) === place && (withDeadCode || !use.isIdle),
      )
      found.push(...own)
      for (const next of own.flatMap((use) => this.mayRun(use)))
        if (!stopsAt?.(next)) reached.add(next)
      for (const inner of this.definitions) {
        const { overrides, isImplicit } = inner.whole
        const isCalled = overrides || isImplicit || calledImplicitly.test(inner.name)
        if (this.enclosingDefinitionOf(inner) === place && (withDeadCode || isCalled))
          reached.add(inner)
      }
    }
    return found
  }

  /** A call may run an override. A later stage knows the earlier ones only as compiled classes. */
  private mayRun(use: Use): Definition[] {
    const target = this.targetOf(use)
    const namesakes = this.definitions.filter(({ name }) => name === use.name.slice(1))
    if (!target) return this.hasStages ? namesakes : []
    return [target, ...namesakes.filter(({ whole }) => whole.overrides)]
  }

  private isRecursive(use: Use): boolean {
    const target = this.targetOf(use)
    return (
      target !== undefined &&
      ['def', 'val'].includes(target.kind) &&
      use.name === `.${target.name}` &&
      contains(target.span, { from: use.definedAt ?? -1, to: use.definedAt ?? -1 }) &&
      contains(target.whole.span, use.span)
    )
  }

  private enclosingDefinitionOf(part: Use | Definition): Definition | undefined {
    if (!this.enclosingDefinitions.has(part))
      this.enclosingDefinitions.set(
        part,
        'whole' in part ? this.parentOf(part) : this.around(part.span),
      )
    return this.enclosingDefinitions.get(part)
  }

  private parentOf({ whole }: Definition): Definition | undefined {
    const isLarger = ({ from, to }: Span): boolean => to - from > whole.span.to - whole.span.from
    return smallest(this.bodies.filter(({ span }) => isLarger(span) && contains(span, whole.span)))
      ?.definition
  }

  private around(inner: Span): Definition | undefined {
    return smallest(this.bodies.filter(({ span }) => contains(span, inner)))?.definition
  }
}
