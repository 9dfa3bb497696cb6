// An instance for a case class cannot be derived, because one of its fields has none.
import { quote } from '../../sentences'
import type { Diagnosis, Subject } from '../diagnosis'
import { problemOf } from '../problems'
import { hasPart } from '../type-trees'
import { originAt, typeName } from '../wording'
import type { FailedSearch } from './search'

/** A library's inline code searches where it cannot be watched, so only its message has the type. */
const inlinedFailures = [
  /^cannot reduce summonFrom with\s+patterns :\s+case given \w+ @ _:([\w.]+)\[(.+)\]$/m,
  /^Failed to find an instance of ([\w.]+)\[(.+)\]$/m,
]

/** Removes packages, so that the text can be compared with the types of a Problem. */
const withoutPackages = (type: string): string => type.replace(/\b(?:\p{Ll}\w*\.)+(?=\p{Lu})/gu, '')

export function diagnoseInlinedDerivation(subject: Subject): Diagnosis | undefined {
  const [, typeClass, type] =
    inlinedFailures.map((each) => each.exec(subject.diagnostic.message)).find(Boolean) ?? []
  return typeClass && type
    ? fieldWithout(withoutPackages(typeClass), withoutPackages(type), subject)
    : undefined
}

/** On Scala 2, a macro's search for a field's instance is a part of the traced search. */
export function fieldLacksInstance(
  { goal, cause, site }: FailedSearch,
  subject: Subject,
): Diagnosis | undefined {
  const [type, ...others] = cause.wanted?.arguments ?? []
  const isInside = goal.wanted && hasPart(goal.wanted, ({ text }) => text === type?.text)
  if (!cause.wanted || !type || others.length > 0 || isInside || site.field) return undefined
  const isMissing = cause.outcome === 'missing' && cause.nearMisses.length === 0
  return isMissing ? fieldWithout(cause.wanted.name, type.text, subject) : undefined
}

function fieldWithout(typeClass: string, type: string, subject: Subject): Diagnosis | undefined {
  const fields = problemOf(subject, 'fields')?.fields ?? []
  const field =
    fields.find((each) => each.type.text === type) ??
    fields.find((each) => hasPart(each.type, ({ text }) => text === type))
  if (!field) return undefined
  const sort = subject.isScala3 ? 'given' : 'implicit'
  return {
    cause: 'field-lacks-instance',
    words: `The field ${quote(field.name)} of ${quote(field.owner)} has type ${typeName(field.type)}, and no ${sort} ${quote(`${typeClass}[${type}]`)} is found. An instance for ${quote(field.owner)} is derived from the instances for its fields, so it cannot be made.`,
    origin: originAt(field, 'No instance is found for the type of this field.'),
  }
}
