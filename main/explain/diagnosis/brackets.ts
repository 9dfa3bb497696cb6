// Brackets that do not pair up. The parser's message is the same when they do.
import { bracketOf, tokenize } from '../../shared/lexer'
import { quote } from '../sentences'
import type { Diagnosis, Subject } from './diagnosis'

const [openers, closers] = ['([{', ')]}']

export function diagnoseBracket({ diagnostic, kind, code }: Subject): Diagnosis | undefined {
  if (kind !== 'missing-closing-bracket' && kind !== 'extra-closing-bracket') return undefined
  const isMissing = kind === 'missing-closing-bracket'
  const [named = ''] = /(?<=[`'])[)\]}](?=[`'])/.exec(diagnostic.message) ?? []
  const opener = named && openers.charAt(closers.indexOf(named))
  const { open, extra } = unpaired(code, opener, named)
  if (!isMissing)
    return extra > open.length
      ? {
          cause: 'extra-bracket',
          words: `The code has more ${quote(named)} than ${quote(opener)}, and this one closes nothing.`,
        }
      : undefined
  const from = open.findLast((offset) => offset < diagnostic.span.from)
  if (from === undefined || open.length <= extra) return undefined
  // The unclosed brace cannot be found, because a later `}` is paired with it by mistake.
  const origin =
    opener === '{' ? undefined : { span: { from, to: from + 1 }, why: 'This is still open.' }
  return {
    cause: 'unclosed-bracket',
    words: `A ${quote(opener)} is never closed: its ${quote(named)} is missing.`,
    origin,
  }
}

/** Whether each bracket of the code has a partner. */
export function areBracketsPaired(code: string): boolean {
  return [...openers].every((opener, index) => {
    const { open, extra } = unpaired(code, opener, closers.charAt(index))
    return open.length + extra === 0
  })
}

/** The offsets of the openers that stay open, and the number of closers that close nothing. */
function unpaired(code: string, opener: string, closer: string): { open: number[]; extra: number } {
  const open: number[] = []
  let extra = 0
  for (const token of tokenize(code)) {
    const bracket = bracketOf(token)
    if (bracket === opener) open.push(token.from)
    else if (bracket === closer && open.pop() === undefined) extra++
  }
  return { open, extra }
}
