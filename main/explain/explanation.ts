import type { Topic } from '../typechecker/facts'
import type { CompilerDiagnostic } from '../typechecker/results'
import type { Span } from '../typechecker/snippet'
import type { VarianceFigure } from './variance/figure'

export interface Step {
  /** `Cat <: Animal`, `Show[Boolean]`, `Email.unapply`: names as the learner would write them. */
  claim: string
  status: 'holds' | 'fails' | 'note'
  /** One sentence. Code stands in backticks. */
  why: string
  steps: Step[]
  /** The code that selecting this step marks. Default: that of the nearest step above with one. */
  span?: Span
  figure?: VarianceFigure
}

export const explanationTopics = [
  'variance',
  'implicits',
  'extractors',
  'desugaring',
  'inference',
  'overloads',
] as const
export type ExplanationTopic = (typeof explanationTopics)[number]

export interface Explanation {
  topic: ExplanationTopic
  /** From 1. */
  line: number
  span: Span
  root: Step
  /** The standard library's plumbing or an everyday shorthand, which views fold away. */
  routine?: boolean
  /** The key of the error that it derives, if the compiler's facts name one. */
  diagnostic?: number
  /** A failure that only restates its error, or whose error is an echo. It follows the others. */
  aside?: true
}

/** Text that the editor shows between the learner's characters. */
export interface Inlay {
  kind: 'type' | 'implicit'
  offset: number
  /** Such as `: List[Int]`. */
  text: string
}

/** An occurrence of a type parameter, and the variance of the position that it stands in. */
export interface PositionMark {
  span: Span
  position: 'covariant' | 'contravariant' | 'invariant'
  /** The parameter's declared variance does not allow this position. */
  offends: boolean
  /** One sentence, for a tooltip. */
  why: string
}

export interface ExplainedDiagnostic extends CompilerDiagnostic {
  /** The same for this sort of message on every compiler, such as `type-mismatch`. */
  kind?: string
  /** Finer than `kind`, such as `inside-option`. Set only where the compiler's facts show the cause. */
  cause?: string
  /** The cause, or else what the message means. Code stands in backticks. */
  plain?: string
  origin?: Origin
  /** The compiler took the code for something else, so its message and `kind` are beside the point. */
  misread?: true
  /** The key of the error that this one only follows from, which is itself no echo. Views fold it under that one. */
  echoOf?: number
}

/** The other end of an error: the code where its cause lies. */
export interface Origin {
  span: Span
  /** One sentence about that code, for a tooltip. */
  why: string
}

/** A topic of facts, the plain words for messages, or the search for fixes. */
export type Explainer = Topic | 'plain' | 'fixes'

export interface Explained {
  diagnostics: ExplainedDiagnostic[]
  /** Failures first, then in the order of the code, with routine ones last. */
  explanations: Explanation[]
  inlays: Inlay[]
  marks: PositionMark[]
  /** The explainers that failed on this code, if any did. The verdict stands. */
  unexplained?: Explainer[]
}

/** What the matches of one run did. */
export interface Replay {
  /** In the order in which they began. */
  evaluations: Evaluation[]
  /** Later evaluations were not recorded. */
  cut: boolean
  /** The program could not be traced, and ran as it is. */
  unavailable?: boolean
}

/** One match on one value. */
export interface Evaluation {
  /** From 1. */
  line: number
  title: string
  value: string
  moments: Moment[]
}

export type Moment = Required<Pick<Step, 'claim' | 'status' | 'why' | 'span'>>
