// Errors that a definition decides: assignments, overrides, missing bodies, bounds and kinds.
import type { Defined } from '../../typechecker/facts/problems'
import { capitalised, counted, listed, quote } from '../sentences'
import { comparisonsIn } from '../variance/facts'
import type { Diagnosis, Subject } from './diagnosis'
import { clashOf } from './mismatch/clash'
import { whyNotSubtype } from './mismatch/subtypes'
import { problemOf } from './problems'
import { originAt, typeName } from './wording'

const mostListed = 4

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

export function diagnoseOverride(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'override')
  if (!problem) return undefined
  const { member, inherited, similar, results } = problem
  const name = quote(member.name)
  const [parent] = inherited
  const origin = originAt(parent ?? similar, 'The parent declares this.')
  if (subject.kind === 'override-type')
    return (
      results &&
      parent && {
        cause: 'other-result-in-override',
        words: `${name} has type ${typeName(results[0])} here, but ${quote(parent.owner)} promises ${typeName(results[1])}. An override may only keep that type or make it narrower.`,
        origin,
      }
    )
  if (parent)
    return {
      cause: 'other-parameters-in-override',
      words: `${quote(member.signature)} overrides nothing, because its parameters differ from those of ${listed(inherited.map(inOwner))}. Their types must be the same.`,
      origin,
    }
  return similar
    ? {
        cause: 'misspelt-override',
        words: `${name} overrides nothing, because ${quote(similar.owner)} spells it ${quote(similar.name)}.`,
        origin,
      }
    : {
        cause: 'nothing-to-override',
        words: `${name} is marked \`override\`, but no parent of this class has a member of that name.`,
      }
}

export function diagnoseUnimplemented(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'unimplemented')
  if (!problem) return undefined
  const name = problem.name ? quote(problem.name) : 'This instance'
  const tried = problem.missing.find(({ attempt }) => attempt)
  if (tried?.attempt) {
    const { declaration, attempt } = tried
    const isSameName = attempt.name === declaration.name
    return {
      cause: isSameName ? 'other-parameters-in-override' : 'misspelt-override',
      words: `${name} does not define ${inOwner(declaration)}, because its own ${quote(attempt.signature)} ${isSameName ? 'has other parameters' : 'is spelled differently'}.`,
      origin: originAt(attempt, `This does not define ${quote(declaration.signature)}.`),
    }
  }
  const declarations = problem.missing.map(({ declaration }) => declaration)
  const shown = declarations.slice(0, mostListed).map(({ signature }) => quote(signature))
  const more = declarations.length - shown.length
  const owners = [...new Set(declarations.map(({ owner }) => owner))]
  const from = owners.includes(problem.name)
    ? 'which has no body. Only a trait or an abstract class may leave a member without one'
    : `which it inherits without a body from ${listed(owners.map(quote))}`
  return {
    cause: 'member-not-defined',
    words: `${name} does not define ${listed([...shown, ...(more > 0 ? [`${more} more`] : [])])}, ${from}.`,
    origin: originAt(declarations[0], 'This has no body.'),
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

function inOwner({ signature, owner }: Defined): string {
  return `${quote(signature)} in ${quote(owner)}`
}
