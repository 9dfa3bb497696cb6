// Finds methods, classes and type parameters in the text, for edits that no fact gives the place of.
import { bracketPairs, mask } from '../../shared/mask'
import { contains, type Span } from '../../shared/spans'

export interface TypeParameter {
  name: string
  /** With its sign and its bounds. */
  span: Span
  /** After its name and its own parameters, where a bound would start. */
  nameEnd: number
  /** The spans of the operator, and of the type after it. */
  bounds: { operator: '<:' | '>:'; operatorSpan: Span; type: Span }[]
}

export interface Declaration {
  keyword: string
  name: string
  nameSpan: Span
  /** From its keyword to the end of its body. */
  span: Span
  typeParameters: TypeParameter[]
  /** Where its parameter lists end, and where its result type or its parents do. */
  parametersEnd: number
  headEnd: number
}

const heading =
  /(?<![\p{L}\p{N}_$])(?:(def|class|trait|object|enum|type)\s+([\p{L}_$][\p{L}\p{N}_$]*|[!#%&*+\-/:<=>?@\\^|~]+)|(extension|given)(?:\s+([\p{L}_][\p{L}\p{N}_]*))?(?=\s*\[))/gu

export class Declarations {
  /** In the order of the text. */
  readonly all: Declaration[]
  private readonly masked: string
  private readonly pairs: Map<number, number>

  constructor(private readonly code: string) {
    this.masked = mask(code)
    this.pairs = bracketPairs(this.masked)
    this.all = Array.from(this.masked.matchAll(heading), (found) => this.declarationAt(found))
  }

  textOf({ from, to }: Span): string {
    return this.code.slice(from, to)
  }

  /** Innermost first. */
  around(offset: number): Declaration[] {
    return this.all.filter(({ span }) => contains(span, { from: offset, to: offset })).reverse()
  }

  /** The type parameter that a name means at an offset, and what declares it. */
  typeParameter(name: string, offset: number): [TypeParameter, Declaration] | undefined {
    for (const owner of this.around(offset)) {
      const found = owner.typeParameters.find((each) => each.name === name)
      if (found) return [found, owner]
    }
    return undefined
  }

  /** Where a name stands as a word of its own. */
  places(name: string, { from, to }: Span): Span[] {
    return Array.from(this.masked.slice(from, to).matchAll(/[\p{L}_$][\p{L}\p{N}_$]*/gu))
      .filter(([word]) => word === name)
      .map(({ index }) => ({ from: from + index, to: from + index + name.length }))
  }

  /** What stands between the commas of the square brackets that open at an offset. */
  typeArguments(open: number): Span[] {
    const close = this.masked[open] === '[' ? this.pairs.get(open) : undefined
    if (close === undefined) return []
    const commas = this.outermost(/,/y, { from: open + 1, to: close }).map(({ from }) => from)
    return [open, ...commas].map((start, index) =>
      this.trimmed({ from: start + 1, to: commas[index] ?? close }),
    )
  }

  /** The names after `extends`, `with` or a comma in its head. */
  parentsOf({ parametersEnd, headEnd }: Declaration): Span[] {
    return this.outermost(/(?<=(?:\bextends|\bwith|,)\s+)\p{Lu}[\p{L}\p{N}_]*/uy, {
      from: parametersEnd,
      to: headEnd,
    })
  }

  private declarationAt(found: RegExpExecArray): Declaration {
    const [keyword = '', name = ''] = found.slice(1).filter((part) => part !== undefined)
    const nameEnd = found.index + found[0].length
    const end = this.endOf(found.index)
    const open = this.skipSpaces(nameEnd)
    let parametersEnd = nameEnd
    for (let at = open; /[[(]/.test(this.masked[at] ?? ''); at = this.skipSpaces(parametersEnd))
      parametersEnd = (this.pairs.get(at) ?? at) + 1
    const [body] = this.outermost(/=(?!>)|\{|:[^\S\n]*\n/y, { from: parametersEnd, to: end })
    return {
      keyword,
      name,
      nameSpan: { from: nameEnd - name.length, to: nameEnd },
      span: { from: found.index, to: end },
      typeParameters: this.typeArguments(open).flatMap((span) => this.typeParameterIn(span)),
      parametersEnd,
      headEnd: body?.from ?? end,
    }
  }

  private typeParameterIn(span: Span): TypeParameter[] {
    const [signed, name] = /^[+-]?\s*([\p{L}_][\p{L}\p{N}_]*)/u.exec(this.textOf(span)) ?? []
    if (!signed || !name) return []
    const afterName = span.from + signed.length
    const close = this.masked[afterName] === '[' ? this.pairs.get(afterName) : undefined
    const operators = this.outermost(/[<>]?:/y, span)
    const bounds = operators.flatMap((operatorSpan, index): TypeParameter['bounds'] => {
      const operator = this.textOf(operatorSpan)
      const type = this.trimmed({
        from: operatorSpan.to,
        to: operators[index + 1]?.from ?? span.to,
      })
      return operator === '<:' || operator === '>:' ? [{ operator, operatorSpan, type }] : []
    })
    return [{ name, span, nameEnd: close === undefined ? afterName : close + 1, bounds }]
  }

  /** A definition ends with its enclosing bracket, or before a line that is not indented further. */
  private endOf(start: number): number {
    const line = this.masked.slice(this.masked.lastIndexOf('\n', start) + 1, start + 1)
    const ending = new RegExp(
      `[)\\]};]|\\n[^\\S\\n]{0,${line.search(/\S/)}}(?!\\{|extends )\\S`,
      'y',
    )
    const whole = { from: start, to: this.masked.length }
    return this.outermost(ending, whole, 1)[0]?.from ?? whole.to
  }

  /** The matches of a sticky pattern that lie inside no bracket. */
  private outermost(pattern: RegExp, { from, to }: Span, most = Infinity): Span[] {
    const found: Span[] = []
    for (let at = from; at < to && found.length < most; at++) {
      pattern.lastIndex = at
      if (pattern.test(this.masked)) {
        found.push({ from: at, to: pattern.lastIndex })
        at = pattern.lastIndex - 1
      } else at = Math.max(at, this.pairs.get(at) ?? at)
    }
    return found
  }

  private skipSpaces(from: number): number {
    let at = from
    while (this.masked[at] === ' ') at++
    return at
  }

  private trimmed({ from, to }: Span): Span {
    const text = this.masked.slice(from, to)
    return { from: to - text.trimStart().length, to: from + text.trimEnd().length }
  }
}
