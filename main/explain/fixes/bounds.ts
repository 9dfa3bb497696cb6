// Bounds on the learner's own type parameters.
import { insertAt, replace, type Edit } from '../../shared/edits'
import type { Derivation } from '../../typechecker/facts/derivation'
import { problemOf } from '../diagnosis/problems'
import { quote } from '../sentences'
import type { Candidate, Diagnosed, Proposer } from './candidate'
import { comparisonOf } from './comparison'
import { Declarations, type Declaration, type TypeParameter } from './declarations'
import { SourceText } from '../source-text'

type Operator = '<:' | '>:'

const mostOwners = 3
const finalTypes = 'Byte Short Int Long Float Double Char Boolean String Unit Null Nothing'.split(
  ' ',
)
const containers = 'List Seq Vector Set Iterable IterableOnce Array Option Try Future'.split(' ')

/** For a type parameter that is not known to be a subtype, or a supertype, of what it meets. */
export const proposeBound: Proposer = (subject) => {
  const comparison = comparisonOf(subject)
  if (!comparison || subject.cause === 'arithmetic-on-type-parameter') return []
  const text = new Declarations(subject.code)
  const at = comparison.span.from
  return failingClaims(comparison.derivation).flatMap(({ found, required }) => {
    const [lower] = text.typeParameter(found.text, at) ?? []
    const [upper] = text.typeParameter(required.text, at) ?? []
    if (!lower || lower === upper || !isUsefulBound(required.text, lower.name)) return []
    // A bound can only name what is declared before it.
    return upper && upper.span.from > lower.span.from
      ? [bounded(upper, '>:', found.text, text)]
      : [bounded(lower, '<:', required.text, text)]
  })
}

/** `A <: Int` leaves nothing to choose, and `A <: List[A]` only hides that a list is missing. */
function isUsefulBound(type: string, parameter: string): boolean {
  const [name = '', ...inside] = type.split(/[^\p{L}\p{N}_]+/u)
  return !finalTypes.includes(name) && !(inside.includes(parameter) && containers.includes(name))
}

/** Outermost first. */
function failingClaims(claim: Derivation): Derivation[] {
  return claim.holds ? [] : [claim, ...claim.premises.flatMap(failingClaims)]
}

/** The operators that a type class of the standard library gives to any type with an instance. */
const typeClasses = [
  { name: 'Ordering', members: ['<', '>', '<=', '>=', 'max', 'min'], gives: 'compared' },
  {
    name: 'Numeric',
    members: ['+', '-', '*', 'abs', 'toDouble', 'unary_-'],
    gives: 'used as numbers',
  },
  { name: 'Fractional', members: ['/'], gives: 'divided' },
  { name: 'Integral', members: ['/', '%'], gives: 'divided' },
]

/** For a member that is used on a value whose type is a type parameter. */
export const proposeBoundForMember: Proposer = (subject) => {
  const { receiver, member } = memberUseOf(subject) ?? {}
  if (!receiver || !member) return []
  const text = new Declarations(subject.code)
  const [parameter, owner] = text.typeParameter(receiver, subject.diagnostic.span.from) ?? []
  if (!parameter || !owner) return []
  const ordered = ['<', '>', '<=', '>=', 'compare'].includes(member) ? [`Ordered[${receiver}]`] : []
  const comparable = member === 'compareTo' ? [`Comparable[${receiver}]`] : []
  return [
    ...typeClasses
      .filter(({ members }) => members.includes(member))
      .map((typeClass) => withOperators(parameter, owner, typeClass, subject, text)),
    ...[...classesWith(member, receiver, subject, text), ...ordered, ...comparable].map((type) =>
      bounded(parameter, '<:', type, text),
    ),
  ]
}

function memberUseOf(subject: Diagnosed): { receiver: string; member: string } | undefined {
  const missing = problemOf(subject, 'missing-member')
  if (missing) return { receiver: missing.receiver.name, member: missing.name }
  // Scala 2 takes a `+` that the receiver lacks for the joining of strings.
  const mismatch = problemOf(subject, 'mismatch')
  return mismatch && subject.cause === 'arithmetic-on-type-parameter'
    ? { receiver: mismatch.expectedBy?.receiver?.name ?? mismatch.found.name, member: '+' }
    : undefined
}

/** The learner's classes that declare a member, in the order of the text, where parents tend to come first. */
function classesWith(
  member: string,
  receiver: string,
  subject: Diagnosed,
  text: Declarations,
): string[] {
  const names = (subject.compilation.facts.definitions ?? []).flatMap(
    ({ name, owners, fields }) => [
      ...(fields.includes(member) ? [name] : []),
      ...(name === member ? owners.slice(-1) : []),
    ],
  )
  return text.all
    .filter(({ keyword, name }) => /^(?:class|trait|enum)$/.test(keyword) && names.includes(name))
    .slice(0, mostOwners)
    .map(({ name, typeParameters }) =>
      typeParameters.length === 0
        ? name
        : `${name}[${typeParameters.map(() => receiver).join(', ')}]`,
    )
}

function withOperators(
  parameter: TypeParameter,
  owner: Declaration,
  { name, gives }: (typeof typeClasses)[number],
  { code, isScala3 }: Diagnosed,
  text: Declarations,
): Candidate {
  const operators = `scala.math.${name}.Implicits.${isScala3 ? '*' : '_'}`
  const isAsked = new RegExp(`\\b${name}\\b`).test(
    text.textOf({ ...owner.span, to: owner.headEnd }),
  )
  const imported = new SourceText(code).importsAbove(owner.span.from, operators).slice(-1)
  return isAsked
    ? {
        title: `Import the operators of ${quote(name)}`,
        meaning: `Values of type ${quote(parameter.name)} are then ${gives} by the ${quote(name)} that ${quote(owner.name)} already asks for.`,
        edits: imported,
      }
    : {
        title: `Ask for ${quote(`${parameter.name}: ${name}`)}, and import its operators`,
        meaning: `${quote(parameter.name)} can then only be a type with an instance of ${quote(name)}, by which its values are ${gives}.`,
        edits: [...imported, insertAt(parameter.span.to, `: ${name}`)],
      }
}

/** For a type argument that breaks a bound which the learner wrote, and may have got wrong. */
export const proposeOtherBound: Proposer = (subject) => {
  const comparison = comparisonOf(subject)
  const callee = comparison?.owner ?? problemOf(subject, 'mismatch')?.expectedBy?.name
  if (!comparison || (subject.kind !== 'type-bounds' && subject.cause !== 'outside-bound'))
    return []
  const text = new Declarations(subject.code)
  const named = failingClaims(comparison.derivation).flatMap(({ found, required }) => [
    found.text,
    required.text,
  ])
  return text.all
    .filter(({ name }) => name === callee)
    .flatMap(({ typeParameters }) => typeParameters)
    .flatMap((parameter) =>
      parameter.bounds.flatMap(({ operator, type }) => {
        const bound = text.textOf(type)
        if (!named.includes(bound)) return []
        if (operator === '>:') return [bounded(parameter, '<:', bound, text)]
        const declaration = text.all.find(
          ({ name, keyword }) => name === bound && keyword !== 'object',
        )
        return (declaration ? text.parentsOf(declaration) : []).map((parent) =>
          bounded(parameter, '<:', text.textOf(parent), text),
        )
      }),
    )
}

function bounded(
  parameter: TypeParameter,
  operator: Operator,
  type: string,
  text: Declarations,
): Candidate {
  const name = quote(parameter.name)
  return {
    title: `Bound ${name}: ${quote(`${parameter.name} ${operator} ${type}`)}`,
    meaning: `${name} can then be ${quote(type)} or any ${operator === '<:' ? 'subtype' : 'supertype'} of it, and no other type.`,
    edits: [boundEdit(parameter, operator, type, text)],
  }
}

/** It replaces a bound on the same side, and turns round one that names the same type. */
function boundEdit(
  { bounds, nameEnd }: TypeParameter,
  operator: Operator,
  type: string,
  text: Declarations,
): Edit {
  const sameSide = bounds.find((bound) => bound.operator === operator)
  if (sameSide) return replace(sameSide.type, type)
  const [other] = bounds
  if (other && text.textOf(other.type) === type) return replace(other.operatorSpan, operator)
  return insertAt(other && operator === '<:' ? other.type.to : nameEnd, ` ${operator} ${type}`)
}
