import type { ScalaVersion } from '../../typechecker/snippet'
import type { AssignmentDraft } from '../assignment'
import type { Scope } from '../selection'

export interface HandoutSettings {
  /** Adds predictions' answers, hints and model answers. */
  answers?: boolean
  /** Leaves out the lessons' text and examples. */
  questionsOnly?: boolean
  /** Without it, or if a lesson lacks it, each lesson is in its first version. */
  scala?: ScalaVersion
}

export interface HandoutRequest extends HandoutSettings {
  scope: Scope
}

export interface QuizSheetsRequest {
  assignment: AssignmentDraft
  /** Each has other drills. A sheet's number decides which, so the key fits a later print too. */
  sheets: number
  /** The key, in place of the sheets. */
  answers?: boolean
}

export interface Handout {
  /** The name for its file. */
  name: string
  html: string
  /** Ids of the lessons in it. */
  lessons: string[]
  /** Ids of an assignment's lessons that are not installed. */
  missing: string[]
}
