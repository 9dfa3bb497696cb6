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
  /** Makes the sources a project. Each file's keys then start at 0. */
  project?: ProjectPlan
}

export interface ProjectPlan {
  /** The sources to gather facts about, in place of the first. */
  subjects: string[]
  /** The sources to check. The others lend only their signatures. Default: all. Scala 2 needs `typeOnly` for it. */
  focus?: string[]
  /** Only parse the sources, and send their outlines. For Scala 3. */
  outlineOnly?: boolean
  /** Where Scala 3 puts classes, so that it can run the project's own macros. */
  outputFolder?: string
}

interface BridgeSource {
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

/** A source before `Builder` has named its wrapper. */
export type UnwrappedSource = Omit<BridgeSource, 'wrapper'>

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
    /** In a project on Scala 3, it grows with the phases. An error ends the run with its stage. */
    stage: z.number().optional(),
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

/** What one file of a project may mean to the others, judged by its syntax alone. */
const fileOutlineSchema = z.object({
  /** The right sides of methods and values whose types are written. No other file can see them. */
  bodies: z.array(spanSchema),
  packages: z.array(z.string()),
  /** Its top-level definitions, each with its package. */
  defines: z.array(z.object({ owner: z.string(), name: z.string() })),
  /** Every name that stands outside the `bodies`. */
  mentions: z.array(z.string()),
  mentionsInBodies: z.array(z.string()),
  /** It has a top-level given, extension, export or the like, which code can use without naming it. */
  actsUnnamed: z.boolean(),
  /** A sealed class may have a child that only typing a body reveals. */
  hidesChildren: z.boolean(),
  /** It defines something in a package of the class path. */
  joinsLibrary: z.boolean(),
  /** It has a syntax error. */
  isBroken: z.boolean(),
})
export type FileOutline = z.infer<typeof fileOutlineSchema>

const gatheredSchema = z.object({
  facts: z.record(z.string(), z.unknown()),
  failedTopics: z.array(failedTopicSchema),
})
export type Gathered = ReturnType<typeof parseFacts>

function parseGathered(sent: z.infer<typeof gatheredSchema>): Gathered {
  const { facts, failedTopics } = parseFacts(deeplyWithoutWrapperNames(sent.facts))
  return { facts, failedTopics: [...sent.failedTopics, ...failedTopics] }
}

const compiledSchema = z
  .object({
    outcome: z.literal('compiled'),
    diagnostics: z.array(bridgeDiagnosticSchema),
    stoppedEarly: z.boolean(),
    ...gatheredSchema.shape,
    /** These three are by source name. */
    subjects: z.record(z.string(), gatheredSchema.transform(parseGathered)).default({}),
    outlines: z.record(z.string(), fileOutlineSchema).default({}),
    layouts: z.record(z.string(), layoutSchema),
    files: compiledFilesSchema,
  })
  .transform((reply) => ({ ...reply, ...parseGathered(reply) }))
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
