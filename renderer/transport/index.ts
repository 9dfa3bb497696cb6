import type { IpcBridge } from '../../main/api/messages'
import type { Api } from '../../main/api/types'
import { createClient } from './client'
import { socketChannel } from './socket'

declare global {
  interface Window {
    tutorIpc?: IpcBridge
  }
}

let api: Api | undefined

/**
 * The page's one connection to the main process. Calls arrive in the order made, and any number
 * may be under way. `saveDraft` is cheap enough for every keystroke: the main process batches its
 * writes, and finishes them before it quits. In a browser, the address must keep its `?token=`.
 */
export function connect(): Api {
  const ipc = window.tutorIpc
  if (!ipc && location.protocol === 'tutor:')
    throw new Error('Its preload script did not run. If this persists, install the tutor again.')
  api ??= createClient((receiver) => {
    if (!ipc) return socketChannel(socketAddress(), receiver)
    ipc.listen(receiver.receive)
    return ipc.send
  })
  return api
}

/** In a browser only: does what `addExport` does, without the page reading the file. */
export async function uploadExport(pile: string, name: string, body: Blob): Promise<void> {
  const query = new URLSearchParams({ token: token(), pile, name })
  const response = await fetch(`/api/exports?${query}`, { method: 'POST', body }).catch(
    (cause: unknown) => {
      // A browser does not say why an upload failed.
      throw new Error(`Cannot read ${name}: it may have been moved or changed.`, { cause })
    },
  )
  const said = await response.text()
  if (!response.ok) throw new Error(`Cannot read ${name}. ${said}`)
}

function token(): string {
  return new URLSearchParams(location.search).get('token') ?? ''
}

function socketAddress(): string {
  return `ws://${location.host}/api?token=${encodeURIComponent(token())}`
}
