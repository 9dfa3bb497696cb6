import type { ScalaVersion } from '../../typechecker/snippet'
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

export interface Handout {
  /** The name for its file. */
  name: string
  html: string
  /** Ids of the lessons in it. */
  lessons: string[]
  /** Ids of an assignment's lessons that are not installed. */
  missing: string[]
}
