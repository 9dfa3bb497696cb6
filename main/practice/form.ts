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
  /**
   * The sorts of answer that must be equally common, such as `Yes` and `No`. One is drawn first, and
   * the drill is the first candidate to which the judge gives it.
   */
  outcomes?: (level: DrillLevel, scala: ScalaVersion) => readonly string[]
  /** It is pure, and takes all its choices from `random`. Undefined is a draw that came to nothing. */
  generate(draw: Draw): Candidate | undefined
  /** It gets the answer from the compiler. Undefined refuses a candidate that is unclear or unfair. */
  judge(candidate: Candidate, compiler: DrillCompiler, draw: Draw): Promise<Judged | undefined>
}

export interface Draw {
  random: Random
  level: DrillLevel
  scala: ScalaVersion
  /** The outcome that was drawn. Aiming at it saves compilations, but only the judge decides. */
  aim?: string
}

export interface Judged extends Pick<
  Drill,
  'code' | 'question' | 'choices' | 'answer' | 'explanation'
> {
  about: DrillTopic
  /** Which of the form's `outcomes` this is. Default: the answer. */
  outcome?: string
}

/** What a drill tests. */
export type DrillTopic = Pick<Drill, 'topic' | 'lesson'>

export const about = (topic: string, lesson: string): DrillTopic => ({ topic, lesson })

export const yesOrNo = (): string[] => ['Yes', 'No']

export function doesItCompile(compiles: boolean): Pick<Judged, 'question' | 'choices' | 'answer'> {
  return {
    question: 'Does this code compile?',
    choices: yesOrNo(),
    answer: compiles ? 'Yes' : 'No',
  }
}
