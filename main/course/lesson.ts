// A lesson as its files describe it, with what the page does not show: outcomes, checks, answers.
import type { ScalaVersion, Snippet } from '../typechecker/snippet'
import type { Block, Example, Html, LessonSummary, Prediction } from './page'
import type { Link, Problem, Where } from './problems'

/** What the front matter says. It is all that the outline needs. */
export interface Entry extends LessonSummary {
  scala: [ScalaVersion, ...ScalaVersion[]]
  folder: string
  /** Other words for its subject, for search. */
  also: string[]
  /** The kinds of diagnostic that link back to this lesson. */
  teaches: string[]
  /** If it is set, only diagnostics with these causes link here, and the kinds serve search alone. */
  causes?: string[]
  options: Record<ScalaVersion, string[]>
  libraries: Record<ScalaVersion, string[]>
  /** The file and line of a key in the front matter. */
  placeOf(key: string): Where
  /** In a pack: turns the ids in links into those of the app. */
  relink?: (html: Html) => Html
}

/** What code is declared to do. Messages are statements: see `states`. */
export interface Outcome {
  fails: string[]
  warns: string[]
  prints?: string
  throws?: string
}

/** An example or a prediction, with its declared outcome. */
export interface Sample {
  at: Where
  block: Example | Prediction
  /** For the snippet's version and each one that it is compared on. */
  outcomes: Map<ScalaVersion, Outcome>
  /** Some of a prediction's choices are written without an id. */
  lacksIds?: boolean
}

/** Code that is compiled against the answer. */
export interface Trial {
  code: string
  /** If there are any, the code must be refused for one of these reasons. */
  fails: string[]
  run: boolean
  prints?: string
  throws?: string
}

/** What an answer's tree must show: one name of each group in `uses`, and none of `avoids`. */
export interface Usage {
  uses: string[][]
  avoids: string[]
}

/** The answer must use one of `names`. With `most`, it must use them no more often than that. */
export interface UsageRule {
  names: string[]
  most?: number
  /** The path of the definition that the rule is about. Without it, it is about the whole answer. */
  within?: string
}

/** `subject` is the path of a definition, or for `keeps-code` a piece of code. */
export interface KeptPart {
  key: 'keeps' | 'keeps-type' | 'keeps-code' | 'declares-type'
  subject: string
}

export interface Check {
  at: Where
  /** It keys stored work. A check in a pack may have none, and its name then serves. */
  id?: string
  name: string
  trials: Trial[]
  usage: UsageRule[]
  kept: KeptPart[]
  /** About the answer itself. */
  prints?: string
  warns: string[]
  noWarnings: boolean
  /** Shown on failure in place of the usual detail. */
  detail?: string
}

/**
 * Describes one way to fail. An answer matches it if every condition here is true of the answer.
 */
export interface Symptoms extends Usage {
  /** The answer itself is refused, with each of these messages. */
  fails: string[]
  warns: string[]
  /** The answer compiles and fails each of these checks. */
  misses: string[]
  passes: string[]
}

export interface AuthoredAnswer {
  at: Where
  name: string
  code: string
}

export interface WrongAnswer extends AuthoredAnswer {
  symptoms: Symptoms
  hint: string
}

export interface ExerciseSpec {
  at: Where
  id: string
  title?: string
  task: Html
  hints: Html[]
  starter: Snippet
  starterSymptoms: Symptoms
  solution: AuthoredAnswer
  /** Why the solution is written as it is, for the worked solution. */
  reasons?: Html
  switches: string[]
  /** The shortcuts that this exercise allows. */
  allows: string[]
  checks: Check[]
  wrong: WrongAnswer[]
  sound: AuthoredAnswer[]
  /** Answers that compile and get around the task. Each must fail. */
  shortcuts: AuthoredAnswer[]
}

/** A lesson on one version of Scala. */
export interface Edition {
  scala: ScalaVersion
  blocks: Block[]
  samples: Sample[]
  /** Each example as a `::: try` box changes it. */
  changed: Sample[]
  takeaway: Html
  /** The first of `exercises`. A pack's lesson may have none. */
  exercise?: ExerciseSpec
  exercises: ExerciseSpec[]
}

export interface Lesson {
  entry: Entry
  /** In the order of `entry.scala`. */
  editions: Edition[]
  links: Link[]
  /** If there are any, the editions are incomplete. */
  problems: Problem[]
}
