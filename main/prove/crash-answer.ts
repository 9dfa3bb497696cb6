// What the search for a crash gives to the window and the command line. Types only.
import type { Crash } from '../explain/crash/crash'
import type { Step } from '../explain/explanation'
import type { Execution } from '../typechecker/results'
import type { Fix } from './fix'

export type * from '../explain/crash/crash'

/** What could go wrong if the compiler let one error through. It has one of the two answers. */
export interface CrashAnswer {
  /** The key of the error. */
  diagnostic: number
  /** A program that the compiler has accepted. It has not been run. */
  crash?: Crash
  /** Nothing could: the compiler accepts this sign on the class, which also fixes the error. */
  soundSign?: Fix
}

export interface CrashAnswers {
  answers: CrashAnswer[]
  /** Why some may be missing: the tutor or a compiler failed. */
  failures: string[]
}

export interface CrashRun {
  execution: Execution
  /** Empty unless it ended in a ClassCastException or an ArrayStoreException. */
  steps: Step[]
}
