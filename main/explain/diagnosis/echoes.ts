import { isSameSpan } from '../../shared/spans'
import type { ExplainedDiagnostic } from '../explanation'
import type { Diagnosis, Subject } from './diagnosis'
import { problemOf, problemsOf } from './problems'
import { hasPart } from './type-trees'
import { nameOf } from './wording'

/** These are true of a lambda whatever the types of its parameters. */
const ofLambdaShape = ['function-arity', 'mismatch-function']

/** Scala 2 carries on with `?` for the type that it lacks, and then complains of the `?`. */
export function diagnoseAfterUntypedLambda(subject: Subject): Diagnosis | undefined {
  const { diagnostic, kind = '', compilation, isScala3 } = subject
  if (isScala3 || ofLambdaShape.includes(kind)) return undefined
  const lambda = compilation.diagnostics
    .slice(0, diagnostic.key)
    .findLast(({ message }) => message.startsWith('missing parameter type'))
  const type =
    problemOf(subject, 'mismatch')?.found ?? problemOf(subject, 'missing-member')?.receiver
  const follows = type
    ? hasPart(type, ({ form }) => form === 'unsolved')
    : kind === 'no-matching-overload' && lambda?.line === diagnostic.line
  if (!lambda || !follows) return undefined
  return {
    cause: 'after-untyped-lambda',
    words:
      "The `?` in this message is a type that the compiler could not work out, because a lambda's parameter has no type.",
    echoOf: lambda.key,
  }
}

/** Before Scala 2 says that a member does not fit, it may say that no conversion supplies one. */
export function diagnoseConversionAttempt(subject: Subject): Diagnosis | undefined {
  const attempt = problemOf(subject, 'mismatch')
  const { value, required } = attempt ?? {}
  if (!value || !required?.text.startsWith('?{')) return undefined
  const main = problemsOf(subject.compilation, 'missing-member').find(
    (each) => each.value && isSameSpan(each.value.span, value.span),
  )
  return {
    cause: 'conversion-attempt',
    words: `The compiler looked for a conversion that gives ${nameOf(subject.code, value)} a method for these arguments, and found no single one.`,
    echoOf: main?.diagnostic,
  }
}

/** Lets each echo name the first error of its chain. One that leads in a circle is no echo. */
export function withEchoes(diagnostics: ExplainedDiagnostic[]): ExplainedDiagnostic[] {
  return diagnostics.map(({ echoOf, ...diagnostic }) => {
    const seen = new Set([diagnostic.key])
    for (let key = echoOf; key !== undefined && !seen.has(key);) {
      const earlier = diagnostics[key]
      if (earlier && earlier.echoOf === undefined) return { ...diagnostic, echoOf: key }
      seen.add(key)
      key = earlier?.echoOf
    }
    return diagnostic
  })
}
