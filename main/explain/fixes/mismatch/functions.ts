// Fixes for a function in the place of its result, and the other way round.
import { insertAt, wrap } from '../../../shared/edits'
import type { Expression, TypeTree } from '../../../typechecker/facts/problems'
import { parametersOf } from '../../diagnosis/type-trees'
import { nameOf } from '../../diagnosis/wording'
import type { Candidate } from '../candidate'
import type { SourceText } from '../../source-text'
import type { MismatchProposer } from './context'

export function callOf(value: Expression, type: TypeTree, text: SourceText): Candidate {
  const holes = parametersOf(type).map(() => '???')
  return {
    title: `Call ${nameOf(text.code, value)}`,
    meaning:
      holes.length > 0
        ? 'Its result is used: write its arguments in place of `???`.'
        : 'It runs here, and its result is used.',
    edits: text.append(value.span, `(${holes.join(', ')})`),
  }
}

export const callFunction: MismatchProposer = ({ value, found, relations, text }) =>
  relations.includes('result-fits') && value.form !== 'lambda' ? [callOf(value, found, text)] : []

export const makeFunction: MismatchProposer = ({ value, found, required, text }) => {
  if (required.form !== 'function') return []
  const [only, ...more] = parametersOf(required)
  if (found.form === 'function')
    return only?.form === 'tuple' && more.length === 0 && value.form !== 'lambda'
      ? [
          {
            title: 'Let the function take a tuple, with `tupled`',
            meaning: 'The parts of the tuple become its arguments.',
            edits:
              value.definition?.sort === 'def'
                ? wrap(value.span, '(', ' _).tupled')
                : text.append(value.span, '.tupled'),
          },
        ]
      : []
  return only
    ? []
    : [
        {
          title: 'Make it a function with `() =>`',
          meaning: 'The code runs each time that the function is called, and not at once.',
          edits: [insertAt(value.span.from, '() => ')],
        },
      ]
}
