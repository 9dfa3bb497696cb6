import type { Launch, ReadInput } from '../shared/launch'
import type { Topic } from './facts'
import type { Trace } from './facts/inference'
import type {
  Compilation,
  CompilerStatus,
  Completions,
  Execution,
  Hover,
  Probe,
  ProbeReport,
  ProjectCompilation,
} from './results'
import type { Project, Setting, Snippet, Span } from './snippet'

export interface Cancellable {
  signal?: AbortSignal
}

export interface Cacheable {
  /** Keep the result on disk, and answer from there. For lesson text, not for keystrokes. */
  cache?: boolean
}

export interface CheckRequest extends Cancellable, Cacheable {
  /** Nobody waits for it at the keyboard, so the check of a keystroke goes ahead of it. */
  background?: boolean
  topics?: readonly Topic[]
}

interface ProjectRequest extends Omit<CheckRequest, 'cache'> {
  /** The files to gather facts about, beside those that have a diagnostic. Default: all. */
  subjects?: readonly string[]
}

export interface RunRequest extends Cancellable, Cacheable {
  onOutput?: (text: string) => void
  /** Default: the input is empty. A run that is cached must have none. */
  readInput?: ReadInput
  launch?: Launch
  /** Record what the snippet's matches do. */
  trace?: boolean
  /** Record the value of each line. */
  values?: boolean
}

export interface ProbeRequest extends Cancellable, Cacheable {
  /** Probes see none of the snippet's names that hide an outer one, except these. */
  mayShadow?: readonly string[]
  /** Run the snippet even if no probe is to run. */
  run?: boolean
  /** More facts to gather about the snippet. */
  topics?: readonly Topic[]
}

/**
 * Faults are outcomes: only `hover`, `docComment`, `complete` and `traceType` reject, when their
 * compiler gives no answer.
 */
export interface Typechecker {
  check(snippet: Snippet, request?: CheckRequest): Promise<Compilation>
  checkProject(project: Project, request?: ProjectRequest): Promise<ProjectCompilation>
  hover(snippet: Snippet, offset: number, request?: Cancellable): Promise<Hover | null>
  /** The doc comment, as plain text, of the name whose span `hover` gave. */
  docComment(snippet: Snippet, name: Span, request?: Cancellable): Promise<string | undefined>
  complete(snippet: Snippet, offset: number, request?: Cancellable): Promise<Completions>
  /** Why the smallest expression around `span` has its type. An empty span is a caret. */
  traceType(snippet: Snippet, span: Span, request?: Cancellable): Promise<Trace | null>
  /** Aborting the signal is the Stop button. */
  run(snippet: Snippet, request?: RunRequest): Promise<Execution>
  probe(snippet: Snippet, probes: readonly Probe[], request?: ProbeRequest): Promise<ProbeReport>
  /** Starts a compiler ahead of its first check, which is expected in this setting. */
  warm(setting: Setting): void
  /** Brings the setting's given code into the cache, where its first check would. */
  prepare(setting: Setting): Promise<void>
  statuses(): CompilerStatus[]
  /** Returns the function that unsubscribes. */
  onStatus(listener: (status: CompilerStatus) => void): () => void
  close(): Promise<void>
}
