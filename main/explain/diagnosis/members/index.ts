// A member that the receiver lacks, or hides.
import { capitalised, quote } from '../../sentences'
import type { Diagnosis, Subject } from '../diagnosis'
import { problemOf, problemsOf } from '../problems'
import { isScala, isTop } from '../type-trees'
import { nameOf, typeName } from '../wording'
import { byReceiver, inFor, newer, otherName } from './absent'
import { afterTypeTest, hidden, oneStepAway, swappedNames } from './nearby'
import { changing, prepending } from './operators'

/** Chooses a more specific kind than `not-a-member` from the receiver's type. */
export function kindOfMissingMember(subject: Subject): string | undefined {
  const problem = subject.kind === 'not-a-member' ? problemOf(subject, 'missing-member') : undefined
  if (!problem) return undefined
  const { name, receiver } = problem
  if (receiver.form === 'parameter')
    return /^[-+*/]$/.test(name) ? 'generic-arithmetic' : 'member-of-type-parameter'
  if (isScala(receiver, 'Unit')) return 'member-of-unit'
  if (isTop(receiver)) return 'member-of-wide-type'
  return receiver.form === 'function' && receiver.text.includes('=>')
    ? 'member-of-function'
    : undefined
}

export function diagnoseMember(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'missing-member')
  if (!problem) return undefined
  const { code } = subject
  if (subject.diagnostic.message.includes('has non-singleton cases'))
    return {
      cause: 'enum-without-values',
      words: `${nameOf(code, problem.value)} has no ${quote(problem.name)}, because some of its cases take parameters, and so its values cannot be listed.`,
    }
  const it = nameOf(code, problem.value)
  const has = `${it} has type ${typeName(problem.receiver)}`
  const context = {
    ...problem,
    code,
    scala: subject.compilation.scala,
    missing: problemsOf(subject.compilation, 'missing-member'),
    member: quote(problem.name),
    it,
    has,
  }
  const found = [
    hidden,
    changing,
    prepending,
    newer,
    inFor,
    afterTypeTest,
    oneStepAway,
    otherName,
    swappedNames,
    byReceiver,
  ]
    .map((rule) => rule(context))
    .find(Boolean)
  return found && { ...found, words: capitalised(found.words.trim()) }
}
