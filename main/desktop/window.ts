import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { app, BrowserWindow, dialog, screen } from 'electron'
import type { Api } from '../api/types'
import { offerPathDialogs } from './choosing'
import { followPage, useTheme } from './frame'
import { serveOverIpc } from './ipc'
import { pageAddress } from './page'
import { fit, keepPlacement, readPlacement, smallest } from './placement'

const splashAfterMs = 400

export async function openWindow(api: Api): Promise<void> {
  const file = path.join(app.getPath('userData'), 'placement.json')
  const saved = readPlacement(file)
  const screens = screen.getAllDisplays().map(({ workArea }) => workArea)
  const bounds = fit(saved, screens, screen.getPrimaryDisplay().workArea)
  const window = new BrowserWindow({
    title: app.getName(),
    ...bounds,
    minWidth: smallest.width,
    minHeight: smallest.height,
    show: false,
    webPreferences: {
      preload: path.join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  const described = followPage(window)
  const themed = api.call('theme', {})
  void hasContent(window).then(async () => {
    const theme = await themed
    // Showing the window blocks this process, so the page gets its data first, unless that is slow.
    await Promise.race([described, pause(splashAfterMs)])
    if (window.isDestroyed()) return
    useTheme(window, theme)
    // Chromium remembers a page's zoom, and the app has no command that would reset it.
    window.webContents.setZoomLevel(0)
    // On Windows, a new window is sized for the primary screen's scale, wherever it stands.
    window.setBounds(bounds)
    if (saved?.maximized) window.maximize()
    window.show()
    keepPlacement(window, file)
  })
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit' && !window.isDestroyed()) void offerReload(window, reason)
  })
  serveOverIpc(api, window.webContents)
  offerPathDialogs(window)
  // Closing the window, or quitting, makes a load that is under way fail.
  let closing = false
  window.once('close', () => (closing = true))
  await window.loadURL(pageAddress).catch((error: unknown) => {
    if (!closing && !window.isDestroyed()) throw error
  })
}

function hasContent(window: BrowserWindow): Promise<void> {
  return new Promise((resolve) => {
    window.once('ready-to-show', resolve)
    // On Wayland a hidden window is never painted, so it is never ready to show.
    window.webContents.once('did-finish-load', () => resolve())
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
