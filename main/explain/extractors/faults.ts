// What is wrong with one pattern. The plain words and the steps both say it this way.
import { shortenTypeNames } from '../../shared/type-names'
import type { Pattern, PatternMessage, PatternSite } from '../../typechecker/facts/extractors'
import type { Origin } from '../explanation'
import { counted, quoteInFull } from '../sentences'
import { misalignment } from './extractor'
import { isValOrFor } from './places'
import { excerpt } from './wording'

export interface Fault {
  cause: string
  words: string
  origin?: Origin
}

interface Faulty {
  pattern: Pattern
  says: PatternMessage['says']
  /** The pattern as written. */
  text: string
  site: PatternSite
}

type Rule = (faulty: Faulty) => Fault | undefined

/** Such a message is about what may happen at run time. The pattern itself is well typed. */
export const isOnlyAboutRunTime = ({ says }: PatternMessage): boolean =>
  says === 'unchecked' || says === 'refutable'

export function faultOf(
  pattern: Pattern,
  says: PatternMessage['says'],
  site: PatternSite,
  code: string,
): Fault | undefined {
  const faulty = { pattern, says, site, text: excerpt(code, pattern.span) }
  if (says === 'unchecked') return erasedTest(pattern)
  if (says === 'refutable') return neverMatches(pattern)
  return rules.map((rule) => rule(faulty)).find(Boolean)
}

const variableInAlternative: Rule = ({ pattern: { binds }, says }) => {
  if (says !== 'variable-in-alternative' || !binds) return undefined
  return (
    hiddenValue(binds, 'Patterns that are joined by `|` may not make one.') ?? {
      cause: 'variable-in-alternative',
      words: `${quoteInFull(binds.name)} makes a new variable, and patterns that are joined by \`|\` may not, because it would have no value when another side matches.`,
    }
  )
}

/** For a variable that is called like an existing value. `effect` is a sentence. */
export function hiddenValue(
  { name, hides }: NonNullable<Pattern['binds']>,
  effect: string,
): Fault | undefined {
  return (
    hides && {
      cause: 'lower-case-name-binds',
      words: `A lower-case name in a pattern makes a new variable, so ${quoteInFull(name)} is not compared with the existing ${quoteInFull(name)}. ${effect} To compare with a \`val\`, put its name in backticks.`,
      origin: { span: hides, why: `The pattern does not use this ${quoteInFull(name)}.` },
    }
  )
}

const unknownName: Rule = ({ pattern: { kind, name }, says, text, site }) => {
  if (says !== 'not-found') return undefined
  if (kind === 'extractor' && name && !name.includes('.'))
    return {
      cause: 'unknown-extractor',
      words: `A pattern needs a case class, or an object with an \`unapply\`, and none called ${quoteInFull(name)} is in scope.`,
    }
  if (kind !== 'stable' || !/^\p{Lu}[^.]*$/u.test(text)) return undefined
  const defines = isValOrFor(site.form)
  return {
    cause: 'capital-name-compares',
    words: `${quoteInFull(text)} starts with a capital, so the pattern compares with an existing value of that name, and none is in scope.${defines ? ' Only a name that starts in lower case makes a new variable here.' : ''}`,
  }
}

const noExtractor: Rule = ({ pattern: { kind, lacksUnapply, name }, says }) =>
  kind === 'extractor' && name && (lacksUnapply || says === 'no-extractor')
    ? {
        cause: 'no-unapply',
        words: `${quoteInFull(name)} is not a case class or an object with an \`unapply\` or \`unapplySeq\`, so it cannot take a value apart.`,
      }
    : undefined

const unreadableResult: Rule = ({ pattern: { extractor, name = '' }, says }) => {
  if (extractor?.convention === 'invalid')
    return {
      cause: 'unusable-unapply-result',
      words: `${quoteInFull(`${name}.${extractor.method}`)} returns ${quoteInFull(extractor.result ?? '')}, and a pattern cannot use that. ${extractor.method === 'unapply' ? 'It needs a result such as a `Boolean` or an `Option`, which says whether the value matches.' : 'It needs a result such as an `Option` of a `Seq`.'}`,
    }
  const path = /^(\p{Ll}.*)\./u.exec(name)?.[1]
  return path && says === 'unreadable-result'
    ? {
        cause: 'unstable-extractor',
        words: `The compiler cannot tell which ${quoteInFull(name)} is meant. This happens when ${quoteInFull(path)} is a \`def\` or a \`var\` and so may differ each time. A \`val\` is the same each time.`,
      }
    : undefined
}

/** It needs no message: Scala 3 gathers surplus sub-patterns into a tuple, and objects only later. */
export function wrongCount(pattern: Pattern): Fault | undefined {
  const words = pattern.extractor && misalignment(pattern, pattern.extractor)
  const isOwn = pattern.extractor?.convention !== 'case-class'
  return words
    ? { cause: isOwn ? 'unapply-gives-other-count' : 'other-field-count', words }
    : undefined
}

const objectCompared: Rule = ({ pattern: { hasUnapply }, says, text }) =>
  hasUnapply && says === 'incompatible' ? withoutParentheses(text) : undefined

const otherTypeArgument: Rule = ({ pattern: { ancestor, input, name, test }, says, text }) => {
  if (!ancestor || !input || says !== 'incompatible') return undefined
  const extension = `${quoteInFull(name ?? test?.type ?? text)} extends ${quoteInFull(ancestor.type)}`
  const parameter = ancestor.classParameter
  return parameter
    ? {
        cause: 'class-parameter-not-refined',
        words: `${quoteInFull(parameter.name)} is a type parameter of the class ${quoteInFull(parameter.owner)}, and in Scala 2 a pattern can only narrow the type parameters of a method. ${extension}, so this case needs to narrow ${quoteInFull(parameter.name)} in ${quoteInFull(input)}.`,
      }
    : {
        cause: 'pattern-of-other-type-argument',
        words: `${extension}, but the value has type ${quoteInFull(input)}.`,
      }
}

const otherValue: Rule = ({ pattern: { kind, input, parts }, says, text }) => {
  if (!input || says !== 'incompatible') return undefined
  if (kind === 'tuple') return notTuple(input, parts)
  if (kind !== 'literal' && kind !== 'stable') return undefined
  return kind === 'literal' && input.startsWith('Option[')
    ? {
        cause: 'literal-for-option',
        words: `${quoteInFull(text)} is compared with the whole ${quoteInFull(input)}, not with what it holds: a pattern such as \`Some(…)\` looks inside.`,
      }
    : {
        cause: 'pattern-of-other-type',
        words: `${valueOf(input)}, so it cannot be compared with ${quoteInFull(text)}, which has another type.`,
      }
}

/** No class can be both the input's and the pattern's. */
function unrelatedType({ input, test, kind, parts }: Pattern): Fault | undefined {
  if (!input || test?.relation !== 'unrelated') return undefined
  if (kind === 'tuple') return notTuple(input, parts)
  if (test.classes[0] === 'scala.collection.immutable.::')
    return {
      cause: 'cons-on-other-sequence',
      words: `\`::\` matches only a \`List\`, and this value has type ${quoteInFull(shortenTypeNames(input))}.`,
    }
  // An extractor's type arguments are the compiler's own, and mean nothing here.
  const type = kind === 'extractor' && test.erased ? test.erased.name : shortenTypeNames(test.type)
  return {
    cause: 'pattern-of-other-type',
    words: `${valueOf(input)}, so it can never be the ${quoteInFull(type)} that this pattern asks for.`,
  }
}

/** The first part whose class the value cannot have. */
export function neverMatches(pattern: Pattern): Fault | undefined {
  if (pattern.kind === 'alternatives') return undefined
  return unrelatedType(pattern) ?? pattern.parts.map(neverMatches).find(Boolean)
}

function notTuple(input: string, parts: Pattern[]): Fault {
  const words = `${valueOf(input)}, which is not a tuple of ${counted(parts.length, 'element')}.`
  return { cause: 'pattern-of-other-type', words }
}

const valueOf = (input: string): string =>
  `The value has type ${quoteInFull(shortenTypeNames(input))}`

export function withoutParentheses(name: string): Fault {
  return {
    cause: 'extractor-without-parentheses',
    words: `Without parentheses, the object ${quoteInFull(name)} itself is compared with the value. To use its extractor, write ${quoteInFull(`${name}()`)}, with a sub-pattern inside for each part that it gives.`,
  }
}

function erasedTest({ test }: Pattern): Fault | undefined {
  if (!test?.erased) return undefined
  const [type, name] = [quoteInFull(test.type), quoteInFull(test.erased.name)]
  return test.erased.part === 'arguments'
    ? {
        cause: 'erased-type-argument',
        words: `The type arguments of ${type} are erased at run time, so this pattern tests only for ${name}. It also matches ${name} with other type arguments.`,
      }
    : {
        cause: 'erased-type-parameter',
        words: `What ${name} stands for is erased at run time, so this pattern cannot test for it, and also matches values of other types.`,
      }
}

/** The first that applies is the cause. */
const rules: Rule[] = [
  variableInAlternative,
  unknownName,
  noExtractor,
  unreadableResult,
  ({ pattern }) => wrongCount(pattern),
  objectCompared,
  otherTypeArgument,
  otherValue,
  ({ pattern, says }) => (says === 'incompatible' ? unrelatedType(pattern) : undefined),
]
