// Electron's main script. It is small, so that a compiler starts while the rest of the app is
// still being loaded.
import path from 'node:path'
import { app, dialog } from 'electron'
import { takeHeadStart } from '../api/head-start'
import { locationsOf } from '../api/locations'
import { messageOf } from '../files/errors'
import { runBundle } from './code-cache'
import { restartInUtf8Locale } from './locale'
import { sessionFolder, windowFolder } from './window-folder'

/** By then the window shows its page, and all that a launch needs has been compiled. */
const settledMs = 4000

launch().catch((error: unknown) => {
  dialog.showErrorBox('The tutor cannot start', messageOf(error))
  app.exit(2)
})

async function launch(): Promise<void> {
  restartInUtf8Locale()
  const locations = locationsOf(path.join(__dirname, '..'))
  const folder = windowFolder(locations.home)
  app.setPath('userData', folder)
  app.setPath('sessionData', sessionFolder(locations.home, folder))
  if (!app.requestSingleInstanceLock()) {
    console.error('The tutor is open already.')
    return app.quit()
  }
  const headStart = takeHeadStart(locations)
  const rest = runBundle<typeof import('./app')>(
    path.join(__dirname, 'app.cjs'),
    path.join(folder, 'bytecode'),
  )
  if (!rest.fromCache) setTimeout(() => void rest.keep(), settledMs)
  await rest.exports.start(locations, headStart)
}
