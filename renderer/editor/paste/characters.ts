import type { Span } from '../../../main/api/types'
import { count } from '../../../main/shared/words'
import { lex } from './lexing'

/** A text as it should be, and each kind of change in a few words, with code in backticks. */
export interface Cleaned {
  text: string
  changes: string[]
}

/** Each pattern must match a single UTF-16 unit, because units are replaced by their index. */
const repairs = [
  { found: /(?! )\p{Zs}/gu, put: ' ', verb: 'replaced', noun: 'non-breaking space' },
  { found: /[\u2010-\u2014]/g, put: '-', verb: 'replaced', noun: 'typeset hyphen' },
  {
    // Some scripts need a joiner between the letters of a name.
    found: /[\u00ad\u200b\u200e\u200f\u2060\ufeff]|(?<!\P{ASCII})(?:\u200c|\u200d)/gu,
    put: '',
    verb: 'removed',
    noun: 'invisible character',
  },
]

/** Corrects a span of a document where typesetting broke it. Literals and comments stay as they are. */
export function cleanCharacters(document: string, { from, to }: Span): Cleaned {
  const pasted = document.slice(from, to)
  if (!/\P{ASCII}/u.test(pasted)) return { text: pasted, changes: [] }
  const lexemes = lex(document)
  const straight = lexemes.map(({ text, straightened }) => straightened ?? text).join('')
  const code = lexemes
    .map(({ text, kind }) => (kind === 'code' ? text : ' '.repeat(text.length)))
    .join('')

  const units = straight.slice(from, to).split('')
  const quotes = units.filter((unit, index) => unit !== pasted[index]).length
  const changes = quotes > 0 ? [`straightened ${count(quotes, 'curly quote')}`] : []
  for (const { found, put, verb, noun } of repairs) {
    const matches = [...code.slice(from, to).matchAll(found)]
    for (const { index } of matches) units[index] = put
    if (matches.length > 0) changes.push(`${verb} ${count(matches.length, noun)}`)
  }
  return { text: units.join(''), changes }
}
