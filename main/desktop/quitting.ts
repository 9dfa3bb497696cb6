// Saves before the app quits, and asks the learner before any unsaved work is lost.
import { app, dialog, powerMonitor, type BrowserWindow, type Event } from 'electron'
import type { Services } from '../api/services'
import { messageOf } from '../files/errors'

const exportRemedy = 'To keep your work, go back and export it from the Profiles page.'

export function saveBeforeQuitting(services: Services): void {
  let lossAccepted = false
  app.on('browser-window-created', (_event, window) => {
    // When the user logs off, Windows ends the app without `will-quit`.
    window.on('query-session-end', (event) => saveFirst(services, event))
    window.on('close', (event) => {
      const faults = services.saveFaults
      if (faults.length === 0) return
      const remedies = services.profiles.saveFaults.length > 0 ? [exportRemedy] : []
      lossAccepted = acceptsLoss(window, [...faults, ...remedies])
      if (!lossAccepted) event.preventDefault()
    })
  })
  app.on('window-all-closed', () => app.quit())
  // `typetutor` sends this on Ctrl-C, since on Windows a signal would end the app at once.
  process.on('message', (message) => {
    if (message === 'quit') app.quit()
  })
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

/** For Linux and macOS. It must be called after the app is ready. */
export function saveBeforeShutdown(services: Services): void {
  // Electron's types leave out the event that its manual describes.
  powerMonitor.on('shutdown', (event?: Event) => saveFirst(services, event))
}

/** The system waits only if there is something to save, and goes on when the app has ended. */
function saveFirst(services: Services, event?: Pick<Event, 'preventDefault'>): void {
  if (!services.hasUnsavedWork) return
  event?.preventDefault()
  // The system must have its answer before a dialog blocks.
  setImmediate(() => app.quit())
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
