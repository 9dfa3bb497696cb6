import { contextBridge, ipcRenderer } from 'electron'
import type { ApiMessage, IpcBridge } from '../api/messages'
import { channel } from './channel'

const bridge: IpcBridge = {
  send: (message) => ipcRenderer.send(channel, message),
  listen(listener) {
    ipcRenderer.on(channel, (_event, message: ApiMessage) => listener(message))
  },
}

contextBridge.exposeInMainWorld('tutorIpc', bridge)
