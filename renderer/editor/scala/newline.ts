import { insertNewlineAndIndent } from '@codemirror/commands'
import { indentRange } from '@codemirror/language'
import type { ChangeSpec, EditorState, StateCommand } from '@codemirror/state'
import { bracketOf, tokenize } from '../../../main/shared/lexer'
import { continuingWords } from './indentation'

/** Enter. It is one step in the undo history, with all that it puts in place. */
export const insertNewline: StateCommand = ({ state, dispatch }) => {
  const first = state.update({ changes: changesBeforeBreak(state) })
  return insertNewlineAndIndent({
    state: first.state,
    dispatch: ({ changes, newSelection: selection }) =>
      dispatch(
        state.update({
          changes: first.changes.compose(changes),
          selection,
          scrollIntoView: true,
          userEvent: 'input',
        }),
      ),
  })
}

function changesBeforeBreak(state: EditorState): ChangeSpec {
  const { head, empty } = state.selection.main
  const line = state.doc.lineAt(head)
  const [before, after] = [state.sliceDoc(line.from, head), state.sliceDoc(head, line.to)]
  if (!empty) return []
  // Only now is it certain that `do` is not the start of `dog`, or that `{` stands alone.
  if ([...continuingWords, '{'].includes(before.trim()))
    return indentRange(state, line.from, line.from)
  // After `{ x =>`, the body gets a line of its own, and the closing brace the one below.
  if (after.trimStart().startsWith('}') && leavesBraceOpen(before)) {
    const indent = before.slice(0, before.search(/\S/))
    return { from: head, to: head + after.search(/\S/), insert: `\n${indent}` }
  }
  return []
}

function leavesBraceOpen(line: string): boolean {
  let open = 0
  for (const token of tokenize(line)) {
    if (bracketOf(token) === '{') open++
    if (bracketOf(token) === '}' && open > 0) open--
  }
  return open > 0
}
