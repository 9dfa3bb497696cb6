import { quote } from '../../sentences'
import type { Diagnosis, Subject } from '../diagnosis'
import { problemOf } from '../problems'
import { nameOf, typeName } from '../wording'
import { unproved } from './instances'
import type { FailedSearch } from './search'

/** A method whose evidence is about the type arguments of the value that it is called on. */
export function calledOnOtherType(search: FailedSearch, subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'other-receiver')
  const found = problem && unproved(search)
  if (!problem || !found) return undefined
  const { callee, value, receiver, needed } = problem
  return {
    cause: found.cause,
    words: `${nameOf(subject.code, value)} has type ${typeName(receiver)}, but ${quote(callee)} needs a value of a type such as ${typeName(needed)}. ${search.sentence}`,
  }
}
