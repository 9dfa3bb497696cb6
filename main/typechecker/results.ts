import type { Facts, Topic } from './facts'
import type { ScalaVersion, Span } from './snippet'
import type { MatchTrace } from './tracing'

/** `refused`: the request never reached a compiler's verdict, for the stated reason. */
export type CheckOutcome =
  'accepted' | 'rejected' | 'refused' | 'timed-out' | 'crashed' | 'cancelled'

export interface CompilerDiagnostic {
  /** Its place in the compilation's list, from 0. Facts name their diagnostic by it. */
  key: number
  severity: 'error' | 'warning' | 'info'
  /** From 1. A message about no place in particular stands at line 1, column 1. */
  line: number
  /** From 1, in code points: a tab or an emoji is one column. */
  column: number
  span: Span
  /** The compiler's words. */
  message: string
  /** Scala 3's error id, such as `TypeMismatch`, or Scala 2's warning category. */
  id?: string
}

export interface Compilation {
  outcome: CheckOutcome
  /** The compiler's full version. */
  scala: string
  /** Why there is no verdict. Set unless the outcome is accepted, rejected or cancelled. */
  reason?: string
  diagnostics: CompilerDiagnostic[]
  /** An error stopped the compiler before its last checks, so more errors may follow. */
  stoppedEarly: boolean
  /** Holds the topics that were asked for, if the compiler got as far as typing the code. */
  facts: Partial<Facts>
  /** Topics whose facts the bridge failed to gather. The verdict stands. */
  failedTopics?: FailedTopic[]
}

export function hasVerdict({ outcome }: Pick<Compilation, 'outcome'>): boolean {
  return outcome === 'accepted' || outcome === 'rejected'
}

export interface FailedTopic {
  topic: Topic
  reason: string
}

export interface Thrown {
  /** Such as `java.lang.ClassCastException`. */
  className: string
  message?: string
  /** The innermost line of the learner's code on the stack, from 1. */
  line?: number
  /** The learner's own frames, innermost first. */
  frames: { method: string; line: number }[]
}

export interface Execution {
  /** `stopped`: a cap or the Stop button. `refused` also covers a compiler that gave no verdict. */
  outcome: 'finished' | 'threw' | 'exited' | 'stopped' | 'rejected' | 'refused'
  /** Standard output and standard error, in the order written. */
  output: string
  /** One sentence, set unless the outcome is finished. */
  reason?: string
  thrown?: Thrown
  exitCode?: number
  /** Set if it was asked for and the snippet has patterns. */
  trace?: MatchTrace
  diagnostics: CompilerDiagnostic[]
}

/** A worksheet of its own, compiled against a snippet's definitions and the given code. */
export interface Probe {
  code: string
  /** Also run it, after the snippet. It holds if it ends without an exception. */
  run: boolean
  /** The facts to gather if it does not compile, which takes one more compilation. */
  topics?: readonly Topic[]
}

export interface ProbeResult {
  /** Empty if it compiled. Positions are in the probe's own text. */
  errors: CompilerDiagnostic[]
  /** Set if it has errors, and named topics. */
  facts?: Partial<Facts>
  /** Set for a probe that was to run and compiled. `unreported`: the program ended before it did. */
  ran?: 'held' | 'threw' | 'unreported'
  thrown?: Thrown
  /** What the probe printed, without what the snippet printed before it. */
  output?: string
}

export interface ProbeReport {
  /** The snippet on its own, with the `definitions` and `uses` facts. */
  compilation: Compilation
  /** One for each probe, in order. Empty unless the snippet was accepted. */
  probes: ProbeResult[]
  /** The snippet's own statements. Set if anything was run. */
  execution?: Execution
  /** What ended the program before the snippet and its probes had all run. */
  cutShortBy?: 'time' | 'output' | 'exit'
}

export type { Completions, Hover } from './facts/editor'

export interface CompilerStatus {
  scala: ScalaVersion
  state: 'stopped' | 'starting' | 'ready' | 'failed'
  reason?: string
}
