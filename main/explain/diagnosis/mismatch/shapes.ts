// Mismatches in which the value has the wrong shape: none at all, a layer too many, a function.
import type { Mismatch } from '../../../typechecker/facts/problems'
import { counted, quote } from '../../sentences'
import { plusOnCollection } from '../members/operators'
import { areLayersSwapped, isOption, isScala, parametersOf } from '../type-trees'
import { whyUnit } from '../unit'
import { excerptOf, originAt, typeName, whyNotItsContent } from '../wording'
import type { MismatchRule } from './context'
import { joinsAsText } from './kind'

export const noValue: MismatchRule = ({ found, required, value, needs, expectedBy, subject }) => {
  if (!isScala(found, 'Unit') || !value || required.form === 'function') return undefined
  const because = (cause: string, reason: string, advice = ''): ReturnType<MismatchRule> => ({
    cause,
    words: `${reason}, but ${needs}. ${advice}`,
  })
  if (value.isFor)
    return because('for-without-yield', 'This `for` has no `yield`, so it gives no value')
  switch (value.form) {
    case 'if':
      return because(
        'if-without-else',
        'This `if` has no `else`, so it gives no value when its condition is false',
      )
    case 'block':
      return because(
        'block-without-result',
        'This block ends with a definition, so it gives no value',
        'The value of a block is its last expression.',
      )
    case 'case':
      return because('block-without-result', 'This case has no body, so it gives no value')
    case 'loop':
      return because('loop-gives-unit', 'A `while` loop gives no value')
    case 'assignment':
      return expectedBy?.place === 'condition' || isScala(required, 'Boolean')
        ? because('assignment-for-test', 'One `=` assigns, and gives no value', '`==` compares.')
        : because('assignment-gives-unit', 'An assignment gives no value')
  }
  const why = whyUnit(value, subject.code)
  if (why) return { cause: why.cause, words: `${why.reason}, but ${needs}.`, origin: why.origin }
  if (!value.name) return undefined
  const verb = value.form === 'call' || value.definition?.sort === 'def' ? 'returns' : 'has type'
  const words = `${quote(value.name)} ${verb} \`Unit\`, which holds no information, but ${needs}.`
  return { cause: 'unit-result', words, origin: originAt(value.definition, 'This gives `Unit`.') }
}

export const addsWithoutPlus: MismatchRule = (mismatch) => {
  const receiver = mismatch.expectedBy?.receiver
  if (!receiver || !joinsAsText(mismatch)) return undefined
  const fallback = 'Scala 2 then tries the `+` that joins strings, and so asks for a `String`.'
  if (receiver.form === 'parameter')
    return {
      cause: 'arithmetic-on-type-parameter',
      words: `${typeName(receiver)} is a type parameter, and the compiler does not know that it has a \`+\`. ${fallback}`,
    }
  if (receiver.isIterable) return plusOnCollection(receiver)
  const left = `The value before \`+\` has type ${typeName(receiver)}`
  return receiver.isContainer
    ? {
        cause: 'member-inside-container',
        words: `${left}, ${whyNotItsContent(receiver)}, and so has no \`+\`. ${fallback}`,
      }
    : { cause: 'no-such-member', words: `${left}, which has no \`+\` of its own. ${fallback}` }
}

export const mixedGenerators: MismatchRule = ({ expectedBy, found, required }) => {
  const first = expectedBy?.place === 'generator' ? expectedBy.receiver : undefined
  if (!first || found.fullName === required.fullName || found.form !== 'class') return undefined
  const kind = required.isIterable ? 'a collection' : `${quote(required.name)} too`
  const both = [first, found]
  const isFutureAndOption =
    both.some(isOption) && both.some((type) => isScala(type, 'concurrent.Future'))
  return {
    cause: isFutureAndOption ? 'future-mixed-with-option' : 'mixed-generators',
    words: `This \`for\` mixes ${quote(first.name)} and ${quote(found.name)}: after a generator of ${quote(first.name)}, each later one must give ${kind}.`,
    origin: expectedBy?.span && {
      span: expectedBy.span,
      why: `This makes the \`for\` work with ${quote(first.name)}.`,
    },
  }
}

/** The standard operators that add one element, each with the one that adds many. */
const joiningOperators = new Map([
  ['::', '++'],
  ['+:', '++'],
  [':+', '++'],
  ['+=', '++='],
])

export const layerTooMany: MismatchRule = (mismatch) => {
  const { found, required, value, expectedBy, relations, has, needs, subject } = mismatch
  if (!relations.includes('content-fits') || found.form !== 'class') return undefined
  const name = quote(found.name)
  const isInSame = found.isContainer && expectedBy?.receiver?.fullName === found.fullName
  const nests = `so the result would be one ${name} inside another`
  if (isInSame && expectedBy.place === 'lambda-result' && expectedBy.name === 'map')
    return {
      cause: 'map-for-flatmap',
      words: `The function for \`map\` returns ${typeName(found)}, ${nests}. \`flatMap\` gives a single layer.`,
    }
  if (isInSame && expectedBy.place === 'yield')
    return {
      cause: 'yield-of-container',
      words: `This \`for\` yields ${typeName(found)}, ${nests}. One more generator takes the value out.`,
    }
  if (found.fullName === required.fullName) {
    if (found.arguments.at(-1)?.fullName !== found.fullName) return undefined
    const advice =
      value?.name === 'map' && !value.isFor && found.isContainer
        ? '`flatMap` in place of `map` gives a single layer.'
        : ''
    return {
      cause: 'nested-container',
      words: `There is one ${name} too many: ${has}, but ${needs}. ${advice}`,
    }
  }
  if (expectedBy?.isRepeated && expectedBy.place === 'argument' && found.isIterable) {
    const spread = value && excerptOf(subject.code, value)
    const advice = spread
      ? `${quote(spread + (subject.isScala3 ? '*' : ': _*'))} passes its elements one by one.`
      : ''
    return {
      cause: 'collection-for-repeated-parameter',
      words: `${quote(expectedBy.name)} takes any number of separate ${typeName(required)} arguments, but ${has}, which counts as a single one. ${advice}`,
      origin: expectedBy.span && { span: expectedBy.span, why: 'This takes separate arguments.' },
    }
  }
  const joining = expectedBy?.receiver?.isStandard && joiningOperators.get(expectedBy.name)
  if (joining && expectedBy.place === 'argument' && found.isIterable)
    return {
      cause: 'collection-for-element',
      words: `${quote(expectedBy.name)} adds one element, which must be ${typeName(required)} here, but ${has}, a whole collection. ${quote(joining)} joins two collections.`,
    }
  if (!found.isContainer && found.arguments.length > 1) return undefined
  const advice = isOption(found)
    ? 'Say what happens when there is none, with `getOrElse` or a `match`.'
    : ''
  return {
    cause: 'value-inside-container',
    words: `${has}, ${whyNotItsContent(found)}, but ${needs}. ${advice}`,
  }
}

export const reducesToOtherType: MismatchRule = ({ expectedBy, found, required, has }) => {
  const isReduce = expectedBy?.place === 'lambda-result' && expectedBy.name.startsWith('reduce')
  const element = isReduce && expectedBy.receiver?.isStandard && expectedBy.receiver.arguments[0]
  if (!element || element.text !== required.text || found.text === element.text) return undefined
  return {
    cause: 'reduce-keeps-element-type',
    words: `${quote(expectedBy.name)} has no start value, so it combines the elements into one of their own type, ${typeName(element)}, but ${has}. A fold starts from a value of another type.`,
  }
}

export const layersSwapped: MismatchRule = ({ found, required, has, needs }) => {
  if (!areLayersSwapped(found, required)) return undefined
  return {
    cause: 'layers-swapped',
    words: `The two layers are the wrong way round: ${has}, but ${needs}, with ${quote(required.name)} on the outside.`,
  }
}

export const layerMissing: MismatchRule = (mismatch) => {
  const { found, required, value, expectedBy, relations, it, needs, subject } = mismatch
  const isOther = found.isContainer && required.arguments.at(-1)?.form === 'unsolved'
  const side = eitherSide(mismatch)
  const isFlatMap = expectedBy?.place === 'lambda-result' && expectedBy.name === 'flatMap'
  const fits = side ?? (relations.includes('fits-as-content') || (isFlatMap && !found.isContainer))
  if (!fits || !required.isContainer || isOther) return undefined
  if (isFlatMap) {
    const wanted = required.isIterable ? 'a collection' : quote(required.name)
    return {
      cause: 'flatmap-for-map',
      words: `The function for \`flatMap\` must return ${wanted}, but this one returns a plain ${typeName(found)}. \`map\` is for such a function.`,
    }
  }
  const excerpt = value && excerptOf(subject.code, value)
  const wrapper = isOption(required) ? 'Some' : side
  const advice = wrapper && excerpt ? `Write ${quote(`${wrapper}(${excerpt})`)}.` : ''
  return {
    cause: 'value-not-wrapped',
    words: `${it} is a plain ${typeName(found)}, but ${needs}, and Scala does not wrap a value by itself. ${advice}`,
  }
}

/** The side of an `Either` that has the value's type, if just one has. */
function eitherSide({ found, required }: Mismatch): string | undefined {
  const [isLeft, isRight] = required.arguments.map(({ text }) => text === found.text)
  if (!isScala(required, 'util.Either') || isLeft === isRight) return undefined
  return isLeft ? 'Left' : 'Right'
}

export const functionOrResult: MismatchRule = (mismatch) => {
  const { found, required, value, relations, it, has, needs } = mismatch
  if (found.form === 'function' && relations.includes('result-fits')) {
    const lacks =
      value?.definition?.sort === 'def' && value.name
        ? `${quote(value.name)} is not given ${value.form === 'call' ? 'all ' : ''}its arguments here, so this is a function, ${typeName(found)}`
        : `${it} is a function, ${typeName(found)}, that is not called`
    return { cause: 'function-not-called', words: `${lacks}, but ${needs}.` }
  }
  if (found.form === 'function' && required.form !== 'function')
    return { cause: 'function-for-value', words: `${it} is a function, but ${needs}.` }
  if (found.form === 'function' || required.form !== 'function') return undefined
  return relations.includes('fits-as-result') && value?.form === 'call'
    ? {
        cause: 'result-for-function',
        words: `${it} is the ${typeName(found)} that a call gives, and not a function, but ${needs}.`,
      }
    : { cause: 'value-for-function', words: `${has}, which is not a function, but ${needs}.` }
}

export const otherParameters: MismatchRule = ({ found, required, diagnosticKind, it, needs }) => {
  const takes = (type: typeof found): string => {
    const [only, ...more] = parametersOf(type)
    return only?.form === 'tuple' && more.length === 0
      ? 'one tuple'
      : counted(parametersOf(type).length, 'parameter')
  }
  if (diagnosticKind !== 'mismatch-tupled' && diagnosticKind !== 'function-arity') return undefined
  return {
    cause: diagnosticKind === 'function-arity' ? 'parameter-count' : 'tuple-for-parameters',
    words: `${it} takes ${takes(found)}, but ${needs}, which takes ${takes(required)}.`,
  }
}
