import os from 'node:os'
import path from 'node:path'
import { app, dialog, session } from 'electron'
import { downloadChannel } from './channel'

/** A page saves a file by offering it as a download. Only the user's dialog names the place. */
export function offerDownloads(): void {
  let folder = documentsFolder()
  session.defaultSession.on('will-download', (_event, item, page) => {
    const name = item.getFilename()
    const address = item.getURL()
    item.setSaveDialogOptions({ title: 'Save', defaultPath: path.join(folder, name) })
    item.once('done', (_done, state) => {
      if (!page.isDestroyed()) page.send(downloadChannel, address, state === 'completed')
      if (state === 'completed') folder = path.dirname(item.getSavePath())
      if (state === 'interrupted')
        dialog.showErrorBox(
          `${name} was not saved`,
          `${item.getSavePath()} cannot be written. The disk may be full or read-only.`,
        )
    })
  })
}

/**
 * Electron throws if there is no documents folder, as when it is on a server that cannot be
 * reached.
 */
function documentsFolder(): string {
  try {
    return app.getPath('documents')
  } catch {
    return os.homedir()
  }
}
