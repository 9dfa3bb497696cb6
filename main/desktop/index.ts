// Electron's main script. It is bundled as CommonJS into dist/, and runs on Electron 25 and later.
import path from 'node:path'
import { app, BrowserWindow, dialog } from 'electron'
import { createApi } from '../api'
import { checkoutLocations, packagedLocations } from '../api/locations'
import { Services } from '../api/services'
import { messageOf } from '../files/errors'
import { confinePages } from './confine'
import { offerDownloads } from './downloads'
import { installMenu } from './menu'
import { registerScheme, servePage } from './page'
import { openWindow } from './window'

const root = path.join(__dirname, '..')
const locations = app.isPackaged
  ? packagedLocations(root, process.resourcesPath)
  : checkoutLocations(root)

// The lock lies in this folder, so there is one instance for each data folder.
app.setPath('userData', path.join(locations.home, 'window'))
if (app.requestSingleInstanceLock()) {
  start().catch((error: unknown) => {
    dialog.showErrorBox('The tutor cannot start', messageOf(error))
    app.exit(2)
  })
} else {
  console.error(`The tutor is open already, or cannot write to ${locations.home}.`)
  app.quit()
}

async function start(): Promise<void> {
  const services = new Services(locations)
  registerScheme()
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
  servePage(locations.renderer)
  offerDownloads()
  installMenu()
  await openWindow(createApi(services))
}

function raiseWindow(): void {
  const [window] = BrowserWindow.getAllWindows()
  if (window?.isMinimized()) window.restore()
  window?.focus()
}
