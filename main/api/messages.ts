// What travels between a page and the api, whichever transport carries it. Types only.
import type { RefusalCode } from '../shared/refusal'
import type { ProvedFix, TutorEvent } from './types'

/** `id` is the page's own, and unique among its calls. */
export type PageMessage =
  | {
      kind: 'call'
      id: number
      name: string
      input: unknown
      profile?: string
      givesInput?: boolean
    }
  /** Answers `wants-input`. Null ends the input. */
  | { kind: 'input'; id: number; text: string | null }
  | { kind: 'cancel'; id: number }

/** Every call, cancelled or not, ends in one `result` or one `failure`. */
export type ApiMessage =
  | { kind: 'output'; id: number; text: string }
  | { kind: 'wants-input'; id: number }
  | { kind: 'fix'; id: number; proved: ProvedFix }
  | { kind: 'result'; id: number; output: unknown }
  | { kind: 'failure'; id: number; message: string; code?: RefusalCode }
  | { kind: 'event'; event: TutorEvent }

/** What the preload script gives the page, as `window.tutorIpc`. */
export interface IpcBridge {
  send(message: PageMessage): void
  listen(listener: (message: ApiMessage) => void): void
}
