// The desktop app. It is a bundle of its own, which index.ts runs.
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
import { windowFolder } from './window-folder'

const locations = locationsOf(path.join(__dirname, '..'))

start().catch((error: unknown) => {
  dialog.showErrorBox('The tutor cannot start', messageOf(error))
  app.exit(2)
})

async function start(): Promise<void> {
  app.setPath('userData', windowFolder(locations.home))
  if (!app.requestSingleInstanceLock()) {
    console.error('The tutor is open already.')
    return app.quit()
  }
  const services = new Services(locations)
  giveHeadStart(services)
  const api = createApi(services)
  sandboxPages()
  registerScheme()
  leaveOutUnusedParts()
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

/** No page reaches the network or draws in 3D, so these would only cost time and memory. */
function leaveOutUnusedParts(): void {
  const features = [app.commandLine.getSwitchValue('enable-features'), 'NetworkServiceInProcess2']
  app.commandLine.appendSwitch('enable-features', features.filter(Boolean).join())
  app.commandLine.appendSwitch('disable-software-rasterizer')
}

function raiseWindow(): void {
  const [window] = BrowserWindow.getAllWindows()
  if (window?.isMinimized()) window.restore()
  // It may be hidden, as after Cmd+H. Showing it also gives it the focus.
  window?.show()
}
