import { indentService, indentUnit, StreamLanguage, syntaxHighlighting } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { classHighlighter, highlightCode } from '@lezer/highlight'
import type { ScalaVersion } from '../../../main/api/types'
import { indentation, indentWidth } from './indentation'
import { startState, token } from './tokens'

const language = StreamLanguage.define({
  name: 'scala',
  startState,
  token,
  languageData: {
    commentTokens: { line: '//', block: { open: '/*', close: '*/' } },
    closeBrackets: { brackets: ['(', '[', '{', '"', '"""'], stringPrefixes: ['s', 'f', 'raw'] },
    // Short words wait for their space, or `do` would move a line that starts with `dog`.
    indentOnInput: /^\s*(?:[)\]}.]|else|catch|finally|yield|(?:case|then|do) |end \w+)$/,
  },
})

export function scala(version: ScalaVersion): Extension {
  return [
    language,
    syntaxHighlighting(classHighlighter),
    indentUnit.of(' '.repeat(indentWidth)),
    indentService.of((context, position) => {
      const { doc } = context.state
      const isNew = context.simulatedBreak === position
      const from = isNew ? position : doc.lineAt(position).from
      return indentation({
        before: doc.sliceString(0, from) + (isNew ? '\n' : ''),
        text: context.textAfterPos(from),
        significant: version === '3',
        present: isNew ? undefined : context.lineIndent(from),
      })
    }),
  ]
}

export interface Piece {
  text: string
  /** CSS classes, the same as in the editor. */
  classes: string
}

/** Highlights code that is shown outside an editor. */
export function highlight(code: string): Piece[] {
  const pieces: Piece[] = []
  highlightCode(
    code,
    language.parser.parse(code),
    classHighlighter,
    (text, classes) => pieces.push({ text, classes }),
    () => pieces.push({ text: '\n', classes: '' }),
  )
  return pieces
}
