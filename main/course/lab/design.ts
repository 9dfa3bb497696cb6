// The variance lab: a trait that the learner designs, and what a compiler makes of it.
import type { ExplainedDiagnostic, Step } from '../../explain/explanation'
import type { Variance } from '../../typechecker/facts/derivation'
import type { ScalaVersion } from '../../typechecker/snippet'

export interface LabParameter {
  name: string
  variance: Variance
}

export interface LabDesign {
  scala: ScalaVersion
  name: string
  /** One or two. */
  parameters: LabParameter[]
  /** One line of Scala each. */
  members: string[]
}

/** The two classes that stand in for a parameter. */
export interface LabAxis {
  parameter: string
  subtype: string
  supertype: string
}

/** The claim that the trait with the arguments `from` is a subtype of the trait with `to`. */
export interface LabArrow {
  from: string[]
  to: string[]
  /** `blocked`: the signs would give this arrow, but the trait does not compile. */
  status: 'holds' | 'fails' | 'blocked'
  reasons: Step[]
}

export interface LabMember {
  /** `waiting`: it uses a member that was rejected, or the trait's heading was. */
  status: 'accepted' | 'rejected' | 'waiting'
  diagnostics: (Pick<ExplainedDiagnostic, 'severity' | 'message' | 'kind' | 'plain'> & {
    lessons: string[]
  })[]
  /** One for each place where a parameter stands in it. If it is rejected, only the wrong places. */
  reasons: Step[]
  /** Set if its variance is wrong: the code in which the compiler said so, and that error's key. */
  misplaced?: { code: string; diagnostic: number }
}

export interface LabJudgement {
  compiles: boolean
  /** The compiler's errors that belong to no member. */
  errors: string[]
  axes: LabAxis[]
  arrows: LabArrow[]
  /** In the design's order. */
  members: LabMember[]
  /** The classes, the trait and the arrows, as one worksheet. */
  code: string
}

export interface LabOperations {
  /** Rejects, with the reason, unless the compiler gave every verdict. */
  judgeDesign: { input: LabDesign; output: LabJudgement }
}
