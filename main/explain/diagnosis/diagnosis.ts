import type { Compilation, CompilerDiagnostic } from '../../typechecker/results'
import type { Origin } from '../explanation'

/** A diagnostic, with all that the compiler found out around it. */
export interface Subject {
  diagnostic: CompilerDiagnostic
  /** Unset if the tutor does not know this sort of message. */
  kind?: string
  compilation: Pick<Compilation, 'diagnostics' | 'scala' | 'facts'>
  code: string
  isScala3: boolean
}

/** Why the compiler said what it said. */
export interface Diagnosis {
  /** Set only where the facts give another kind than the subject has. */
  kind?: string
  /** Finer than the kind, in lower-case words and hyphens, such as `inside-option`. */
  cause: string
  /** The first sentence gives the cause, with the learner's own names. Code stands in backticks. */
  words: string
  origin?: Origin
  misread?: true
  /** The key of the error that this one only follows from. */
  echoOf?: number
}

/** Gives nothing unless the facts show the cause. */
export type Diagnoser = (subject: Subject) => Diagnosis | undefined
