import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { DesktopBridge } from '../api/desktop'
import type { ApiMessage, IpcBridge } from '../api/messages'
import { channel, choiceChannel, desktopChannel, downloadChannel } from './channel'

const bridge: IpcBridge = {
  send: (message) => ipcRenderer.send(channel, message),
  listen(listener) {
    ipcRenderer.on(channel, (_event, message: ApiMessage) => listener(message))
  },
}

let dialogs = 0

const desktop: DesktopBridge = {
  pathOf: (file) => webUtils.getPathForFile(file),
  wasSaved: (address) =>
    new Promise((resolve) => {
      const hear = (_event: unknown, ended: string, saved: boolean): void => {
        if (ended !== address) return
        ipcRenderer.removeListener(downloadChannel, hear)
        resolve(saved)
      }
      ipcRenderer.on(downloadChannel, hear)
    }),
  choosePaths: (kind) =>
    new Promise((resolve) => {
      const id = ++dialogs
      const hear = (_event: unknown, answered: number, paths: string[]): void => {
        if (answered !== id) return
        ipcRenderer.removeListener(choiceChannel, hear)
        resolve(paths)
      }
      ipcRenderer.on(choiceChannel, hear)
      ipcRenderer.send(choiceChannel, { id, kind })
    }),
  describe: (state) => ipcRenderer.send(desktopChannel, state),
  onCommand(listener) {
    const hear = (_event: unknown, id: string): void => listener(id)
    ipcRenderer.on(desktopChannel, hear)
    return () => void ipcRenderer.removeListener(desktopChannel, hear)
  },
}

contextBridge.exposeInMainWorld('tutorIpc', bridge)
contextBridge.exposeInMainWorld('tutorDesktop', desktop)
