import type { Typechecker } from '../../typechecker/typechecker'
import type { Where } from '../problems'
import type { Message } from '../statements'

export type Shown = Record<'kinds' | 'causes', Set<string>>

/** What proving one version of a lesson works with. */
export interface Proof {
  typechecker: Typechecker
  signal?: AbortSignal
  /** `evidence` is what the compiler really said. It is shown under the message. */
  report(at: Where, message: string, evidence?: string[]): void
  /** The kinds and the causes of the diagnostics that the reader is shown. */
  shown: Shown
  /** Whether each message that the reader is shown must have a kind. */
  requirePlain: boolean
}

export function noteShown(proof: Proof, at: Where, messages: Message[]): void {
  for (const message of messages) {
    const cause = message.cause ?? message.kind
    if (cause) proof.shown.causes.add(cause)
    if (message.kind) proof.shown.kinds.add(message.kind)
    else if (proof.requirePlain)
      proof.report(at, 'This code draws a message that has no kind.', [
        quoteMessage('message', message),
      ])
  }
}

export function quoteMessage(severity: string, message: Message & { line?: number }): string {
  const kind = message.kind ? ` (kind ${message.kind})` : ''
  const line = message.line ? ` in line ${message.line} of the code` : ''
  return `${severity}${line}${kind}: ${message.message.trim()}`
}

/** The options with one of them turned on or off. */
export function flipped(options: readonly string[] = [], option: string): string[] {
  return options.includes(option) ? options.filter((one) => one !== option) : [...options, option]
}
