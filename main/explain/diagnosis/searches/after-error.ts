// A search for a type that an earlier error has left open. Every instance fits such a type.
import { contains, type Span } from '../../../shared/spans'
import { SourceText } from '../../source-text'
import type { Diagnosis, Subject } from '../diagnosis'
import { hasUnsolvedPart } from '../type-trees'
import type { FailedSearch } from './search'

export function afterEarlierError(
  { site, goal }: FailedSearch,
  subject: Subject,
): Diagnosis | undefined {
  const isOpen = !goal.wanted || hasUnsolvedPart(goal.wanted)
  if (site.kind !== 'arguments' || goal.outcome !== 'ambiguous' || !isOpen) return undefined
  const text = new SourceText(subject.code)
  const names = text.words
    .filter((word) => contains(site.span, word))
    .map((word) => word.text.replace(/^\$/, ''))
  const earlier = subject.compilation.diagnostics.find(
    ({ key, severity, span }) =>
      key < subject.diagnostic.key &&
      severity === 'error' &&
      (contains(site.span, span) || names.includes(valueAround(span, text) ?? '')),
  )
  return (
    earlier && {
      cause: 'search-after-error',
      words: `The type that this search needs is not known, because of the error in line ${earlier.line}.`,
      echoOf: earlier.key,
    }
  )
}

/** The name of the nearest value before the span, if its type is left to inference. */
function valueAround({ from }: Span, text: SourceText): string | undefined {
  const keyword = text.words.findLast((word) => /^va[lr]$/.test(word.text) && word.to <= from)
  const name = keyword && text.after(keyword.to)
  return name && text.after(name.to)?.text === '=' ? name.text : undefined
}
