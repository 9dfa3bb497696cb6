import type { Topic } from '../../typechecker/facts'
import type { ExplainedDiagnostic } from '../explanation'
import { withPlainWords } from '../plain'
import { diagnoseBracket } from './brackets'
import { diagnoseCall, diagnoseMissingUsing } from './calls'
import { diagnoseAssignment, diagnoseKind, diagnoseWrittenBound } from './definitions'
import type { Diagnoser, Diagnosis, Subject } from './diagnosis'
import {
  diagnoseAfterMissingMember,
  diagnoseAfterUntypedLambda,
  diagnoseConversionAttempt,
  diagnoseEcho,
  withEchoes,
} from './echoes'
import { diagnoseComparison, diagnoseStrictEquality } from './equality'
import { diagnoseHabit, findHabits } from './habits'
import { diagnoseInference } from './inference'
import {
  diagnoseAbstractInstance,
  diagnoseMissingDerived,
  diagnoseOverride,
  diagnoseRefusedOverride,
  diagnoseUnimplemented,
} from './inheritance'
import { diagnoseLambda } from './lambdas'
import { diagnoseMember, kindOfMissingMember } from './members'
import { diagnoseInferredBound, diagnoseMismatch, kindOfMismatch } from './mismatch'
import { diagnoseFoundName, diagnoseUnknownName, kindOfUnknownName } from './names'
import { diagnoseAfterWrongPattern, diagnosePattern } from './patterns'
import { diagnoseDiscardedResult, diagnoseSearch } from './searches'
import { diagnoseInlinedDerivation } from './searches/fields'
import { diagnoseMisplacedParameter } from './variance'

/** They are tried in this order, and the first diagnosis is used. */
const diagnosers: Diagnoser[] = [
  diagnoseBracket,
  diagnoseAfterMissingMember,
  diagnoseAfterUntypedLambda,
  diagnoseConversionAttempt,
  diagnoseMissingUsing,
  diagnoseAfterWrongPattern,
  diagnoseFoundName,
  diagnoseStrictEquality,
  diagnosePattern,
  diagnoseInference,
  diagnoseDiscardedResult,
  diagnoseLambda,
  diagnoseMissingDerived,
  diagnoseSearch,
  diagnoseInlinedDerivation,
  diagnoseCall,
  diagnoseMismatch,
  diagnoseMember,
  diagnoseUnknownName,
  diagnoseInferredBound,
  diagnoseWrittenBound,
  diagnoseMisplacedParameter,
  diagnoseKind,
  diagnoseAssignment,
  diagnoseOverride,
  diagnoseUnimplemented,
  diagnoseRefusedOverride,
  diagnoseAbstractInstance,
  diagnoseComparison,
]

/** The facts that decide a diagnostic's kind. */
export const kindTopics: readonly Topic[] = ['problems', 'variance']

const longestWords = 600

/** Gives each diagnostic its kind, and its cause where the facts show one. */
export function diagnose(compilation: Subject['compilation'], code: string): ExplainedDiagnostic[] {
  const isScala3 = compilation.scala.startsWith('3')
  const messages = withPlainWords(compilation, code)
  const habits = findHabits(messages, code, isScala3)
  const diagnosed = messages.map((diagnostic) => {
    const worded = { diagnostic, kind: diagnostic.kind, compilation, code, isScala3 }
    const kind =
      kindOfMismatch(worded) ??
      kindOfMissingMember(worded) ??
      kindOfUnknownName(worded) ??
      worded.kind
    // The facts about code that the parser has misread would mislead, so these two come first.
    const found =
      diagnoseHabit(diagnostic, habits, code) ??
      diagnoseEcho(worded, messages) ??
      firstDiagnosis({ ...worded, kind })
    if (!found) return kind ? { ...diagnostic, kind } : diagnostic
    const { words, ...fields } = found
    return { ...diagnostic, kind, ...fields, plain: words }
  })
  return withEchoes(diagnosed)
}

function firstDiagnosis(subject: Subject): Diagnosis | undefined {
  for (const diagnoser of diagnosers) {
    const found = diagnoser(subject)
    if (found && found.words.length <= longestWords) return found
  }
  return undefined
}
