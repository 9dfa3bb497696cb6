import { lineOf } from '../../shared/lines'
import type { Finding, Trace } from '../../typechecker/facts/inference'
import type { Compilation } from '../../typechecker/results'
import type { Explanation } from '../explanation'
import { wordsFor } from './findings'
import { shortCode, traceStep } from './steps'

type Known = Pick<Compilation, 'facts'>

/** The errors that go back to an inferred type. */
export function findingsOf({ facts }: Known): Finding[] {
  const isFailedSearch = (key: number): boolean =>
    (facts.implicits ?? []).some(({ diagnostic }) => diagnostic === key)
  return (facts.inference ?? [])
    .filter((fact) => fact.kind === 'finding')
    .filter(({ symptom, diagnostic }) => symptom !== 'search' || isFailedSearch(diagnostic))
}

export function explainInference(compilation: Known, code: string): Explanation[] {
  return findingsOf(compilation).map((finding) => {
    const { effect, atOrigin } = wordsFor(finding, code)
    const { subject, origin, trace } = finding
    const claimOf = ({ span, type, isPart }: typeof subject): string =>
      shortCode(code, span) + (type ? `${isPart ? ' holds' : ':'} ${type}` : '')
    return {
      topic: 'inference',
      line: lineOf(code, subject.span.from),
      span: subject.span,
      diagnostic: finding.diagnostic,
      root: {
        claim: claimOf(subject),
        status: 'fails',
        why: effect,
        steps: [
          {
            claim:
              finding.cause === 'enum-case-widened'
                ? shortCode(code, origin.span)
                : claimOf(origin),
            status: 'fails',
            why: atOrigin,
            span: origin.span,
            steps: [],
          },
          traceStep(trace, code),
        ],
      },
    }
  })
}

/** Why the expression that the learner points at has its type. */
export function explainTrace(trace: Trace, code: string): Explanation {
  const { span } = trace
  return { topic: 'inference', line: lineOf(code, span.from), span, root: traceStep(trace, code) }
}
