// Mismatches with a type that wraps another: a case class with one field, or an open `G[B]`.
import { quote } from '../../sentences'
import { parametersOf } from '../type-trees'
import { typeName } from '../wording'
import type { MismatchRule } from './context'

export const wrapperClass: MismatchRule = ({ found, required, field, relations, has, needs }) => {
  if (field)
    return {
      cause: 'wrapper-for-field',
      words: `${has}, but ${needs}. ${quote(found.name)} is a separate type that holds such a value in its field ${quote(field)}.`,
    }
  return relations.includes('fits-as-field')
    ? {
        cause: 'field-for-wrapper',
        words: `${has}, but ${needs}. ${quote(required.name)} is a separate type that holds such a value as its only field, and Scala does not wrap a value by itself.`,
      }
    : undefined
}

/** As in `traverse`, whose function must return a `G[B]` for some `G`. */
export const noTypeConstructor: MismatchRule = ({ found, required, expectedBy, subject }) => {
  const areFunctions = [found, required].every(({ form }) => form === 'function')
  if (areFunctions && parametersOf(found).length !== parametersOf(required).length) return undefined
  if (!areFunctions && expectedBy?.place !== 'lambda-result') return undefined
  const result = areFunctions ? found.arguments.at(-1) : found
  const wanted = areFunctions ? required.arguments.at(-1) : required
  // The tree of a type that is still to be inferred has no name, so its form is read in the message.
  const [, open] =
    /required\s*: (?:.* => )?(\??\p{Lu}\[\??\p{Lu}\])$/imu.exec(subject.diagnostic.message) ?? []
  if (!open || result?.form !== 'class' || result.arguments.length > 0) return undefined
  if (wanted?.form === 'class' || (wanted?.form === 'parameter' && wanted.span)) return undefined
  const whose = expectedBy?.name ? `The function for ${quote(expectedBy.name)}` : 'This function'
  return {
    cause: 'result-without-wrapper',
    words: `${whose} returns a plain ${typeName(result)}, but it must return ${quote(open.replaceAll('?', ''))}: a value inside another type, such as an \`Option\` or a \`Future\`.`,
  }
}
