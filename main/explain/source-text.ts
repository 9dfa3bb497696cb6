import { insertAt, wrap, type Edit } from '../shared/edits'
import { bracketOf, tokenize, type Token } from '../shared/lexer'
import type { Span } from '../shared/spans'

export type Word = Token & Span

/** The learner's code as tokens, to find the brackets and keywords around the spans of a Problem. */
export class SourceText {
  readonly words: Word[]
  readonly lineBreak: string

  constructor(readonly code: string) {
    this.words = [...tokenize(code)]
      .filter(({ kind }) => kind !== 'space' && kind !== 'comment')
      .map((token) => ({ ...token, to: token.from + token.text.length }))
    this.lineBreak = code.includes('\r\n') ? '\r\n' : '\n'
  }

  text({ from, to }: Span): string {
    return this.code.slice(from, to)
  }

  before(offset: number): Word | undefined {
    return this.words.findLast(({ to }) => to <= offset)
  }

  after(offset: number): Word | undefined {
    return this.words.find(({ from }) => from >= offset)
  }

  /** The words of a span that stand in no bracket of it. The outermost brackets are among them. */
  outermost({ from, to }: Span): Word[] {
    let depth = 0
    return this.words.filter((word) => {
      if (word.from < from || word.to > to) return false
      const bracket = bracketOf(word) ?? ' '
      if (')]}'.includes(bracket)) depth -= 1
      const isOutermost = depth === 0
      if ('([{'.includes(bracket)) depth += 1
      return isOutermost
    })
  }

  /** From a bracket that opens at or after the offset, to the one that closes it. */
  bracketsAfter(offset: number, opening: string): Span | undefined {
    const open = this.after(offset)
    if (open?.text !== opening) return undefined
    const [, close] = this.outermost({ from: open.from, to: this.code.length })
    return close && { from: open.from, to: close.to }
  }

  /** The innermost pair of brackets around a span. */
  bracketsAround(span: Span): Span | undefined {
    let depth = 0
    const open = this.words.findLast((word) => {
      const bracket = word.to <= span.from ? (bracketOf(word) ?? ' ') : ' '
      depth += ')]}'.includes(bracket) ? 1 : '([{'.includes(bracket) ? -1 : 0
      return depth < 0
    })
    return open && this.bracketsAfter(open.from, open.text)
  }

  /** Where a definition's name, type parameters and parameter lists end. */
  headingEnd(name: Span): number {
    const lists = this.bracketsAfter(name.to, '[') ?? this.bracketsAfter(name.to, '(')
    return lists && this.isOnOneLine(name.to, lists.from) ? this.headingEnd(lists) : name.to
  }

  isOnOneLine(from: number, to: number): boolean {
    return !/[\r\n]/.test(this.code.slice(from, to))
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.code.lastIndexOf('\n', offset - 1) + 1
  }

  /** A line break, and the indentation of the line that holds the offset. */
  newLineAs(offset: number): string {
    return this.lineBreak + (/^[ \t]*/.exec(this.code.slice(this.lineStart(offset)))?.[0] ?? '')
  }

  /** Appends a call such as `.toList`, with parentheses where it would bind to only a part. */
  append(span: Span, call: string): Edit[] {
    const words = this.outermost(span)
    const isSimple = words.every(
      (word, index) =>
        word.kind !== 'operator' &&
        (word.kind !== 'name' || index === 0 || words[index - 1]?.text === '.') &&
        !['new', 'for', 'if', 'try'].includes(word.text),
    )
    return isSimple ? [insertAt(span.to, call)] : wrap(span, '(', `)${call}`)
  }

  /** Adds an import above the code, after the package clause and the imports that are there. */
  importAtTop(path: string): Edit {
    const heading = /^(?:(?:#!|\/\/>|package |import )[^\r\n{]*(?:\{[^\r\n]*\})?\r?\n\s*?)*/
    const at = heading.exec(this.code)?.[0].length ?? 0
    return insertAt(at, `import ${path}${this.lineBreak}${at === 0 ? this.lineBreak : ''}`)
  }

  /** Adds an import above each definition or statement around the offset, outermost first. */
  importsAbove(offset: number, path: string): Edit[] {
    return this.linesAbove(offset, `import ${path}`)
  }

  /** The same for any line of code. */
  linesAbove(offset: number, added: string): Edit[] {
    const starts: { at: number; indent: string }[] = []
    for (const line of this.code.slice(0, offset + 1).matchAll(/^([ \t]*)(\S+)/gm)) {
      const [, indent = '', first = ''] = line
      if (/^(?:[.)\]}/*]|case$|else$|yield$)/.test(first)) continue
      while ((starts.at(-1)?.indent.length ?? -1) >= indent.length) starts.pop()
      starts.push({ at: line.index, indent })
    }
    return starts.map(({ at, indent }) => insertAt(at, indent + added + this.lineBreak))
  }
}
