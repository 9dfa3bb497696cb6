// Comparisons that the compiler refuses, or warns of.
import { tokenize } from '../../shared/lexer'
import { shortenTypeNames } from '../../shared/type-names'
import { quote } from '../sentences'
import type { Diagnosis, Subject } from './diagnosis'

const refused = /^Values of types (.+?) and (.+?) cannot be compared with/
const constant =
  /^comparing (?:case class )?values of types (.+?) and (.+?) using .* always yield (true|false)/
const unrelated = /^(\S+) and (\S+) are unrelated: they will (most likely never|never) compare/

const named = (type: string): string => quote(shortenTypeNames(type))

/** Only strict equality refuses to compare a type with itself. */
export function diagnoseStrictEquality({ diagnostic, code }: Subject): Diagnosis | undefined {
  const [, left, right] = refused.exec(diagnostic.message) ?? []
  if (!left || !right) return undefined
  const isSame = left === right
  if (!isSame && ![...tokenize(code)].some(({ text }) => text === 'strictEquality'))
    return undefined
  const needs = isSame
    ? `two values of type ${named(left)} needs a given ${named(`CanEqual[${left}, ${right}]`)}`
    : `${named(left)} with ${named(right)} needs a given \`CanEqual\` for those two types`
  return {
    cause: 'missing-can-equal',
    words: `Under \`strictEquality\`, comparing ${needs}, and there is none.`,
  }
}

export function diagnoseComparison({ diagnostic: { message } }: Subject): Diagnosis | undefined {
  const [, left, right, verdict] =
    refused.exec(message) ?? constant.exec(message) ?? unrelated.exec(message) ?? []
  if (!left || !right || left === right) return undefined
  const both = `${named(left)} and ${named(right)}`
  const words = !verdict
    ? `The two sides have different types, ${both}, and Scala 3 does not allow a comparison between these two.`
    : verdict.endsWith('never')
      ? `${both} are unrelated types, so a value of one will ${verdict} equal a value of the other.`
      : `The two sides have the types ${both}, so this comparison is always \`${verdict}\`.`
  return { cause: 'compares-other-types', words }
}
