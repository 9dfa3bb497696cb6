import { containsOffset, isSameSpan, smallest } from '../shared/spans'
import type { Builder } from './builder'
import { compileSnippet } from './compilation'
import { docCommentsIn, docText } from './doc-comments'
import type { Facts, Topic } from './facts'
import { completionMarker, type Declaration, type TypedRange } from './facts/editor'
import type { Trace } from './facts/inference'
import { stampOfJar } from './jar-files'
import type { Completions, Hover } from './results'
import type { Snippet, Span } from './snippet'
import { isJavaFile } from './source-kinds'

/** What an editor asks about a place in the code, which may be half written. */
export class Assistance {
  /** The types of the latest text are kept, since hovering asks about the same text many times. */
  private latest?: { key: string; ranges: TypedRange[] }
  private latestGiven?: { key: string; comments: Map<string, string> }

  constructor(private readonly builder: Builder) {}

  async hover(snippet: Snippet, offset: number, signal?: AbortSignal): Promise<Hover | null> {
    const key = JSON.stringify([snippet, snippet.jars?.map(stampOfJar)])
    const ranges =
      this.latest?.key === key
        ? this.latest.ranges
        : ((await this.ask(snippet, 'types', signal)).types ?? [])
    if (!signal?.aborted) this.latest = { key, ranges }
    const at = characterAt(snippet.code, offset)
    if (!/\S/.test(snippet.code[at] ?? '')) return null
    return smallest(ranges.filter(({ span }) => containsOffset(span, at))) ?? null
  }

  async docComment(
    snippet: Snippet,
    name: Span,
    signal?: AbortSignal,
  ): Promise<string | undefined> {
    const { types = [] } = await this.ask(snippet, 'types', signal, name)
    const range = types.find(({ span }) => isSameSpan(span, name))
    for (const declaration of range?.declarations ?? []) {
      const comment = await this.commentOf(declaration, snippet, signal)
      const text = comment && docText(comment)
      if (text) return text
    }
    return undefined
  }

  private async commentOf(
    { comment, offset, member }: Declaration,
    snippet: Snippet,
    signal?: AbortSignal,
  ): Promise<string | undefined> {
    if (offset !== undefined) return docCommentsIn(snippet.code).get(offset)
    return member ? (await this.givenComments(snippet, signal)).get(member) : comment
  }

  /** Scala 2's class files hold no comments, so the given code is typed again to find its members. */
  private async givenComments(
    snippet: Snippet,
    signal?: AbortSignal,
  ): Promise<Map<string, string>> {
    const { scala, libraries, given = [] } = snippet
    const key = JSON.stringify([scala, libraries, given])
    if (this.latestGiven?.key === key) return this.latestGiven.comments
    const comments = new Map<string, string>()
    for (const [index, file] of given.entries()) {
      const written = docCommentsIn(file.text)
      if (isJavaFile(file) || written.size === 0) continue
      const before = given.filter((other, at) => at < index || isJavaFile(other))
      const alone = { scala, libraries, given: before, code: file.text }
      const { types = [] } = await this.ask(alone, 'types', signal, {
        from: 0,
        to: file.text.length,
      })
      for (const { offset = -1, member } of types.flatMap((each) => each.declarations ?? [])) {
        const comment = written.get(offset)
        if (member && comment) comments.set(member, comment)
      }
    }
    if (!signal?.aborted) this.latestGiven = { key, comments }
    return comments
  }

  async traceType(snippet: Snippet, span: Span, signal?: AbortSignal): Promise<Trace | null> {
    const { code } = snippet
    const endsLine = span.from > 0 && /^[\r\n]?$/.test(code[span.from] ?? '')
    const at = endsLine ? span.from - 1 : characterAt(code, span.from)
    const askedAt = span.from < span.to ? trimmed(code, span) : { from: at, to: at + 1 }
    if (!/\S/.test(code.slice(askedAt.from, askedAt.to))) return null
    const { inference = [] } = await this.ask(snippet, 'inference', signal, askedAt)
    return inference.find((fact) => fact.kind === 'answer')?.trace ?? null
  }

  async complete(snippet: Snippet, offset: number, signal?: AbortSignal): Promise<Completions> {
    const { code } = snippet
    const prefix = /[\p{L}\p{N}_]*$/u.exec(code.slice(Math.max(0, offset - 200), offset))?.[0] ?? ''
    const from = offset - prefix.length
    if (/^\d/.test(prefix)) return { from, items: [] }
    const after = code.slice(offset).replace(/^[\p{L}\p{N}_]*/u, '')
    // The marker makes `list.` a whole selection, which both parsers keep.
    const marked = { ...snippet, code: code.slice(0, from) + completionMarker + after }
    const { completions = [] } = await this.ask(marked, 'completions', signal)
    const items = completions
      .filter(({ label }) => label.toLowerCase().startsWith(prefix.toLowerCase()))
      .filter(
        ({ label }) =>
          label !== '' &&
          label !== 'this' &&
          !/[$<]\w|\w\$/.test(label) &&
          label !== completionMarker,
      )
    const unique = new Map(items.map((item) => [`${item.label} ${item.detail}`, item]))
    return {
      from,
      items: [...unique.values()].sort((one, other) => one.label.localeCompare(other.label, 'en')),
    }
  }

  private async ask(
    snippet: Snippet,
    topic: Topic,
    signal?: AbortSignal,
    askedAt?: Span,
  ): Promise<Partial<Facts>> {
    const { compilation } = await compileSnippet(this.builder, snippet, {
      topics: [topic],
      typeOnly: true,
      askedAt,
      urgent: true,
      signal,
    })
    const reason = compilation.reason ?? compilation.failedTopics?.[0]?.reason
    if (reason) throw new Error(reason)
    return compilation.facts
  }
}

/** A caret just after a name is about that name. */
function characterAt(code: string, offset: number): number {
  const isInName = (at: number): boolean => /[\p{L}\p{N}_]/u.test(code[at] ?? '')
  return !isInName(offset) && isInName(offset - 1) ? offset - 1 : offset
}

/** Without the spaces and brackets around it, which are no part of an expression's span. */
function trimmed(code: string, { from, to }: Span): Span {
  const text = code.slice(from, to)
  const span = {
    from: from + text.length - text.trimStart().length,
    to: from + text.trimEnd().length,
  }
  const isEnclosed = /^(?:\(\s*\S[^]*\)|\{\s*\S[^]*\})$/.test(text.trim())
  return isEnclosed ? trimmed(code, { from: span.from + 1, to: span.to - 1 }) : span
}
