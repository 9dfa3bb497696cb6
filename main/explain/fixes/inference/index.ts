// Fixes at the place where a type was inferred, which may be far from the error.
import { isSameSpan } from '../../../shared/spans'
import type { Finding } from '../../../typechecker/facts/inference'
import { problemOf } from '../../diagnosis/problems'
import { findingsOf } from '../../inference'
import type { Candidate, Proposer } from '../candidate'
import { addElse } from '../mismatch/results'
import { SourceText } from '../../source-text'
import type { InferenceFixContext } from './context'
import { annotateLambda } from './lambdas'
import {
  annotateDefinition,
  annotateWithCase,
  retypeFirstValue,
  retypeSeedAround,
  writeTypeArguments,
} from './narrow'
import { convertOddValue, retypeOddLiterals } from './wide'

type FindingProposer = (finding: InferenceFixContext) => Candidate[]

/**
 * For a number, changing the first value comes first: `var total = 0.0` reads better than a written
 * type.
 */
const retypeNumber: FindingProposer = (finding) =>
  /^-?\d/.test(finding.text.text(finding.origin.span)) ? retypeFirstValue(finding) : []

const proposers: Record<Finding['cause'], FindingProposer[]> = {
  'branches-of-different-types': [retypeOddLiterals, convertOddValue],
  'type-argument-widened': [retypeOddLiterals, convertOddValue],
  'if-without-else': [({ origin, text, isScala3 }) => [addElse(origin, text, isScala3)]],
  'enum-case-widened': [annotateWithCase],
  'inferred-nothing': [writeTypeArguments, annotateDefinition],
  'type-argument-fixed-early': [retypeFirstValue, writeTypeArguments],
  'var-inferred-too-narrow': [retypeNumber, annotateDefinition, retypeFirstValue],
  'type-parameter-only-in-bound': [writeTypeArguments],
  'type-argument-left-open': [writeTypeArguments],
  'type-argument-not-yet-known': [writeTypeArguments],
  'overload-hides-expected-type': [writeTypeArguments],
}

const lambdaKinds = ['missing-parameter-type', 'placeholder-needs-type']

export const proposeForInference: Proposer = (subject) => {
  const { diagnostic, compilation, code, isScala3 } = subject
  const findings = findingsOf(compilation)
  const finding = findings.find((each) => each.diagnostic === diagnostic.key)
  const isUntypedLambda = lambdaKinds.includes(subject.kind ?? '')
  const mismatch = problemOf(subject, 'mismatch')
  if (!finding && !isUntypedLambda && !mismatch) return []
  const text = new SourceText(code)
  const ofLambda = isUntypedLambda ? annotateLambda(subject, finding, text) : []
  if (!finding) return mismatch ? retypeSeedAround(diagnostic.span, mismatch.found, text) : ofLambda
  const alike = findings
    .filter(({ origin }) => isSameSpan(origin.span, finding.origin.span))
    .sort((a, b) => a.subject.span.from - b.subject.span.from)
  const at = { ...finding, alike, text, isScala3 }
  return [...proposers[finding.cause].flatMap((proposer) => proposer(at)), ...ofLambda]
}
