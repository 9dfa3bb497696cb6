// A pack that a teacher writes in the app. It declares no outcomes: the compiler supplies them.
import type { ScalaVersion } from '../../typechecker/snippet'

export interface WrittenPack {
  id: string
  title: string
  /** Of the file that was made last, or 0. */
  version: number
  lessons: WrittenLesson[]
}

/** Its ids are random, and key the learners' work. Text is Markdown. */
export interface WrittenLesson {
  id: string
  title: string
  scala: ScalaVersion
  parts: WrittenPart[]
  exercise?: WrittenExercise
  takeaway: string
}

export type WrittenPart =
  | { kind: 'text'; id: string; text: string }
  | { kind: 'example'; id: string; code: string }
  | WrittenPrediction

export interface WrittenPrediction {
  kind: 'prediction'
  id: string
  question: string
  code: string
  asks: 'compiles' | 'prints'
  /** For `prints`: one on each line. The right one is added. */
  wrongChoices: string
  explanation: string
}

export interface WrittenExercise {
  task: string
  starter: string
  solution: string
  hints: string[]
  checks: WrittenCheck[]
}

export interface WrittenCheck {
  id: string
  name: string
  /** For `true`, its last line is the condition. */
  code: string
  expects: 'true' | 'compiles' | 'fails'
}

export interface WritingProblem {
  /** The id of a part, `exercise`, or `lesson`. */
  at: string
  /** Code stands in backticks. */
  message: string
}

export interface WrittenProof {
  problems: WritingProblem[]
  /** By the id of a prediction: the right choice, as the compiler gave it. */
  answers: Record<string, string>
}
