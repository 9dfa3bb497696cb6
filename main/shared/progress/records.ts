// What a profile holds. docs/stored-data.md describes it.
import type { DrillLevel, SkillId } from '../skills'
import type { ScalaVersion, Snippet } from '../snippet'

export interface PredictionRecord {
  /** As it was worded then. */
  choice: string
  /** It stays the same when the choice is reworded. The first release did not record it. */
  choiceId?: string
  right: boolean
  /** ISO 8601, as are all times here. */
  at: string
  /** The version of the lesson in which it was made. Earlier releases did not record it. */
  scala?: ScalaVersion
  /** Later answers to a wrong prediction, oldest first. Two copies merge by union on `at`. */
  reviews?: ReviewRecord[]
}

export interface ReviewRecord {
  /** Set where the answer was a prediction made on another computer. */
  choice?: string
  right: boolean
  at: string
}

export interface Attempt {
  scala: ScalaVersion
  code: string
  passed: boolean
  /** Names of the checks that failed, as they were worded then. */
  failed: string[]
  /** Their ids, in the same order. The first release did not record them. */
  failedIds?: string[]
  at: string
  /** It was here when an import merged two histories. Nobody can say which of those is oldest. */
  merged?: boolean
}

export interface Draft {
  code: string
  at: string
}

export interface OtherDraft extends Draft {
  scala: ScalaVersion
  /** Another window wrote over it. It goes once its own window has saved a next version. */
  overwritten?: boolean
}

export interface ExerciseProgress {
  /** Per version, because starters differ between them. */
  drafts: Partial<Record<ScalaVersion, Draft>>
  /** Drafts that Reset, a paste, an import or another window displaced, oldest first. */
  otherDrafts?: OtherDraft[]
  /** How many of the graded hints have been opened. */
  hintsSeen: number
  /** The latest submissions, oldest first. */
  attempts: Attempt[]
  /** When the learner first saw the model answer without having passed. */
  solutionSeenAt?: string
  doneAt?: string
}

/** Its own fields are those of its first exercise, but a project is done only with its last step. */
export interface LessonProgress extends ExerciseProgress {
  /** By prediction id. Only the learner's first choice is kept. */
  predictions: Record<string, PredictionRecord>
  /** The exercises after the first, by id. */
  exercises?: Record<string, ExerciseProgress>
  /** In a project: the ids of the steps after the first, so that a merge can tell when it is done. */
  steps?: string[]
}

export interface Place {
  lesson: string
  scala: ScalaVersion
}

/** An exercise of a lesson. Default: its first. */
export interface InExercise {
  lesson: string
  exercise?: string
}

export type ExercisePlace = Place & InExercise

/** What is absent has its default. */
export interface Preferences {
  /** Lessons open in this version where they have it. `lesson`, the default: in the last chosen. */
  scala?: '2.13' | '3' | 'lesson'
  /** What the learner chose with a lesson's own switch: most recently, and by lesson id. */
  chosenVersions?: { last?: ScalaVersion; byLesson?: Record<string, ScalaVersion> }
  /** Default: `system`. */
  theme?: 'system' | 'light' | 'dark' | 'high-contrast'
  /** In percent. Default: 100. */
  textSize?: number
  projector?: boolean
  /** The id of the track that the learner follows. Empty or absent: none. */
  track?: string
}

/** A snippet of the playground. */
export interface KeptSnippet extends Omit<Snippet, 'jars' | 'script' | 'sources' | 'project'> {
  name: string
  /** All three compilers answer it, side by side. */
  compare?: boolean
  /** The id of the snippet in which another window wrote over this text. An edit removes it. */
  copyOf?: string
  /** When it last changed. */
  at: string
}

/** A list of lessons that a teacher hands out. */
export interface Assignment {
  /** It stays the same when the teacher changes the assignment. */
  id: string
  title: string
  note?: string
  /** A day, such as `2026-03-31`. */
  due?: string
  /** In working order. The titles are for an app that lacks a lesson. */
  lessons: { id: string; title?: string }[]
  /** Its lessons open in this version where they have it, and its quiz is in it. */
  scala?: ScalaVersion
  quiz?: Quiz
  /** When the teacher saved it. */
  savedAt?: string
}

export interface Quiz {
  skills: SkillId[]
  level: DrillLevel
  questions: number
}

export interface AssignmentRecord extends Omit<Assignment, 'id'> {
  /** The record stays, so that importing an older export does not bring the assignment back. */
  removed?: boolean
  /** When the learner opened or removed it. A merge keeps the later of two records. */
  at: string
}

export interface DrillAnswer {
  /** With the skill, these three made the drill. The seed is random, so it tells answers apart. */
  level: number
  seed: number
  scala: ScalaVersion
  /** What the drill tested, in the words of that day. */
  topic: string
  /** The lesson that teaches the topic best. */
  lesson?: string
  right: boolean
  /** It was part of the day's mixed practice. */
  daily?: boolean
  /** It answered this question, from 0, of an assignment's quiz. */
  quiz?: { assignment: string; question: number }
  at: string
}

export interface Progress {
  lessons: Record<string, LessonProgress>
  lastPlace?: Place
  preferences?: Preferences
  /** By assignment id. */
  assignments?: Record<string, AssignmentRecord>
  /** By a random id. */
  snippets?: Record<string, KeptSnippet>
  /** By skill id, oldest first. None is ever dropped, so no merge can count one twice. */
  practice?: Record<string, DrillAnswer[]>
}

/** It may be applied again, to what another copy of the app has saved meanwhile. */
export type Change<Result = unknown> = (progress: Progress) => Result
