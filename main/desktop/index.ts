// Electron's main script. It is bundled as CommonJS into dist/, and runs on Electron 25 and later.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { app, BrowserWindow, dialog, Menu } from 'electron'
import { createApi } from '../api'
import { giveHeadStart } from '../api/head-start'
import { locationsOf } from '../api/locations'
import { Services } from '../api/services'
import { messageOf } from '../files/errors'
import { confinePages, sandboxPages } from './confine'
import { offerDownloads } from './downloads'
import { registerScheme, servePage } from './page'
import { openWindow } from './window'

const locations = locationsOf(path.join(__dirname, '..'))

start().catch((error: unknown) => {
  dialog.showErrorBox('The tutor cannot start', messageOf(error))
  app.exit(2)
})

async function start(): Promise<void> {
  app.setPath('userData', windowFolder())
  if (!app.requestSingleInstanceLock()) {
    console.error('The tutor is open already.')
    return app.quit()
  }
  const services = new Services(locations)
  const api = createApi(services)
  void giveHeadStart(services)
  sandboxPages()
  registerScheme()
  // Electron's default menu links to the web and offers developer tools.
  Menu.setApplicationMenu(null)
  app.on('second-instance', raiseWindow)
  app.on('window-all-closed', () => app.quit())
  // By now the window is closed, so its last drafts have arrived.
  app.on('will-quit', (event) => {
    event.preventDefault()
    void services
      .close()
      .catch((error: unknown) => dialog.showErrorBox('Some work was not saved', messageOf(error)))
      .finally(() => app.exit())
  })

  await app.whenReady()
  confinePages()
  servePage(api, locations.renderer)
  offerDownloads()
  await openWindow(api)
}

/**
 * Chromium's own files lie here. So does the lock, so there is one instance for each data folder.
 * On a full or read-only disk the lock would fail, and no window could say what is wrong.
 */
function windowFolder(): string {
  const folder = path.join(locations.home, 'window')
  try {
    mkdirSync(folder, { recursive: true })
    writeFileSync(path.join(folder, 'writable'), 'yes')
    if (process.platform !== 'win32') {
      // The lock is a symbolic link, which a USB stick's file system cannot hold.
      const link = path.join(folder, `link-${process.pid}`)
      symlinkSync('writable', link)
      rmSync(link)
    }
    return folder
  } catch {
    return mkdtempSync(path.join(os.tmpdir(), 'typetutor-window-'))
  }
}

function raiseWindow(): void {
  const [window] = BrowserWindow.getAllWindows()
  if (window?.isMinimized()) window.restore()
  // It may be hidden, as after Cmd+H. Showing it also gives it the focus.
  window?.show()
}
