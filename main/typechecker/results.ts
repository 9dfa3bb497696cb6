// What the typechecker answers. Whatever the result cache may keep has a schema.
import * as z from 'zod'
import { snippetRefusals } from '../shared/refusal'
import { failedTopicSchema, someFactsSchema, type Topic } from './facts'
import { spanSchema } from './facts/span'
import type { ScalaVersion, SourceFile } from './snippet'
import { lineValueSchema } from './line-values'
import { matchTraceSchema } from './tracing'

export const diagnosticSchema = z.object({
  /** Its place in the compilation's list, from 0. Facts name their diagnostic by it. */
  key: z.number(),
  severity: z.enum(['error', 'warning', 'info']),
  /** The compiler's words. */
  message: z.string(),
  /** Scala 3's error id, such as `TypeMismatch`, or Scala 2's warning category. */
  id: z.string().optional(),
  /** From 1. A message about no place in particular stands at line 1, column 1. */
  line: z.number(),
  /** From 1, in code points: a tab or an emoji is one column. */
  column: z.number(),
  span: spanSchema,
})
export type CompilerDiagnostic = z.infer<typeof diagnosticSchema>

/** Set if the outcome is `refused`. Code tests this, and never the `reason`. */
export const refusalSchema = z.enum(snippetRefusals).optional()

export const compilationSchema = z.object({
  /** `refused`: the request never reached a compiler's verdict, for the stated reason. */
  outcome: z.enum(['accepted', 'rejected', 'refused', 'timed-out', 'crashed', 'cancelled']),
  /** The compiler's full version. */
  scala: z.string(),
  /** Why there is no verdict. Set unless the outcome is accepted, rejected or cancelled. */
  reason: z.string().optional(),
  refusal: refusalSchema,
  diagnostics: z.array(diagnosticSchema),
  /** An error stopped the compiler before its last checks, so more errors may follow. */
  stoppedEarly: z.boolean(),
  /** Holds the topics that were asked for, if the compiler got as far as typing the code. */
  facts: someFactsSchema,
  /** Topics whose facts the bridge failed to gather. The verdict stands. */
  failedTopics: z.array(failedTopicSchema).optional(),
})
export type Compilation = z.infer<typeof compilationSchema>
export type CheckOutcome = Compilation['outcome']

export interface ProjectCompilation extends Pick<
  Compilation,
  'outcome' | 'scala' | 'reason' | 'refusal'
> {
  /** In the project's order. Empty if there is no verdict. */
  files: (SourceFile & { compilation: Compilation })[]
}

/** A compilation without diagnostics or facts. */
export function emptyCompilation(
  verdict: Pick<Compilation, 'outcome' | 'scala' | 'reason' | 'refusal'>,
): Compilation {
  return { ...verdict, diagnostics: [], stoppedEarly: false, facts: {} }
}

export function hasVerdict({ outcome }: Pick<Compilation, 'outcome'>): boolean {
  return outcome === 'accepted' || outcome === 'rejected'
}

const thrownSchema = z.object({
  /** Such as `java.lang.ClassCastException`. */
  className: z.string(),
  message: z.string().optional(),
  /** The innermost line of the learner's code on the stack, from 1. */
  line: z.number().optional(),
  /** The learner's own frames, innermost first. */
  frames: z.array(z.object({ method: z.string(), line: z.number() })),
})
export type Thrown = z.infer<typeof thrownSchema>

export const executionSchema = z.object({
  /** `stopped`: a cap or the Stop button. `refused` also covers a compiler that gave no verdict. */
  outcome: z.enum(['finished', 'threw', 'exited', 'stopped', 'rejected', 'refused']),
  /** Standard output and standard error, in the order written. */
  output: z.string(),
  /** One sentence, set unless the outcome is finished. */
  reason: z.string().optional(),
  refusal: refusalSchema,
  thrown: thrownSchema.optional(),
  exitCode: z.number().optional(),
  /** The names to choose from, the default first. Set if one was run, or asked for in vain. */
  entryPoints: z.array(z.string()).optional(),
  /** Set if it was asked for and the snippet has patterns. */
  trace: matchTraceSchema.optional(),
  /** Set if they were asked for. Those of the lines that the program reached, from the top. */
  values: z.array(lineValueSchema).optional(),
  /** The program could not be compiled to report its values, and ran without. */
  valuesUnavailable: z.literal(true).optional(),
  diagnostics: z.array(diagnosticSchema),
})
export type Execution = z.infer<typeof executionSchema>

/** A worksheet of its own, compiled against a snippet's definitions and the given code. */
export interface Probe {
  code: string
  /** Also run it, after the snippet. It holds if it ends without an exception. */
  run: boolean
  /** The facts to gather if it does not compile, which takes one more compilation. */
  topics?: readonly Topic[]
}

const probeResultSchema = z.object({
  /** Empty if it compiled. Positions are in the probe's own text. */
  errors: z.array(diagnosticSchema),
  /** Set if it has errors, and named topics. */
  facts: someFactsSchema.optional(),
  /** Set for a probe that was to run and compiled. `unreported`: the program ended before it did. */
  ran: z.enum(['held', 'threw', 'unreported']).optional(),
  thrown: thrownSchema.optional(),
  /** What the probe printed, without what the snippet printed before it. */
  output: z.string().optional(),
})
export type ProbeResult = z.infer<typeof probeResultSchema>

export const probeReportSchema = z.object({
  /** The snippet on its own, with the `definitions` and `uses` facts. */
  compilation: compilationSchema,
  /** One for each probe, in order. Empty unless the snippet was accepted. */
  probes: z.array(probeResultSchema),
  /** The snippet's own statements. Set if anything was run. */
  execution: executionSchema.optional(),
  /** What ended the program before the snippet and its probes had all run. */
  cutShortBy: z.enum(['time', 'output', 'exit']).optional(),
})
export type ProbeReport = z.infer<typeof probeReportSchema>

export type { LineValue } from './line-values'
export type { Completions, Hover } from './facts/editor'

export interface CompilerStatus {
  scala: ScalaVersion
  state: 'stopped' | 'starting' | 'ready' | 'failed'
  reason?: string
}
