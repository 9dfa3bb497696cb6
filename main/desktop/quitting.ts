// Saves before the app quits, and asks the learner before any unsaved work is lost.
import { app, dialog, type BrowserWindow } from 'electron'
import type { Services } from '../api/services'
import { messageOf } from '../files/errors'

const exportRemedy = 'To keep your work, go back and export it from the Profiles page.'

export function saveBeforeQuitting(services: Services): void {
  let lossAccepted = false
  app.on('browser-window-created', (_event, window) =>
    window.on('close', (event) => {
      const faults = services.saveFaults
      if (faults.length === 0) return
      const remedies = services.profiles.saveFaults.length > 0 ? [exportRemedy] : []
      lossAccepted = acceptsLoss(window, [...faults, ...remedies])
      if (!lossAccepted) event.preventDefault()
    }),
  )
  app.on('window-all-closed', () => app.quit())
  // By now the window is closed, so its last drafts have arrived.
  app.on('will-quit', (event) => {
    event.preventDefault()
    void services
      .close()
      .catch((error: unknown) => {
        if (!lossAccepted) dialog.showErrorBox('Some work was not saved', messageOf(error))
      })
      .finally(() => app.exit())
  })
}

/**
 * Asks whether to quit without saving. The dialog blocks, because delaying the close would cancel
 * the system's log-out, whatever the answer.
 */
function acceptsLoss(window: BrowserWindow, sentences: string[]): boolean {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'warning',
    title: app.getName(),
    message: 'Quit without saving?',
    detail: sentences.join('\n\n'),
    buttons: ['Go back', 'Quit anyway'],
    defaultId: 0,
    cancelId: 0,
  })
  return choice === 1
}
