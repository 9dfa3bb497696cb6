// A lambda with more or fewer parameters than the function that is needed.
import { isSameSpan } from '../../shared/spans'
import { listed } from '../../shared/words'
import { capitalised, counted, quote } from '../sentences'
import { SourceText } from '../source-text'
import type { Diagnosis, Subject } from './diagnosis'
import { problemOf, problemsOf } from './problems'
import { parametersOf } from './type-trees'
import { nameOf, typeName } from './wording'

export function otherParameterCount(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'parameter-count')
  if (!problem) return undefined
  const { lambda, takes, required, expectedBy } = problem
  const wanted = parametersOf(required)
  // Scala 2 has a rule of its own for one tuple, which other words explain.
  const isTuple = wanted.length === 1 && wanted[0]?.form === 'tuple'
  if (isTuple && !subject.isScala3 && takes === wanted[0]?.arguments.length) return undefined
  const first = problemsOf(subject.compilation, 'parameter-count').find((each) =>
    isSameSpan(each.lambda.span, lambda.span),
  )
  const echoOf = first === problem ? undefined : first?.diagnostic
  const it = nameOf(subject.code, lambda)
  const callee = expectedBy?.place === 'argument' ? expectedBy.name : undefined
  const isStandard = expectedBy?.receiver?.isIterable && expectedBy.receiver.isStandard
  const has = `${it} takes ${counted(takes, 'parameter')}`
  const words = new SourceText(subject.code).outermost(lambda.span).map(({ text }) => text)
  const compares = takes === 2 && words.some((word) => /^(?:[<>]=?|compare(?:To)?)$/.test(word))

  if (isStandard && callee && /^(?:sort|max|min)By$/.test(callee) && compares)
    return {
      cause: 'comparison-for-key',
      words: `${quote(callee)} needs a function that takes one element and gives the value to order by, but ${it} compares two elements.${callee === 'sortBy' ? ' `sortWith` takes a comparison.' : ''}`,
      echoOf,
    }
  if (isStandard && callee === 'sortWith' && takes === 1)
    return {
      cause: 'key-for-comparison',
      words: `\`sortWith\` needs a function that compares two elements, but ${has}. \`sortBy\` takes a function of one element that gives the value to order by.`,
      echoOf,
    }

  const areKnown = wanted.length > 0 && wanted.every(({ form }) => form !== 'unsolved')
  const types = areKnown && !isTuple ? `: ${listed(wanted.map(typeName))}` : ''
  const needs = `the function that ${callee ? `${quote(callee)} needs` : 'is needed here'} takes ${isTuple ? 'one tuple' : wanted.length || 'none'}${types}`
  if (words.includes('=>'))
    return { cause: 'parameter-count', words: capitalised(`${has}, but ${needs}.`), echoOf }
  const twice =
    wanted.length > 0 && wanted.length < takes && !isTuple
      ? ' A parameter that is used twice needs a name.'
      : ''
  return {
    cause: 'placeholder-count',
    words: `Each \`_\` is a parameter of its own, so ${has}, but ${needs}.${twice}`,
    echoOf,
  }
}
