// Closes brackets and quotes as they are typed. Whoever types the closing ones too gets the same
// text. CodeMirror's own `closeBrackets` forgets a bracket once the caret leaves its line, and
// knows neither Scala's triple quotes nor its characters and splices.
import type { EditorState, Extension, TransactionSpec } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import {
  bracketOf,
  stateAfter,
  tokenize,
  type LexerState,
  type Token,
} from '../../../main/shared/lexer'

const closers = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['"', '"'],
])
const openers = new Map([...closers].map(([opener, closer]) => [closer, opener]))

/** In front of other text, the writer is about to enclose that text. */
const roomToClose = /^(?:$|[\s)\]}:;,])/

export const closePairs: Extension = EditorView.inputHandler.of((view, from, to, text) => {
  const { main } = view.state.selection
  if (view.compositionStarted || view.state.readOnly || from !== main.from || to !== main.to)
    return false
  const edit = typeBracketOrQuote(view.state, text)
  if (edit) view.dispatch(edit)
  return edit !== undefined
})

/** What typing `key` does, unless it only inserts itself. */
export function typeBracketOrQuote(state: EditorState, key: string): TransactionSpec | undefined {
  if (!closers.has(key) && !openers.has(key) && key !== "'") return undefined
  const { from, to } = state.selection.main
  const typed = { userEvent: 'input.type', scrollIntoView: true }
  if (from < to) {
    const closer = closers.get(key)
    const changes = [
      { from, insert: key },
      { from: to, insert: closer },
    ]
    return closer ? { changes, selection: { anchor: from + 1, head: to + 1 }, ...typed } : undefined
  }
  const edit = editAfterCaret(state.sliceDoc(0, from), key, state.sliceDoc(from))
  if (!edit) return undefined
  const { add = '', remove = 0 } = edit
  const changes = { from, to: from + remove, insert: key + add }
  return { changes, selection: { anchor: from + 1 }, ...typed }
}

/** Text to add after the typed key, or the number of characters to remove there. */
type EditAfterCaret = { add?: string; remove?: number } | undefined

function editAfterCaret(before: string, key: string, after: string): EditAfterCaret {
  const state: LexerState = []
  const tokens = [...tokenize(before + key, state)]
  const token = tokens.at(-1)
  if (!token || continuesBacktickedName(tokens)) return undefined
  if (token.kind === 'character') return editAfterCharacter(token, before + key, after)
  if (openers.has(key) && continuesCharacter(tokens)) return undefined
  if (token.kind === 'string' && key === '"') return editAfterQuote(token, state, before, after)
  if (!bracketOf(token)) return undefined

  const closer = closers.get(key)
  const unclosed = countUnclosed(before + after, openers.get(key) ?? key)
  if (closer) {
    const hasRoom = roomToClose.test(after) || (token.kind === 'splice-start' && after[0] === '"')
    return hasRoom && unclosed >= 0 ? { add: closer } : undefined
  }
  // A closing bracket that would be one too many takes the place of the next, on whatever line.
  const next = after.search(/\S/)
  return unclosed <= 0 && after[next] === key ? { remove: next + 1 } : undefined
}

function editAfterQuote(
  token: Token,
  state: LexerState,
  before: string,
  after: string,
): EditAfterCaret {
  const depthBefore = stateAfter(before.slice(0, token.from)).length
  const inside = state.at(-1)
  if (state.length > depthBefore && inside?.kind === 'string') {
    const isClosedLater = inside.quote === '"""' && !endsInString(`${before}"${after}`)
    return roomToClose.test(after) && !isClosedLater ? { add: inside.quote } : undefined
  }
  const closes = state.length < depthBefore
  return closes && after.startsWith(token.text) ? { remove: token.text.length } : undefined
}

/** `'{` was closed, since it may quote code for a macro. Now it has turned out to be `'{'`. */
function editAfterCharacter({ text }: Token, before: string, after: string): EditAfterCaret {
  const opener = text.slice(1, -1)
  const isSpare =
    openers.get(after.charAt(0)) === opener && countUnclosed(before + after, opener) < 0
  return isSpare ? { remove: 1 } : undefined
}

/** In `')` and `'\"`, the key is a character whose closing `'` is still to come. */
function continuesCharacter(tokens: Token[]): boolean {
  const quote = tokens.at(tokens.at(-2)?.text === '\\' ? -3 : -2)
  return quote?.kind === 'punctuation' && quote.text === "'"
}

/** A backtick is a token of its own only until its partner is typed. */
function continuesBacktickedName(tokens: Token[]): boolean {
  const line = tokens.slice(tokens.findLastIndex(({ text }) => text === '\n') + 1)
  return line.some(({ kind, text }) => kind === 'punctuation' && text === '`')
}

/** Negative if there are too many closing brackets. */
function countUnclosed(code: string, opener: string): number {
  let unclosed = 0
  for (const token of tokenize(code)) {
    const bracket = bracketOf(token)
    if (bracket === opener) unclosed++
    else if (bracket === closers.get(opener)) unclosed--
  }
  return unclosed
}

function endsInString(code: string): boolean {
  return stateAfter(code).some(({ kind }) => kind === 'string')
}
