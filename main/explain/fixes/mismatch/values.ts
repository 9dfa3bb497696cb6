// Fixes for a plain value of another type.
import { insertAt, replace, wrap } from '../../../shared/edits'
import type { TypeTree } from '../../../typechecker/facts/problems'
import { isNumber, isScala, isString } from '../../diagnosis/type-trees'
import { nameOf, typeName } from '../../diagnosis/wording'
import { quote } from '../../sentences'
import type { Candidate } from '../candidate'
import { literalAs } from '../literals'
import { withSources, type MismatchProposer } from './context'

export const swapArguments: MismatchProposer = ({ value, swappedWith, text }) =>
  swappedWith
    ? [
        {
          title: 'Swap the two arguments',
          meaning: 'Each value goes to the parameter that has its type.',
          edits: [
            replace(value.span, text.text(swappedWith)),
            replace(swappedWith, text.text(value.span)),
          ],
        },
      ]
    : []

export const retypeLiteral: MismatchProposer = ({ value, required, text }) =>
  withSources(value).flatMap(({ form, span }) => {
    const written = text.text(span)
    const literal = form === 'literal' && literalAs(written, required)
    if (!literal) return []
    return {
      title: `Write ${quote(literal)} in place of ${quote(written)}`,
      meaning: `The value has type ${typeName(required)} from the start.`,
      edits: [replace(span, literal)],
    }
  })

export const convertValue: MismatchProposer = ({ value, found, required, cause, text }) => {
  const it = nameOf(text.code, value)
  const append = (call: string, meaning: string): Candidate[] => [
    { title: `Convert ${it} with ${quote(call)}`, meaning, edits: text.append(value.span, call) },
  ]
  if (found.form === 'tuple')
    return found.arguments.flatMap((part, index) =>
      part.text === required.text
        ? {
            title: `Take part ${index + 1} of the tuple: ${quote(`._${index + 1}`)}`,
            meaning: 'The other parts are not used here.',
            edits: text.append(value.span, `._${index + 1}`),
          }
        : [],
    )
  if (cause === 'value-for-condition')
    return append('.nonEmpty', 'The test is true if there is something in it.')
  if (value.form === 'literal') return []
  const isPlain = (type: TypeTree): boolean => isNumber(type) || isScala(type, 'Boolean')
  if (isString(found) && isPlain(required))
    return append(
      `.to${required.name}`,
      `The text is read as ${typeName(required)} when the program runs, which throws an exception if it is not one.`,
    )
  if (
    isString(required) &&
    (isPlain(found) || isScala(found, 'Char', 'math.BigInt', 'math.BigDecimal'))
  )
    return append('.toString', 'The value is turned into its text.')
  if (isString(required) && found.name === 'StringBuilder')
    return append('.toString', 'It gives the text that has been built so far.')
  if (
    isString(required) &&
    found.isIterable &&
    found.arguments.some((part) => isScala(part, 'Char'))
  )
    return append('.mkString', 'The characters are joined into one text.')
  if (isNumber(found) && isScala(required, 'Boolean'))
    return [
      {
        title: `Compare ${it} with zero`,
        meaning: 'The test is true for every number but zero.',
        edits: [insertAt(value.span.to, ' != 0')],
      },
    ]
  return []
}

export const applyToResult: MismatchProposer = ({ value, cause, text }) => {
  const list = cause === 'taken-as-implicit-argument' && text.bracketsAround(value.span)
  const meaning = 'The compiler finds the implicit argument, and your argument goes to the result.'
  return list ? [{ title: 'Write `.apply`', meaning, edits: [insertAt(list.from, '.apply')] }] : []
}

export const constructOpaque: MismatchProposer = ({ value, required, relations }) =>
  relations.includes('fits-underlying')
    ? [
        {
          title: `Make the value with ${quote(`${required.name}(...)`)}`,
          meaning: `The \`apply\` of ${quote(required.name)} decides what becomes of it.`,
          edits: wrap(value.span, `${required.name}(`, ')'),
        },
      ]
    : []

export const makeInstance: MismatchProposer = ({ value, relations, text, isScala3 }) => {
  if (!relations.includes('instance-fits')) return []
  const name = text.text(value.span)
  const makers = [wrap(value.span, '', '()'), ...(isScala3 ? [] : [wrap(value.span, 'new ', '')])]
  return makers.map((edits) => ({
    title: `Make an instance of ${quote(name)}`,
    meaning: 'A new value of the class is used in place of its companion object.',
    edits,
  }))
}
