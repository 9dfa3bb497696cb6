// Errors that a definition decides: assignments, bounds and kinds.
import type { Defined } from '../../typechecker/facts/problems'
import { capitalised, counted, quote } from '../sentences'
import { comparisonsIn } from '../variance/facts'
import type { Diagnosis, Subject } from './diagnosis'
import { clashOf } from './mismatch/clash'
import { whyNotSubtype } from './mismatch/subtypes'
import { problemOf } from './problems'
import { originAt, typeName } from './wording'

export function diagnoseAssignment(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'assignment')
  if (!problem) return undefined
  const { target, isField } = problem
  const sort = new Map<Defined['sort'], string>([
    ['val', isField && target.owner ? `a \`val\` of ${quote(target.owner)}` : 'a `val`'],
    ['parameter', 'a parameter'],
    ['class-parameter', `a parameter of the class ${quote(target.owner)}`],
    ['def', 'a method'],
  ]).get(target.sort)
  if (!sort) return undefined
  return {
    cause: 'assignment-to-val',
    words: `${quote(target.name)} is ${sort}, so it cannot be given a new value. Only a \`var\` can.`,
    origin: originAt(target, 'This is not a `var`.'),
  }
}

export function diagnoseWrittenBound(subject: Subject): Diagnosis | undefined {
  const { diagnostic, compilation, kind } = subject
  const comparison = comparisonsIn(compilation).find(
    (each) => each.diagnostic === diagnostic.key || each.repeats.includes(diagnostic.key),
  )
  const first = comparison?.diagnostic ?? diagnostic.key
  const { claim } = clashOf(compilation, first)
  if (kind !== 'type-bounds' || !claim || !comparison?.name || !comparison.owner) return undefined
  return {
    cause: 'outside-bound',
    words: `${capitalised(whyNotSubtype(claim))}, which ${quote(comparison.owner)} requires of its type parameter ${quote(comparison.name)}.`,
    echoOf: first === diagnostic.key ? undefined : first,
  }
}

export function diagnoseKind(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'kind')
  if (!problem) return undefined
  const { argument, takes, wanted } = problem
  const needs = `${quote(problem.parameter)} of ${quote(problem.owner)} must be ${wanted === 0 ? 'a complete type' : `a type that takes ${counted(wanted, 'type argument')}`}`
  const holes = argument.arguments.filter(({ form }) => form === 'wildcard').length
  if (holes === 1 && wanted === 1) {
    const names = argument.arguments.map(({ text }) => text)
    const fresh = ['A', 'B', 'C', 'X'].find((name) => !names.includes(name)) ?? 'Hole'
    const filled = argument.arguments.map(({ form, text }) => (form === 'wildcard' ? fresh : text))
    const applied = `${argument.name}[${filled.join(', ')}]`
    const way = subject.isScala3
      ? `Write the type lambda ${quote(`[${fresh}] =>> ${applied}`)}.`
      : `An alias can leave a hole: ${quote(`type With[${fresh}] = ${applied}`)}.`
    return {
      cause: 'wildcard-for-hole',
      words: `The ${subject.isScala3 ? '`?`' : '`_`'} in ${typeName(argument)} is a wildcard, and not a hole to fill, so this is a complete type, but ${needs}. ${way}`,
    }
  }
  const is = takes === 0 ? 'is a complete type' : `takes ${counted(takes, 'type argument')}`
  return { cause: 'other-kind', words: `${typeName(argument)} ${is}, but ${needs}.` }
}
