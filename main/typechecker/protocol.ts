// What the bridge reads and writes: one JSON object a line each way. The line `cancel` ends the latest
// request after its current phase, and gets no reply of its own.
import * as z from 'zod'
import { failedTopicSchema, parseFacts, type Topic } from './facts'
import { spanSchema } from './facts/span'
import { diagnosticSchema, refusalSchema } from './results'
import type { Span } from './snippet'
import { deeplyWithoutWrapperNames } from './wrapper-names'

export interface BridgeRequest {
  options: string[]
  classpath: string[]
  plugins: string[]
  /** Used by no other run. Holds every source that has no package clause. */
  packageName: string
  /** Facts are about the first. */
  sources: BridgeSource[]
  topics: readonly Topic[]
  /** Type the code despite syntax errors, then stop. Such a run has facts and no verdict. */
  typeOnly: boolean
  /** Send the compiled files back. */
  emit: boolean
  /** Make the first source's matches report what they do. Only the runner can run the result. */
  trace?: boolean
  /** Make the first source's lines report their values. The same holds. */
  values?: boolean
  /** The key of the first diagnostic. Default: 0. */
  firstKey?: number
  /**
   * Makes the topic `inference` say why the code there has its type, and nothing of errors. Makes
   * `types` add the declarations of the names there.
   */
  askedAt?: Span
}

export interface BridgeSource {
  name: string
  text: string
  /** The name of the package or the object that the text is put in. */
  wrapper: string
  /** Leave it unwrapped if it is all definitions, with an entry point. */
  mayBeProgram: boolean
  /** Leave it as it is written, even without a package clause. */
  asFile?: boolean
  /** Make it the body of an object, even if its definitions could stand at the top level. */
  inObject?: boolean
  /** Leave out its outermost statements. */
  withoutStatements?: boolean
  imports: WorksheetImport[]
}

/** Imports every member of a wrapped source, except `hiding`. */
export interface WorksheetImport {
  packageName: string
  wrapper: string
  hiding: string[]
}

const bridgeDiagnosticSchema = diagnosticSchema
  .pick({ key: true, severity: true, message: true, id: true })
  .extend({
    /** scalac's line and column are those of `point`. */
    place: z
      .object({ source: z.string(), from: z.number(), point: z.number(), to: z.number() })
      .optional(),
  })
export type BridgeDiagnostic = z.infer<typeof bridgeDiagnosticSchema>

/** Contents in Base64, by path. */
export const compiledFilesSchema = z.record(z.string(), z.string())
export type CompiledFiles = z.infer<typeof compiledFilesSchema>

const layoutSchema = z.object({
  /**
   * `file`: it has a package clause, and stands as written. `program`: definitions with an entry
   * point, in the run's package. The other two are worksheets, which later code can import.
   * `top-level`: the wrapper is a package, and statements stand in an object there. `object`: the
   * wrapper is an object.
   */
  kind: z.enum(['file', 'program', 'top-level', 'object']),
  hasStatements: z.boolean(),
  /** Set if it is in an object only because it has both statements and this import. */
  enclosed: z.object({ lateImport: spanSchema, statements: z.array(spanSchema) }).optional(),
})

const compiledSchema = z
  .object({
    outcome: z.literal('compiled'),
    diagnostics: z.array(bridgeDiagnosticSchema),
    stoppedEarly: z.boolean(),
    facts: z.record(z.string(), z.unknown()),
    failedTopics: z.array(failedTopicSchema),
    /** By source name. */
    layouts: z.record(z.string(), layoutSchema),
    files: compiledFilesSchema,
  })
  .transform((reply) => {
    const { facts, failedTopics } = parseFacts(deeplyWithoutWrapperNames(reply.facts))
    return { ...reply, facts, failedTopics: [...reply.failedTopics, ...failedTopics] }
  })
export type Compiled = z.infer<typeof compiledSchema>

const noVerdictSchema = z.object({
  outcome: z.enum(['refused', 'timed-out', 'crashed', 'cancelled']),
  reason: z.string().optional(),
  refusal: refusalSchema,
})
export type NoVerdict = z.infer<typeof noVerdictSchema>

const replySchema = z.discriminatedUnion('outcome', [compiledSchema, noVerdictSchema])
export type BridgeReply = z.infer<typeof replySchema>

/** Gives nothing for a line that is no reply: the JVM itself may write one as it dies. */
export function parseReply(line: string): BridgeReply | undefined {
  let sent: unknown
  try {
    if (!line.startsWith('{"outcome"')) return undefined
    sent = JSON.parse(line)
  } catch {
    return undefined
  }
  const { data, error } = replySchema.safeParse(sent)
  return data ?? { outcome: 'crashed', reason: `its reply is malformed. ${z.prettifyError(error)}` }
}
