// Electron's main script.
import path from 'node:path'
import { app, dialog } from 'electron'
import { locationsOf } from '../api/locations'
import { messageOf } from '../files/errors'
import { start } from './app'
import { restartInUtf8Locale } from './locale'
import { sessionFolder, windowFolder } from './window-folder'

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
  await start(locations)
}
