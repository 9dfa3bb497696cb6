// What the bridge reads and writes: one JSON object a line each way. The line `cancel` ends the latest
// request after its current phase, and gets no reply of its own.
import type { Facts, Topic } from './facts'
import type { CompilerDiagnostic, FailedTopic } from './results'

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
  /** The key of the first diagnostic. Default: 0. */
  firstKey?: number
}

export interface BridgeSource {
  name: string
  text: string
  /** The name of the object whose body the text becomes. */
  wrapper: string
  /** Leave it unwrapped if it is all definitions, with an entry point. */
  mayBeProgram: boolean
  imports: SheetImport[]
}

/** Imports every member of a wrapped source, except `hiding`. */
export interface SheetImport {
  packageName: string
  wrapper: string
  hiding: string[]
}

export interface BridgeDiagnostic extends Pick<CompilerDiagnostic, 'key' | 'severity' | 'message' | 'id'> {
  /** scalac's line and column are those of `point`. */
  place?: { source: string; from: number; point: number; to: number }
}

/** Contents in Base64, by path. */
export type CompiledFiles = Record<string, string>

export interface Compiled {
  outcome: 'compiled'
  diagnostics: BridgeDiagnostic[]
  stoppedEarly: boolean
  facts: Partial<Facts>
  failedTopics: FailedTopic[]
  /** By source name. */
  layouts: Record<string, { kind: 'worksheet' | 'program' | 'file'; hasStatements: boolean }>
  files: CompiledFiles
}

export interface NoVerdict {
  outcome: 'refused' | 'timed-out' | 'crashed' | 'cancelled'
  reason?: string
}

export type BridgeReply = Compiled | NoVerdict
