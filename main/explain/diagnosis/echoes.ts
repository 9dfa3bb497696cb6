import type { Diagnosis, Subject } from './diagnosis'
import { problemOf } from './problems'
import { hasPart } from './type-trees'

/** These are true of a lambda whatever the types of its parameters. */
const ofLambdaShape = ['function-arity', 'mismatch-function']

/** Scala 2 carries on with `?` for the type that it lacks, and then complains of the `?`. */
export function diagnoseAfterUntypedLambda(subject: Subject): Diagnosis | undefined {
  const { diagnostic, kind = '', compilation, isScala3 } = subject
  if (isScala3 || ofLambdaShape.includes(kind)) return undefined
  const type =
    problemOf(subject, 'mismatch')?.found ?? problemOf(subject, 'missing-member')?.receiver
  const lambda = compilation.diagnostics
    .slice(0, diagnostic.key)
    .findLast(({ message }) => message.startsWith('missing parameter type'))
  if (!lambda || !type || !hasPart(type, ({ form }) => form === 'unsolved')) return undefined
  return {
    cause: 'after-untyped-lambda',
    words:
      "The `?` in this message is a type that the compiler could not work out, because a lambda's parameter has no type.",
    echoOf: lambda.key,
  }
}
