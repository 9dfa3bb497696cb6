import { indentService, indentUnit, StreamLanguage, syntaxHighlighting } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { classHighlighter, highlightCode } from '@lezer/highlight'
import type { ScalaVersion } from '../../../main/api/types'
import { highlighting } from './highlighting'
import { continuingWords, indentation, indentWidth } from './indentation'

const language = StreamLanguage.define({
  name: 'scala',
  ...highlighting,
  languageData: {
    commentTokens: { line: '//', block: { open: '/*', close: '*/' } },
    // Backspace between two of these deletes both.
    closeBrackets: { brackets: ['(', '[', '{', '"'] },
  },
})

/** A line is indented anew as soon as it reads like this up to the caret. */
function indentOnInput(significant: boolean): RegExp {
  const words = `(?:${continuingWords.join('|')})`
  // Where a move changes the meaning, a word waits for its end: `else` may become `elsewhere`.
  // Elsewhere it moves at once, and back again at the next letter.
  const word = significant ? `${words}[ ({]|end \\w+` : `${words}.?`
  return new RegExp(`^\\s*(?:[)\\]}.]|case |${word})$`)
}

export function scala(version: ScalaVersion): Extension {
  return [
    language,
    language.data.of({ indentOnInput: indentOnInput(version === '3') }),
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
