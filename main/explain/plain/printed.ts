// Plain words for a message that some other compiler printed, of which only the text is known.
import type { CompilerDiagnostic } from '../../typechecker/results'
import { withPlainWords } from '.'
import { recogniseByTypes, type Recognised } from './printed-types'

export interface PrintedMessage {
  severity: CompilerDiagnostic['severity']
  text: string
  /** Scala 3's number for this kind of message: 7 for `[E007]`. */
  number?: number
  /** The line of code that was printed with it, and where in it the caret stood. */
  code: string
  column: number
}

/** Scala 3 prints a number in place of each id that the kinds name. A number never changes. */
export const errorIds: Record<number, string> = {
  4: 'CaseClassMissingParamList',
  7: 'TypeMismatch',
  8: 'NotAMember',
  18: 'IllegalStartSimpleExpr',
  30: 'MatchCaseUnreachable',
  32: 'IllegalStartOfSimplePattern',
  34: 'ExistentialTypesNoLongerSupported',
  39: 'ForwardReferenceExtendsOverDefinition',
  40: 'ExpectedTokenButFound',
  43: 'UnreducibleApplication',
  56: 'MissingTypeParameterFor',
  81: 'AnonymousFunctionMissingParamType',
  92: 'UncheckedTypePattern',
  99: 'OnlyFunctionsCanBeFollowedByUnderscore',
  103: 'IllegalStartOfStatement',
  108: 'UnapplyInvalidReturnType',
  121: 'MatchCaseOnlyNullWarning',
  134: 'NoMatchingOverload',
  140: 'IllegalCyclicTypeReference',
  156: 'ModifierNotAllowedForDefinition',
  164: 'OverrideError',
  172: 'MissingImplicitArgument',
  173: 'CannotBeAccessed',
  175: 'ValueDiscarding',
  176: 'UnusedNonUnitValue',
  190: 'PureUnitExpression',
  194: 'ExtensionNullifiedByMember',
  198: 'UnusedSymbol',
  209: 'FormatInterpolationError',
}

export function recognisePrinted(printed: PrintedMessage): Recognised | undefined {
  const { severity, text: message, number, code, column } = printed
  const byTypes = recogniseByTypes(message)
  if (byTypes) return byTypes
  const span = { from: column, to: column + 1 }
  const id = number === undefined ? idOfWords(message) : errorIds[number]
  const diagnostics = [{ key: 0, severity, message, id, span, line: 1, column: column + 1 }]
  // Most of Scala 3's messages start with a capital, and few of Scala 2's do.
  const isLikely3 = number !== undefined || /^(?!No (?!given)|Cannot)[A-Z]/.test(message)
  for (const scala of isLikely3 ? ['3', '2.13'] : ['2.13', '2.12', '3']) {
    const [{ kind, plain } = {}] = withPlainWords({ diagnostics, scala }, code)
    if (kind) return { kind, plain, possibleKinds: [kind, ...akinTo(kind)] }
  }
  return undefined
}

function akinTo(kind: string): string[] {
  return kind === 'missing-execution-context' ? ['missing-implicit'] : []
}

/** An editor shows Scala 3's words without their number. */
function idOfWords(message: string): string | undefined {
  if (/^No (?:best )?given instance/.test(message)) return 'MissingImplicitArgument'
  if (/^Missing parameter type/.test(message)) return 'AnonymousFunctionMissingParamType'
  if (/^Unreachable case/.test(message)) return 'MatchCaseUnreachable'
  return /^the type test for /.test(message) ? 'UncheckedTypePattern' : undefined
}
