/** Why a check or a run has the outcome `refused`. */
export const snippetRefusals = [
  'unreadable-file',
  'too-large',
  'no-sources',
  'nested-too-deep',
  'not-an-option',
  'unsafe-option',
  /** The compiler itself does not take them. */
  'bad-options',
  'unknown-library',
  'library-for-other-scala',
  'bad-jar',
  /** A `//> using` line asks for something that is not here. */
  'unmet-directive',
  /** A file that such a line names does not compile. */
  'bad-source',
  'bad-given-code',
  'macro-not-compiled',
  'answer-has-package',
  'checks-do-not-compile',
  'not-started',
  'unknown-entry-point',
  'no-verdict',
] as const
export type SnippetRefusal = (typeof snippetRefusals)[number]

/** Why something was refused. Code tests this, and never the message, which may be reworded. */
export type RefusalCode =
  | SnippetRefusal
  // A file that was read:
  | 'not-text'
  | 'not-json'
  | 'wrong-kind-of-file'
  | 'damaged'
  | 'newer-format'
  // A file that was to be written:
  | 'changed-on-disk'
  | 'not-encodable'
  // A file or a value that is past a limit:
  | 'too-long'
  // A request:
  | 'bad-input'
  | 'bad-question'
  | 'bad-definitions'
  | 'not-found'
  | 'no-drill'
  | 'no-class-key'
  | 'name-needed'
  | 'name-taken'
  | 'not-solved-yet'
  | 'exports-closed'
  | 'profile-deleted'
  | 'not-trusted'
  // The machine:
  | 'file-error'
  | 'locked'
  | 'not-answering'
  | 'not-saved'
  | 'connection-lost'

/** An error that the tutor expects. Its message tells a person the cause. */
export class Refusal extends Error {
  constructor(
    readonly code: RefusalCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}

/** Undefined for any other error. */
export function refusalCode(error: unknown): RefusalCode | undefined {
  return error instanceof Refusal ? error.code : undefined
}

/** Says more about an error and keeps its code. `otherwise` is for a cause that has none. */
export function refusalFrom(
  cause: unknown,
  message: string,
  otherwise: RefusalCode = 'file-error',
): Refusal {
  return new Refusal(refusalCode(cause) ?? otherwise, message, { cause })
}
