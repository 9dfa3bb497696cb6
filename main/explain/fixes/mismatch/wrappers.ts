// Fixes for a case class with one field, such as `EitherT`, and for the types of cats.
import { insertAt, replace, wrap } from '../../../shared/edits'
import { areLayersSwapped } from '../../diagnosis/type-trees'
import { nameOf } from '../../diagnosis/wording'
import { quote } from '../../sentences'
import type { Candidate } from '../candidate'
import { withSources, type MismatchProposer } from './context'

export const wrapOrUnwrap: MismatchProposer = (mismatch) => {
  const { value, required, field, relations, expectedBy, text } = mismatch
  if (expectedBy?.place === 'generator') return []
  if (field)
    return [
      {
        title: `Take the field ${quote(field)}`,
        meaning: 'The value inside is used without its wrapper.',
        edits: text.append(value.span, `.${field}`),
      },
    ]
  return relations.includes('fits-as-field')
    ? [
        {
          title: `Wrap ${nameOf(text.code, value)} in ${quote(required.name)}`,
          meaning: `It becomes the only field of the ${quote(required.name)}.`,
          edits: wrap(value.span, `${required.name}(`, ')'),
        },
      ]
    : []
}

/** Each is proposed with and without the import that it may need. */
export const useCats: MismatchProposer = (mismatch) => {
  const { value, found, required, cause, text, isScala3 } = mismatch
  const isCats = [found, required].some(({ fullName }) => fullName.startsWith('cats.'))
  if (!isCats && !text.words.some((word) => word.text === 'cats')) return []
  const candidates: Candidate[] = []
  const append = (call: string, meaning: string): number =>
    candidates.push({
      title: `Use ${quote(call)}`,
      meaning,
      edits: text.append(value.span, `.${call}`),
    })

  if (areLayersSwapped(found, required)) {
    const meaning = `The result is one ${quote(required.name)} that holds all the values.`
    const map = withSources(value).find(({ name }) => name === 'map')?.nameSpan
    const edits = map && [replace(map, 'traverse')]
    if (edits) candidates.push({ title: 'Use `traverse` in place of `map`', meaning, edits })
    else append('sequence', meaning)
  } else if (cause === 'result-without-wrapper' && mismatch.expectedBy?.nameSpan)
    candidates.push({
      title: 'Use `map`',
      meaning: 'Each result is kept as it is.',
      edits: [replace(mismatch.expectedBy.nameSpan, 'map')],
    })
  else if (isCats && cause === 'invariance')
    for (const call of ['leftWiden', 'widen'])
      append(call, 'The value stays the same, and gets the wider type.')
  else if (
    isCats &&
    found.fullName !== required.fullName &&
    /^(?:Either|Validated)$/.test(required.name)
  )
    append(`to${required.name}`, `The same result or failure is given as ${quote(required.name)}.`)
  else if (isCats && value.nameSpan && /^(?:in)?valid$/.test(value.name ?? ''))
    for (const ending of ['Nel', 'Nec'])
      candidates.push({
        title: `Use ${quote(`${value.name}${ending}`)}`,
        meaning: 'The failures are kept in a collection, so that several can be combined.',
        edits: [insertAt(value.nameSpan.to, ending)],
      })

  const syntax = text.importAtTop(`cats.syntax.all.${isScala3 ? '*' : '_'}`)
  return candidates.flatMap((each) => [
    { ...each, group: each.title },
    { ...each, group: each.title, edits: [syntax, ...each.edits] },
  ])
}
