// What the window and the command line get. Types only.
import type { Step } from '../explain/explanation'
import type { DrillLevel, SkillId } from '../shared/skills'
import type { ScalaVersion } from '../typechecker/snippet'

/** The same four values always give the same drill. */
export interface DrillKey {
  skill: SkillId
  level: DrillLevel
  /** A whole number from 0 to `largestSeed`. */
  seed: number
  scala: ScalaVersion
}

/** In the question, the choices and the explanation, code stands in backticks. */
export interface Drill extends DrillKey {
  /** Whole, so that `check` and the playground take it. */
  code: string
  /** The compiler's verdict on `code`. It can give the answer away. */
  compiles: boolean
  question: string
  /** Two to four, of which exactly one is right. */
  choices: string[]
  /** The right choice, as shown. */
  answer: string
  /** The kind of question, such as `does-it-compile`. It is unique within a skill. */
  form: string
  /**
   * The structure or misconception that it tests, as a list of weak spots shows it: "Function
   * types". It is plain text of at most 40 characters, and can give the answer away.
   */
  topic: string
  /** The id of the lesson that teaches the topic best, if one stands out among the skill's. */
  lesson?: string
  explanation: DrillExplanation
}

export interface DrillExplanation {
  /** A few sentences. */
  plain: string
  /** The tutor's derivations. A span, where a step has one, lies in the drill's `code`. */
  steps: Step[]
}

export interface DrillOperations {
  /** Its checks wait behind those of a learner's typing, and none is kept in the result cache. */
  drill: { input: DrillKey; output: Drill }
}
