// Fixes for a single token that the compiler cannot read.
import { insertAt, replace } from '../../shared/edits'
import { keywords } from '../../shared/lexer'
import { quote } from '../sentences'
import type { Candidate, Diagnosed, Proposer } from './candidate'
import { SourceText, type Word } from '../source-text'

export const proposeForToken: Proposer = (subject) => {
  const text = new SourceText(subject.code)
  return [...quoteKeyword(subject, text), ...makeLong(subject, text)]
}

function quoteKeyword({ kind, diagnostic }: Diagnosed, text: SourceText): Candidate[] {
  if (kind !== 'reserved-word') return []
  const { from } = diagnostic.span
  const keyword = [text.after(from), text.before(from)].find(
    (word) => word && keywords.has(word.text),
  )
  if (!keyword) return []
  const uses = text.words.filter(
    (word, index) =>
      word.text.replace(/^\$/, '') === keyword.text &&
      (word === keyword || isUsedAsName(word, text.words[index - 1], text.words[index + 1], text)),
  )
  const name = `\`${keyword.text}\``
  return [
    {
      title: `Put ${quote(keyword.text)} in backticks`,
      meaning: 'In backticks, a reserved word is an ordinary name.',
      edits: uses.map((word) => replace(word, word.kind === 'spliced-name' ? `\${${name}}` : name)),
    },
  ]
}

/** A keyword is followed by what it introduces, and a name by an operator, a bracket or nothing. */
function isUsedAsName(
  word: Word,
  before: Word | undefined,
  after: Word | undefined,
  text: SourceText,
): boolean {
  if (word.kind === 'spliced-name' || before?.text === '.' || !after) return true
  if (/^(?:val|var|def)$/.test(before?.text ?? '')) return true
  const endsLine = !text.isOnOneLine(word.to, after.from) && before?.kind === 'operator'
  return endsLine || after.kind === 'operator' || /^[.,)}]$/.test(after.text)
}

function makeLong({ kind }: Diagnosed, text: SourceText): Candidate[] {
  if (kind !== 'number-out-of-range') return []
  const large = text.words.filter(
    (word) => /^[\d_]+$/.test(word.text) && Number(word.text.replaceAll('_', '')) >= 2 ** 31,
  )
  return [
    {
      title: 'End the number with `L`',
      meaning: 'It is then a `Long`, which has room for it.',
      edits: large.map((word) => insertAt(word.to, 'L')),
    },
  ]
}
