import type { Page } from 'playwright-core'

/** Calls the api from an Electron page through the preload script, as the page's own code does. */
export function callOverIpc(page: Page, name: string, input: unknown) {
  return page.evaluate(
    (call) =>
      new Promise((resolve, reject) => {
        window.tutorIpc!.listen((message) => {
          if (message.kind === 'result' && message.id === call.id) resolve(message.output)
          if (message.kind === 'failure' && message.id === call.id)
            reject(new Error(message.message))
        })
        window.tutorIpc!.send(call)
      }),
    { kind: 'call' as const, id: --lastId, name, input },
  )
}

/** The page's own ids are positive. */
let lastId = 0
