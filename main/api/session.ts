import * as z from 'zod'
import { messageOf } from '../files/errors'
import { refusalCode } from '../shared/refusal'
import type { ApiMessage, PageMessage } from './messages'
import type { Api, Input, OperationName } from './types'

const pageMessage: z.ZodType<PageMessage> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('call'),
    id: z.int(),
    name: z.string(),
    input: z.unknown(),
    profile: z.string().optional(),
    givesInput: z.boolean().optional(),
  }),
  z.object({ kind: z.literal('input'), id: z.int(), text: z.string().nullable() }),
  z.object({ kind: z.literal('cancel'), id: z.int() }),
])

export interface Session {
  /** False for something that is no message of this protocol. */
  receive(message: unknown): boolean
  /** Cancels the page's calls, and sends it nothing more. */
  close(): void
}

/** Serves one page, over whatever `send` writes to. */
export function openSession(api: Api, send: (message: ApiMessage) => void): Session {
  const underWay = new Map<number, AbortController>()
  const awaitingInput = new Map<number, (text: string | null) => void>()
  let open = true
  const reply = (message: ApiMessage): void => {
    if (open) send(message)
  }
  const unsubscribe = api.onEvent((event) => reply({ kind: 'event', event }))

  function askForInput(id: number): Promise<string | null> {
    return new Promise((resolve) => {
      awaitingInput.set(id, resolve)
      reply({ kind: 'wants-input', id })
    })
  }

  async function call(message: PageMessage & { kind: 'call' }): Promise<void> {
    const { id, name, input, profile, givesInput } = message
    const controller = new AbortController()
    underWay.set(id, controller)
    try {
      // The api checks both the name and the input.
      const output = await api.call(name as OperationName, input as Input<OperationName>, {
        profile,
        signal: controller.signal,
        onOutput: (text) => reply({ kind: 'output', id, text }),
        readInput: givesInput ? () => askForInput(id) : undefined,
        onFix: (proved) => reply({ kind: 'fix', id, proved }),
      })
      reply({ kind: 'result', id, output })
    } catch (error) {
      reply({ kind: 'failure', id, message: messageOf(error), code: refusalCode(error) })
    } finally {
      underWay.delete(id)
      awaitingInput.delete(id)
    }
  }

  return {
    receive(received) {
      const message = pageMessage.safeParse(received).data
      if (!message) return false
      if (message.kind === 'cancel') underWay.get(message.id)?.abort()
      else if (message.kind === 'input') awaitingInput.get(message.id)?.(message.text)
      else void call(message)
      return true
    },
    close() {
      open = false
      unsubscribe()
      for (const controller of underWay.values()) controller.abort()
    },
  }
}
