import type { Span } from '../../typechecker/snippet'
import { bracketPairs, mask } from '../../shared/mask'

/** The learner's text, with the questions about brackets and white space that rewriting asks. */
export class MaskedSource {
  /** As long as the code, with comments blanked and the insides of literals filled with quotes. */
  readonly masked: string
  private readonly partners: Map<number, number>

  constructor(readonly code: string) {
    this.masked = mask(code)
    this.partners = bracketPairs(this.masked)
  }

  text({ from, to }: Span): string {
    return this.code.slice(from, to)
  }

  maskedText({ from, to }: Span): string {
    return this.masked.slice(from, to)
  }

  isInLiteral(offset: number): boolean {
    return this.masked[offset - 1] === '"' && this.masked[offset] === '"'
  }

  /** Without white space and comments at its ends, and grown until its brackets pair up. */
  trimAndBalance({ from, to }: Span): Span {
    while (from < to && isSpace(this.masked[from])) from++
    while (from < to && isSpace(this.masked[to - 1])) to--
    const span = { from, to }
    for (let at = from; at < to; at++) {
      const partner = this.partners.get(at) ?? at
      span.from = Math.min(span.from, partner)
      span.to = Math.max(span.to, partner + 1)
    }
    return span
  }

  between(from: number, to: number): Span {
    return this.trimAndBalance({ from, to })
  }

  /** The offset of the first character of code at or after `offset`. */
  next(offset: number): number {
    while (isSpace(this.masked[offset])) offset++
    return offset
  }

  /** The offset of the last character of code before `offset`. */
  previous(offset: number): number {
    do offset--
    while (isSpace(this.masked[offset]))
    return offset
  }

  /** What stands between the brackets, if the span is one pair that opens with `opener`. */
  inside({ from, to }: Span, opener: '(' | '{'): Span | undefined {
    const isGroup = this.masked[from] === opener && this.partners.get(from) === to - 1
    return isGroup ? this.between(from + 1, to - 1) : undefined
  }

  /** With the brackets that stand right around it, if there are such. */
  around(span: Span, opener: '(' | '{'): Span | undefined {
    const outer = { from: this.previous(span.from), to: this.next(span.to) + 1 }
    return this.inside(outer, opener) && outer
  }

  /** `(1 to 3).sum` needs no parentheses once it is `1.to(3).sum`, so they go with the span. */
  withSpareParentheses(span: Span): Span {
    const group = this.around(span, '(')
    if (!group || !'.('.includes(this.masked[group.to] ?? ' ')) return span
    const before = this.masked.slice(Math.max(0, this.previous(group.from)), group.from)
    return /^$|^[(,{;]|^[=>]\s|\n/.test(before) ? group : span
  }

  /** The pair of parentheses that the span ends with. */
  lastParentheses({ to }: Span): Span | undefined {
    const from = this.partners.get(to - 1)
    return from !== undefined && this.masked[from] === '(' ? { from, to } : undefined
  }

  /** The offsets of `character` outside any brackets. */
  outerOffsets({ from, to }: Span, character: string): number[] {
    const offsets: number[] = []
    for (let at = from; at < to; at = Math.max(at, this.partners.get(at) ?? at) + 1) {
      if (this.masked[at] === character) offsets.push(at)
    }
    return offsets
  }

  commaSeparated(span: Span): Span[] {
    const cuts = [span.from - 1, ...this.outerOffsets(span, ',')]
    return cuts
      .map((cut, index) => this.between(cut + 1, cuts[index + 1] ?? span.to))
      .filter(({ from, to }) => from < to)
  }

  /** Without parentheses that only group. Those of a tuple and of `()` stay. */
  ungrouped(span: Span): Span {
    const inner = this.inside(span, '(')
    return inner && this.commaSeparated(inner).length === 1 ? this.ungrouped(inner) : span
  }

  /** Of the line that holds `offset`. */
  indentation(offset: number): number {
    const start = offset === 0 ? 0 : this.code.lastIndexOf('\n', offset - 1) + 1
    return /^[ \t]*/.exec(this.code.slice(start, offset))?.[0].length ?? 0
  }
}

function isSpace(character: string | undefined): boolean {
  return character !== undefined && character <= ' '
}
