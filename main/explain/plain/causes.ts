// Words from what the compiler found, where that says more than its message does.
import { hasUnknownPart } from '../../shared/type-names'
import { contains } from '../../shared/spans'
import type { Derivation } from '../../typechecker/facts/derivation'
import type { Compilation, CompilerDiagnostic } from '../../typechecker/results'
import { quoted } from '../extractors/wording'

type Known = Pick<Compilation, 'diagnostics' | 'scala' | 'facts'>

/** Stands in place of the words of `kind`, which itself depends on the message alone. */
export function causeOf(error: CompilerDiagnostic, kind: string, known: Known): string | undefined {
  if (error.severity !== 'error') return undefined
  return afterUntypedLambda(error, kind, known) ?? inDerivation(error, kind, known)
}

/** These are true of a lambda whatever the types of its parameters. */
const ofLambdaShape = ['function-arity', 'mismatch-function', 'missing-argument']

/** Scala 2 carries on with `?` for the type that it lacks, and then complains of the `?`. */
function afterUntypedLambda(
  { message }: CompilerDiagnostic,
  kind: string,
  { diagnostics, scala }: Known,
): string | undefined {
  // In what is expected, a `?` is only a type that is yet to be inferred.
  const [given = ''] = message.split(/required:|with expected result type/)
  const follows =
    scala.startsWith('2') &&
    !ofLambdaShape.includes(kind) &&
    hasUnknownPart(given) &&
    diagnostics.some((each) => each.message.startsWith('missing parameter type'))
  return follows && !/^(?:missing parameter type|not found)/.test(message)
    ? "The `?` in this message is a type that the compiler could not work out, because a lambda's parameter has no type. Mend the “missing parameter type” error first, and this one may go with it."
    : undefined
}

/** Scala 3's message does not name invariance, and no message looks through an alias or a parent. */
function inDerivation(
  { span }: CompilerDiagnostic,
  kind: string,
  { facts }: Known,
): string | undefined {
  if (kind !== 'type-mismatch' && kind !== 'mismatch-type-arguments') return undefined
  const comparison = (facts.variance ?? [])
    .filter((fact) => fact.kind === 'comparison')
    .find(
      (each) => each.site === 'mismatch' && contains(each.span, span) && contains(span, each.span),
    )
  if (!comparison) return undefined
  const { found, required } = comparison.derivation
  const misfit = `${quoted(found.text)} does not fit ${quoted(required.text)}`
  const path = failingPath(comparison.derivation)
  for (const { premises, required: outer } of path) {
    const argument = premises.find((each) => !each.holds)?.argument
    const holdsOneWay = premises.some(
      (each) => each.holds && each.argument?.index === argument?.index,
    )
    if (
      argument?.variance === 'invariant' &&
      !argument.wildcard &&
      argument.required !== '?' &&
      holdsOneWay
    )
      return `${misfit}, because ${quoted(outer.name ?? outer.text)} is invariant in ${quoted(argument.parameter)}: that argument must be exactly ${quoted(argument.required)}, and here it is ${quoted(argument.found)}. Create the value at the needed type, or accept more with a type parameter or a wildcard. A type of your own that only hands values out can be covariant.`
  }
  const cause = path.at(-1)
  return kind === 'type-mismatch' && cause?.argument && !cause.argument.wildcard
    ? `${misfit}, because that needs ${quoted(cause.found.text)} to be a subtype of ${quoted(cause.required.text)}, and it is not. Change the value, or change the declared type that asks for it.`
    : undefined
}

/** Stops where one premise of several would do, since no single one is then the cause. */
function failingPath(step: Derivation): Derivation[] {
  const isChoice = step.rule === 'required-union' || step.rule === 'found-intersection'
  const next = isChoice ? undefined : step.premises.find((each) => !each.holds)
  return next ? [step, ...failingPath(next)] : [step]
}
