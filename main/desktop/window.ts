import path from 'node:path'
import { app, BrowserWindow, dialog, screen } from 'electron'
import type { Api } from '../api/types'
import { serveOverIpc } from './ipc'
import { pageAddress } from './page'

export async function openWindow(api: Api): Promise<void> {
  const { workAreaSize } = screen.getPrimaryDisplay()
  const window = new BrowserWindow({
    title: app.getName(),
    width: Math.min(1440, workAreaSize.width),
    height: Math.min(900, workAreaSize.height),
    minWidth: 640,
    minHeight: 480,
    show: false,
    webPreferences: {
      preload: path.join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  window.once('ready-to-show', () => window.show())
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void offerReload(window, reason)
  })
  serveOverIpc(api, window.webContents)
  await window.loadURL(pageAddress).catch((error: unknown) => {
    if (!window.isDestroyed()) throw error
  })
}

async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: `The page stopped working (${reason}).`,
    buttons: ['Reload', 'Quit'],
  })
  if (response === 0) window.reload()
  else app.quit()
}
