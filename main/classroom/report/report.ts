// A class report as data, from which the window, the page and the tables are all made. Types only.
import type { Html } from '../../course/page'
import type { RefusalCode } from '../../shared/refusal'
import type { ScalaVersion } from '../../typechecker/snippet'
import type { AssignmentDraft } from '../assignment'
import type { SkillId } from '../../shared/skills'
import type { Scope } from '../selection'

export type LessonStanding = 'done' | 'stuck' | 'started' | 'not-started'

/** The teacher's corrections to which exports belong to one learner, by learners' names. */
export interface IdentityOverrides {
  /** Every export with one of these names is of one learner. */
  same?: string[]
  /** An export with one of these names is never joined to one with another name. */
  apart?: string[]
}

export interface ReportRequest extends IdentityOverrides {
  /** Default: every lesson that someone has begun. */
  scope?: Scope
}

export interface ReportedLesson {
  id: string
  /** Plain text, with code in backticks. */
  title: string
  /** For the head of a column, if the lesson has one. */
  name?: string
}

export interface ReportedLearner {
  /** Unique in the report: namesakes have the start of their id added. */
  name: string
  id: string
  files: string[]
  /** One for each of the report's lessons, in their order. */
  standings: LessonStanding[]
  done: number
  /** Of those done, how many after the due day. */
  late: number
  stuck: number
  predictions: { made: number; right: number }
  /** The day of the latest work in these lessons, or empty. */
  lastActive: string
  /** Those that they have practised, whatever the report's lessons are. */
  skills: ReportedSkill[]
  /** Set if the report is on an assignment that has a quiz. */
  quiz?: { right: number; answered: number; of: number }
}

export interface ReportedSkill {
  skill: SkillId
  /** `Level 2` or `Mastered`. */
  level: string
  answered: number
  right: number
  /** Topics, the most often missed first. */
  weakSpots: string[]
}

export interface Stuck {
  lesson: ReportedLesson
  learners: { name: string; submissions: number; hints: number }[]
}

/** Submissions to one exercise that failed the same checks. */
export interface CommonAnswer {
  lesson: ReportedLesson
  /** How they failed. Plain text, with code in backticks. */
  fault: string
  learners: number
  /** How many learners submitted anything to this exercise. */
  of: number
  /** Absent if the lesson is not installed. */
  task?: Html
  /** The commonest code among them, whatever its spacing. */
  samples: {
    code: string
    learners: number
    /** Lines, from 0, that the starter does not have. */
    changed: number[]
    /**
     * Says that the code is the unchanged starter, or gives the lesson's hint for exactly this
     * code.
     */
    remark?: string
  }[]
}

export interface CommonPrediction {
  lesson: ReportedLesson
  prediction: string
  learners: number
  /** How many learners made this prediction. */
  of: number
  /** The wrong choices, commonest first. */
  choices: { choice: string; learners: number }[]
  /** Absent if the lesson is not installed. `answer` is what the lesson declares. */
  asked?: { question: Html; given: string; code: string; scala: ScalaVersion; answer?: string }
}

/** Tells the teacher how exports were grouped into learners, where that was in doubt. */
export interface IdentityNote {
  text: string
  /** The override that would group them the other way. */
  otherwise?: { ruling: keyof IdentityOverrides; name: string }
}

export interface RefusedFile {
  file: string
  /** A sentence that names the file. */
  reason: string
  code: RefusalCode
}

export interface ClassReport {
  title: string
  due?: string
  /** What every form of the report must say about its source. */
  caveat: string
  stuckMeans: string
  /** How many files were read. */
  files: number
  refused: RefusedFile[]
  notes: IdentityNote[]
  lessons: ReportedLesson[]
  /** By name. */
  learners: ReportedLearner[]
  /** These three lists are sorted by the number of learners concerned, largest first. */
  stuck: Stuck[]
  wrongAnswers: CommonAnswer[]
  wrongPredictions: CommonPrediction[]
  /** The latest edition of each assignment that a learner has opened. */
  assignments: AssignmentDraft[]
}

/** One learner's work in one lesson. */
export interface LessonWork {
  lesson: ReportedLesson
  standing: LessonStanding
  /** The day of the first pass, or empty. */
  doneOn: string
  submissions: number
  hints: number
  /** The choices that were wrong. */
  wrongPredictions: string[]
  /** The last pass or else the last submission, and then a later draft that differs from it. */
  code: {
    kind: 'Passing answer' | 'Last submission' | 'Draft'
    scala: ScalaVersion
    code: string
    /** How it failed, if it did. */
    fault?: string
  }[]
}

export type CsvTable = 'grid' | 'work' | 'mistakes'

export type CsvSeparator = ',' | ';'
