// A minimal DevTools client. Playwright would add half a second of processor time to a launch.
import { once } from 'node:events'
import { setTimeout as pause } from 'node:timers/promises'
import { WebSocket } from 'ws'

const pollMs = 100

interface Reply {
  id?: number
  result?: unknown
  error?: { message: string }
}

interface Evaluated {
  result: { value?: unknown }
  exceptionDetails?: { exception?: { description?: string } }
}

export interface BarePage {
  /** Resolves to the value of the JavaScript, or of the promise that it gives. */
  evaluate(expression: string): Promise<unknown>
  insertText(text: string): Promise<unknown>
}

/** Waits until the page shows a view, which names it. The connection ends with the app. */
export async function attachTo(address: string): Promise<BarePage> {
  const socket = new WebSocket(address)
  await once(socket, 'open')
  const send = senderOn(socket)
  let target: { targetId: string } | undefined
  while (!target) {
    await pause(pollMs)
    const { targetInfos } = await send<{ targetInfos: { targetId: string; title: string }[] }>(
      'Target.getTargets',
    )
    target = targetInfos.find(({ title }) => title.endsWith(' – Scala Type Tutor'))
  }
  const { sessionId } = await send<{ sessionId: string }>('Target.attachToTarget', {
    targetId: target.targetId,
    flatten: true,
  })
  return {
    async evaluate(expression) {
      const params = { expression, awaitPromise: true, returnByValue: true }
      const answer = await send<Evaluated>('Runtime.evaluate', params, sessionId)
      if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.exception?.description)
      return answer.result.value
    },
    insertText: (text) => send('Input.insertText', { text }, sessionId),
  }
}

function senderOn(
  socket: WebSocket,
): <Result>(method: string, params?: object, sessionId?: string) => Promise<Result> {
  const waiting = new Map<number | undefined, (reply: Reply) => void>()
  socket.on('message', (data: Buffer) => {
    const reply = JSON.parse(String(data)) as Reply
    waiting.get(reply.id)?.(reply)
  })
  socket.on('close', () => waiting.forEach((end) => end({ error: { message: 'The app ended.' } })))
  return <Result>(method: string, params = {}, sessionId?: string) =>
    new Promise<Result>((resolve, reject) => {
      const id = waiting.size + 1
      waiting.set(id, ({ result, error }) =>
        error ? reject(new Error(error.message)) : resolve(result as Result),
      )
      socket.send(JSON.stringify({ id, method, params, sessionId }), (error) => {
        if (error) reject(error)
      })
    })
}
