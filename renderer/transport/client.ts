import type { ApiMessage, PageMessage } from '../../main/api/messages'
import type { Api, CallOptions, TutorEvent } from '../../main/api/types'
import { Refusal } from '../../main/shared/refusal'

export interface Receiver {
  receive(message: ApiMessage): void
  /** Called when the connection is lost. No pending call will be answered. */
  lost(reason: string): void
}

export type Send = (message: PageMessage) => void

interface PendingCall extends Pick<CallOptions, 'onOutput' | 'onFix' | 'readInput'> {
  resolve(output: unknown): void
  reject(error: Error): void
}

/** Makes an `Api` of anything that carries messages in order. */
export function createClient(open: (receiver: Receiver) => Send): Api {
  const pending = new Map<number, PendingCall>()
  const listeners = new Set<(event: TutorEvent) => void>()
  // A reloaded window may still be sent answers that were meant for the page before.
  let lastId = Math.floor(Math.random() * 2 ** 48)

  const send = open({
    receive(message) {
      if (message.kind === 'event') {
        for (const listener of listeners) listener(message.event)
        return
      }
      const call = pending.get(message.id)
      if (message.kind === 'output') call?.onOutput?.(message.text)
      else if (message.kind === 'wants-input') void passInput(message.id)
      else if (message.kind === 'fix') call?.onFix?.(message.proved)
      else if (message.kind === 'result') call?.resolve(message.output)
      else if (message.code) call?.reject(new Refusal(message.code, message.message))
      else call?.reject(new Error(message.message))
    },
    lost(reason) {
      for (const call of pending.values()) call.reject(new Refusal('connection-lost', reason))
    },
  })

  async function passInput(id: number): Promise<void> {
    const piece = (await pending.get(id)?.readInput?.()) ?? null
    const text = piece instanceof Uint8Array ? new TextDecoder().decode(piece) : piece
    send({ kind: 'input', id, text })
  }

  return {
    async call(name, input, { profile, signal, onOutput, onFix, readInput } = {}) {
      const id = ++lastId
      const cancel = (): void => send({ kind: 'cancel', id })
      try {
        return await new Promise((resolve, reject) => {
          pending.set(id, { resolve, reject, onOutput, onFix, readInput })
          const givesInput = readInput !== undefined
          // A store's proxies cannot cross IPC, and both transports should carry the same values.
          send({
            kind: 'call',
            id,
            name,
            input: JSON.parse(JSON.stringify(input)),
            profile,
            givesInput,
          })
          if (signal?.aborted) cancel()
          else signal?.addEventListener('abort', cancel)
        })
      } finally {
        pending.delete(id)
        signal?.removeEventListener('abort', cancel)
      }
    },
    onEvent(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
