// The program that shows what a variance error prevents. Types only.

/** A whole program, for the same compiler and setting as the learner's code. */
export interface Crash {
  code: string
  /** The lines that overrule the compiler, from 1. */
  markedLines: number[]
  /** The first and the last of the lines that use the class. */
  addedLines: { from: number; to: number }
  plan: CrashPlan
}

/** How the program is meant to crash. None of it is told until a run has confirmed it. */
export interface CrashPlan {
  /** Where a value of the type `found` is taken as one of the type `required`. */
  conversion: { line: number; found: string; required: string }
  /** Where a value of the type `wrong` is given as one of its supertype `wide`. */
  entry: { line: number; wrong: string; wide: string }
  /** Where that value is taken as one of the type `narrow`, which it is not. */
  exit: { line: number; narrow: string }
}
