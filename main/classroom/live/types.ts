// What the window and the command line know of a class. Types only.
import type { Assignment, ExercisePlace, Progress } from '../../shared/progress/records'

export interface ClassSummary {
  id: string
  title: string
  folder: string
  /** A few letters that stand for the teacher's key. Learners compare them as they join. */
  code: string
}

/** The first error in a learner's code, as their own compiler and tutor gave it. */
export interface CodeError {
  line: number
  message: string
  /** The diagnosis' cause, or else its kind. */
  cause?: string
  plain?: string
}

/** The exercise that a learner has open. */
export interface OpenExercise extends ExercisePlace {
  code: string
  error?: CodeError
}

interface OfferedPack {
  /** Its name in the class's folder. */
  file: string
  id: string
  version: string
}

/** A learner's side of a class. */
export interface Membership extends ClassSummary {
  /** Why the last hand-in failed, or else why a file of the teacher's is left out. It is tried again. */
  fault?: string
  /** The folder holds all the work so far. */
  handedIn: boolean
  asksForHelp: boolean
  /** Those that are not installed here in this version. */
  packs: OfferedPack[]
  /** The profile's, since some may just have arrived. */
  assignments: Progress['assignments']
}

export interface BoardLearner {
  /** Stays the same from one reading to the next. */
  key: string
  name: string
  /** `away`: their app is closed, or has sent nothing for some minutes. */
  state: 'working' | 'stuck' | 'away'
  /** The lesson that they opened last. */
  lesson?: string
  /** The ids of the lessons that they have done. */
  done: string[]
  exercise?: OpenExercise
  help?: { id: string; note?: string }
}

export interface CommonError {
  cause: string
  learners: number
  /** One learner's code, without comments and without their name. */
  example: OpenExercise
}

interface SharedFile {
  /** Its name in the class's folder. */
  file: string
  title: string
  /** Unset for a pack. */
  assignment?: Assignment
}

/** A teacher's side of a class. */
export interface Board extends ClassSummary {
  /** Why the folder could not be read. The rest is then as it was last read. */
  fault?: string
  /** By name. */
  learners: BoardLearner[]
  /** The keys of those who ask for help, in the order in which the board heard of it. */
  queue: string[]
  /** The commonest first. */
  errors: CommonError[]
  shared: SharedFile[]
}

export interface PredictionCounts {
  /** By the id of the choice. */
  choices: Record<string, number>
  /** How many learners the class has. */
  of: number
  fault?: string
}
