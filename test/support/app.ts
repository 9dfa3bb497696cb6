import type { Page } from 'playwright-core'

export interface LaunchOptions {
  /** `TYPETUTOR_HOME`. Default: a new, empty folder. Pass an earlier app's to come back to it. */
  home?: string
  /** Of the page. Default: 1280 by 720. */
  size?: { width: number; height: number }
  /** Leaves a new learner's question about their Scala open. By default it is closed unanswered. */
  versionQuestion?: boolean
}

/** What both launchers return, so that one test can drive either. */
export interface RunningApp {
  page: Page
  home: string
  /** The page's uncaught errors and console errors so far, breaches of its CSP included. */
  errors: string[]
  /** Quits as a learner would, and waits until the progress is on disk. */
  close(): Promise<void>
}

export const defaultSize = { width: 1280, height: 720 }

/** Only ends a wait that would never end: a busy machine is slow to start a compiler. */
export const patienceMs = 180_000

export function watchErrors(page: Page) {
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message))
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text())
  })
  return errors
}

/** Closes the question whenever it comes, also in a profile that a test makes later. */
export async function closeVersionQuestion(page: Page) {
  const watch = () => {
    const close = () => {
      const dialog = document.querySelector<HTMLDialogElement>('.version-question[open]')
      dialog?.close()
      // The browser sends this a frame later, and until then the app ignores a test's shortcuts.
      dialog?.dispatchEvent(new Event('close'))
    }
    new MutationObserver(close).observe(document, { subtree: true, attributeFilter: ['open'] })
    close()
  }
  await page.addInitScript(watch)
  await page.evaluate(watch)
}
