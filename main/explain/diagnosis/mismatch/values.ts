// Mismatches between particular types and values.
import { listed } from '../../../shared/words'
import { quote } from '../../sentences'
import { haveSameClass, isJavaCollection, isNumber, isScala, isString } from '../type-trees'
import { excerptOf, typeName } from '../wording'
import { problemsOf } from '../problems'
import type { MismatchRule } from './context'

export const swappedArguments: MismatchRule = (mismatch) => {
  const { swappedWith, expectedBy, it, needs, subject, diagnostic } = mismatch
  if (!swappedWith || !expectedBy) return undefined
  const excerpt = excerptOf(subject.code, { span: swappedWith })
  const first = problemsOf(subject.compilation, 'mismatch').find(
    (each) => each.diagnostic < diagnostic && each.value?.span.from === swappedWith.from,
  )
  return {
    cause: 'swapped-arguments',
    words: `${it} and ${excerpt ? quote(excerpt) : 'another argument'} are in each other's places: ${needs}.`,
    origin: { span: swappedWith, why: 'This argument fits the other parameter.' },
    echoOf: first?.diagnostic,
  }
}

/** The argument went to a parameter that the learner did not write, or does not see. */
export const hiddenParameter: MismatchRule = ({
  expectedBy,
  value,
  found,
  required,
  it,
  has,
  subject,
}) => {
  if (expectedBy?.place !== 'argument' || !value) return undefined
  const [format] =
    /^\}?(%[-#+ 0,(.\d]*[a-zA-Z])/.exec(subject.code.slice(value.span.to))?.slice(1) ?? []
  if (expectedBy.name === 'f' && format)
    return {
      cause: 'other-format',
      words: `The format ${quote(format)} is not for a value of this type: ${has}.`,
    }
  return expectedBy.isImplicit && found.isStandard && !haveSameClass(found, required)
    ? {
        cause: 'taken-as-implicit-argument',
        words: `${it} is taken as the implicit argument of ${quote(expectedBy.name)}, which must be ${typeName(required)}, because that list comes before any argument for its result.`,
      }
    : undefined
}

export const otherFieldNames: MismatchRule = ({ found, required, needs }) => {
  const [given, wanted] = [found, required].map((type) =>
    /^scala\.NamedTuple\b/.test(type.fullName)
      ? type.arguments[0]?.arguments.map(({ text }) => quote(text.replaceAll('"', '')))
      : undefined,
  )
  if (!given || !wanted || given.join() === wanted.join()) return undefined
  return {
    cause: 'other-field-names',
    words: `This named tuple has the fields ${listed(given)}, but ${needs}, which has ${listed(wanted)}, in that order.`,
  }
}

export const stuckMatchType: MismatchRule = (mismatch) => {
  const { stuck, required, expectedBy, diagnostic, subject } = mismatch
  if (!stuck) return undefined
  const [type, selector] = [quote(stuck.type), typeName(stuck.selector)]
  if (!stuck.pattern)
    return {
      cause: 'match-type-has-no-case',
      words: `No case of the match type ${type} is for ${selector}: it is not ${listed(stuck.ruledOut.map(quote), 'or')}.`,
    }
  const pattern = typeName(stuck.pattern)
  const reason = {
    abstract: `${selector} is not known here, and may or may not be ${pattern}`,
    wider: `a value of type ${selector} may or may not be ${pattern}`,
    overlaps: `one class could extend both ${selector} and ${pattern}`,
    'no-case': '',
  }[stuck.reason]
  if (
    stuck.reason === 'abstract' &&
    expectedBy?.place === 'result' &&
    required.text === stuck.type
  ) {
    const first = problemsOf(subject.compilation, 'mismatch').find(
      (each) => each.stuck && each.expectedBy?.span?.from === expectedBy.span?.from,
    )
    const cases = listed(stuck.patterns.map((each) => quote(each.replaceAll(/\b_\b/g, '?'))))
    return {
      cause: 'match-type-is-stuck',
      words: `The body of ${quote(expectedBy.name)} is not a \`match\` with the same cases as the match type ${type}, so the compiler cannot tell which result type each part must have. Such a \`match\` is on a value of type ${selector}, and has one type pattern with no guard for each of ${cases}, in that order.`,
      echoOf: first?.diagnostic === diagnostic ? undefined : first?.diagnostic,
    }
  }
  return {
    cause: 'match-type-is-stuck',
    words: `The match type ${type} cannot get past its case for ${pattern}, because ${reason}. A case is passed only if the two types can have no value in common.`,
  }
}

export const particularTypes: MismatchRule = (mismatch) => {
  const { found, required, value, expectedBy, relations, diagnosticKind, it, has, needs } = mismatch
  switch (diagnosticKind) {
    case 'mismatch-null':
      return {
        cause: 'null-for-value-type',
        words: `\`null\` is not a value of type ${typeName(required)}. An \`Option\` can say that a value is missing.`,
      }
    case 'mismatch-needs-reference':
      return {
        cause: 'not-a-reference',
        words: `${has}, which is not known to be a reference type, but ${needs}.`,
      }
    case 'mismatch-too-narrow':
      return {
        cause: 'no-room-in-type',
        words: `${has}, but ${needs}, which allows no other value.`,
      }
    case 'mismatch-companion':
      return {
        cause: 'companion-for-instance',
        words: `${it} on its own is the companion object, and not an instance of the class, but ${needs}.`,
      }
    case 'mismatch-number':
      return {
        cause: 'number-would-lose-digits',
        words: `${has}, but ${needs}, and Scala does not narrow ${typeName(found)} to ${typeName(required)} by itself.`,
      }
    case 'mismatch-text-for-number':
      return {
        cause: 'text-for-number',
        words: `${it} is a \`String\`, but ${needs}, and text is never a number, even when it holds digits.`,
      }
    case 'structural-call':
      return {
        cause: 'structural-member',
        words:
          'This member belongs to a structural type, so it is looked up by reflection, which Scala 3 does only with `import scala.reflect.Selectable.reflectiveSelectable`.',
      }
  }
  const quotes = 'Single quotes make a `Char`, and double quotes a `String`.'
  const both = [found, required]
  if (both.some(isString) && both.some((type) => isScala(type, 'Char')))
    return {
      cause: 'char-and-string',
      words: `${has}, but ${needs}. ${value?.form === 'literal' ? quotes : 'A `Char` is a single character, and a `String` is a text of any length.'}`,
    }
  if (both.some(isJavaCollection) && both.some(({ isIterable }) => isIterable))
    return {
      cause: 'java-collection',
      words: `The collections of Java and those of Scala are different types: ${has}, but ${needs}.`,
    }
  if (
    expectedBy?.place === 'condition' &&
    (found.isContainer || found.isIterable || isString(found)) &&
    !relations.includes('content-fits')
  )
    return {
      cause: 'value-for-condition',
      words: `${has}, but ${needs}: Scala does not count an empty value as false, or any other as true.`,
    }
  if (isNumber(found) && isScala(required, 'Boolean'))
    return {
      cause: 'number-for-boolean',
      words: `${has}, but ${needs}, and a number is never true or false in Scala.`,
    }
  if (isNumber(found) && isString(required))
    return {
      cause: 'number-for-text',
      words: `${has}, but ${needs}, and Scala does not turn a number into text by itself.`,
    }
  const [given, wanted] = [found.arguments.length, required.arguments.length]
  if (found.form === 'tuple' && required.form === 'tuple' && given !== wanted)
    return {
      cause: 'tuple-size',
      words: `${it} is a tuple of ${given} values, but ${needs}, which has ${wanted}.`,
    }
  if (found.form !== 'tuple' || required.form === 'tuple') return undefined
  const fitting = found.arguments.flatMap(({ text }, at) => (text === required.text ? at + 1 : []))
  const part = fitting.length === 1 ? ` Its part ${quote(`_${fitting[0]}`)} has that type.` : ''
  const map = (value?.source ?? value)?.receiverType
  const isEntry =
    map?.isStandard &&
    map.isIterable &&
    map.name.endsWith('Map') &&
    map.arguments.every(({ text }, at) => text === found.arguments[at]?.text)
  const what = isEntry
    ? `a whole entry of the map, a tuple ${typeName(found)} of a key and its value`
    : `a tuple, ${typeName(found)}`
  return { cause: 'tuple-for-value', words: `${it} is ${what}, but ${needs}.${part}` }
}
