// What a skill is made of. A skill has one or more forms, and each form is one kind of question.
import type { DrillLevel } from '../shared/skills'
import type { ScalaVersion } from '../typechecker/snippet'
import type { DrillCompiler } from './compiler'
import type { Drill } from './drill'
import type { Random } from './random'

export interface DrillForm<Candidate = unknown> {
  id: string
  /** A level that is listed twice gets this form twice as often. */
  levels: readonly DrillLevel[]
  /** Default: all. */
  versions?: readonly ScalaVersion[]
  /**
   * The sorts of answer that must be equally common, such as `Yes` and `No`. One is drawn first, and
   * the drill is the first candidate to which the judge gives it.
   */
  outcomes?: (level: DrillLevel, scala: ScalaVersion) => readonly string[]
  /** It is pure, and takes all its choices from `random`. Undefined is a draw that came to nothing. */
  generate(draw: Draw): Candidate | undefined
  /** It gets the answer from the compiler. Undefined refuses a candidate that is unclear or unfair. */
  judge(candidate: Candidate, compiler: DrillCompiler): Promise<Judged | undefined>
}

export interface Draw {
  random: Random
  level: DrillLevel
  scala: ScalaVersion
  /** The outcome that was drawn. Aiming at it saves compilations, but only the judge decides. */
  aim?: string
}

export type Judged = Pick<
  Drill,
  'code' | 'question' | 'answer' | 'topic' | 'lesson' | 'explanation'
> & {
  /** Which of the form's `outcomes` this is. Default: the answer. */
  outcome?: string
} & (
    | {
        /** All choices, in an order that stays: for `Yes` and `No`, or lines from the top. */
        choices: string[]
      }
    | {
        /**
         * Choices that the compiler has shown to be wrong. Up to three are taken, so that the answer
         * is as often long as short among them, and all are shuffled. More than three help with that.
         */
        wrong: string[]
      }
  )
