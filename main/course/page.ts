import type { ExplanationTopic } from '../explain/explanation'
import type { ScalaVersion, Snippet } from '../typechecker/snippet'

/**
 * Rendered Markdown. Raw HTML in the source is escaped. Links lead only to `lesson:<id>` and
 * `term:<id>`. Scala that is shown but not compiled is a `<code>` element.
 */
export type Html = string

export interface LessonSummary {
  id: string
  chapter: string
  /** Plain text, with code in backticks. */
  title: string
  /** The version where the question arises comes first. */
  scala: ScalaVersion[]
  /** Ids of the lessons that this one builds on. */
  buildsOn: string[]
  /** Plain text for tables and menus. This and the next two may be absent in a pack. */
  name?: string
  level?: Level
  /** For the reading, the prediction and the exercise. */
  minutes?: number
  /** It is about a form or a library design that a later Scala removed. */
  history?: boolean
  /** The ids of the exercises after the first, in order. */
  furtherExercises?: string[]
  /** Its exercises are steps, and each starts from the answer to the one before. */
  project?: boolean
  /** It is done once its predictions are made. */
  withoutExercise?: true
}

/** For the first term, the second year, or experts. */
type Level = 1 | 2 | 3

export interface Chapter {
  id: string
  title: string
  introduction: Html
  /** The lab that its page leads to. */
  lab?: 'variance'
  lessons: LessonSummary[]
}

export interface Term {
  id: string
  name: string
  definition: Html
  /** The lesson that teaches it. */
  lesson?: string
}

/** A short way through the course, on one subject. */
export interface Track {
  id: string
  /** Plain text, with code in backticks, as is the summary. */
  title: string
  summary: string
  /** Their ids, in the order to take them. */
  lessons: string[]
}

export interface CourseOutline {
  chapters: Chapter[]
  /** The recommended way through the course. */
  path?: Track
  tracks: Track[]
  glossary: Term[]
}

export interface Example {
  kind: 'example'
  /** Unique in its lesson. */
  id: string
  /** Its version differs from the page's if the example is pinned to one compiler. */
  snippet: Snippet
  /** What the lesson declares for this version. Messages and output come from the compiler. */
  outcome: 'compiles' | 'warns' | 'fails' | 'prints' | 'throws'
  /** Explanations that open under the example. */
  show: ExplanationTopic[]
  /** The code for other compilers that answer beside it, each with its own settings. Usually empty. */
  counterparts: Snippet[]
  /** Options that the reader may switch. One is on at first if the snippet has it. */
  switches: string[]
  /** Run shows each line's value. */
  showsValues?: true
}

export interface Prediction {
  kind: 'prediction'
  /** Unique in its lesson, and a key for progress. */
  id: string
  question: Html
  snippet: Snippet
  /** `compiles`: the choices are the two verdicts. `prints`: they are outputs. */
  asks: 'compiles' | 'prints'
  /** Plain text. */
  choices: string[]
  /** For each choice, the key that progress keeps. Where a pack gives no id, it is the wording. */
  choiceIds: string[]
  /** Shown, with the compiler's answer, once the reader has committed. */
  explanation: Html
  show: ExplanationTopic[]
}

/** A change that the lesson suggests for one of its examples. */
export interface SuggestedChange {
  kind: 'try'
  /** The text above the diff, and the text below it. */
  before: Html
  after: Html
  /** The id of the example. */
  example: string
  edits: { remove: string[]; insert: string[] }[]
  /** The example's whole code, with the change. */
  code: string
  outcome: Example['outcome']
}

export type Block =
  | { kind: 'text'; html: Html }
  | { kind: 'callout'; tone: 'answer' | 'misconception' | 'note'; title: Html; blocks: Block[] }
  /** It would give away the answer to the prediction with this id. */
  | { kind: 'after'; prediction: string; blocks: Block[] }
  | Example
  | Prediction
  | SuggestedChange

export interface Exercise {
  /** Unique in its lesson, and a key for progress. */
  id: string
  /** Plain text. Each step of a project has one. */
  title?: string
  task: Html
  starter: Snippet
  /** What the hidden checks want, by name. Code stands in backticks. */
  checks: string[]
  /** Where to look, the rule, nearly the answer. */
  hints: Html[]
  switches: string[]
}

export interface WorkedSolution {
  code: string
  /** Why it is written so. */
  reasons: Html[]
  /** Where the lesson gives no reasons: the diagnosis of the starter, with code in backticks. */
  starterFault?: string
}

export interface LessonPage extends LessonSummary {
  /** The version that this page was made for. */
  version: ScalaVersion
  blocks: Block[]
  /** The first of `exercises`. A pack's lesson may have none. */
  exercise?: Exercise
  exercises: Exercise[]
  takeaway: Html
  leadsTo: string[]
  /** Neighbours in course order. */
  previous?: string
  next?: string
}

export type ObstacleKind =
  'missing-name' | 'redefined-name' | 'timed-out' | 'too-much-output' | 'exited' | 'threw'

/** What a failed check tried, and what came of it. Each part is plain text. */
export interface Comparison {
  /** The few lines of the check's code that the answer failed. */
  tried?: string
  got?: string
  wanted?: string
}

/** `detail` says why a check failed. An untried check has none. */
type CheckResult = { name: string; passed: boolean; detail?: string } & Comparison

export interface Grade {
  passed: boolean
  checks: CheckResult[]
  /** The obstacle in words, a known wrong answer's own hint, or a diagnosis. Code stands in backticks. */
  hint?: string
  /** No written hint fits, so the hint is the diagnosis of a compiler's message. */
  diagnosed?: true
  /** What kept some of the checks from being tried. */
  obstacle?: ObstacleKind
  /** Set if the answer could not be judged, as when its compiler crashed. */
  reason?: string
  /** The answer never reached a compiler, as when it is too large. */
  outcome?: 'refused'
}
