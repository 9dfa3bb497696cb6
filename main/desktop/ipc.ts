import { ipcMain, type IpcMainEvent, type WebContents } from 'electron'
import { openSession, type Session } from '../api/session'
import type { Api } from '../api/types'
import { channel } from './channel'
import { isOwnAddress } from './page'

/** Serves the api to one window's page, and to no other sender. */
export function serveOverIpc(api: Api, page: WebContents): void {
  const open = (): Session =>
    openSession(api, (message) => {
      if (!page.isDestroyed()) page.send(channel, message)
    })
  let session = open()

  listenToPage(page, channel, (message) => session.receive(message))

  // After a reload or a crash, nobody waits for the calls that are under way.
  const restart = (): void => {
    session.close()
    session = open()
  }
  page.on('did-navigate', restart)
  page.on('render-process-gone', restart)
  page.on('destroyed', () => session.close())
}

/** The only way in which the main process listens, so that every sender is checked. */
export function listenToPage(
  page: WebContents,
  name: string,
  hear: (message: unknown) => void,
): void {
  const receive = (event: IpcMainEvent, message: unknown): void => {
    if (isFromPage(event, page)) hear(message)
  }
  ipcMain.on(name, receive)
  page.on('destroyed', () => ipcMain.off(name, receive))
}

function isFromPage({ sender, senderFrame }: IpcMainEvent, page: WebContents): boolean {
  return sender === page && senderFrame?.parent === null && isOwnAddress(senderFrame.url)
}
