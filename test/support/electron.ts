import { _electron, type ElectronApplication } from 'playwright-core'
import { canSandbox } from '../../main/machine/electron.mjs'
import { ensureElectron } from '../../scripts/setup/fixtures.mjs'
import { setUp, setUpWindow } from '../../scripts/setup/index.mjs'
import { inProject } from '../../scripts/setup/project.mjs'
import {
  closeVersionQuestion,
  defaultSize,
  patienceMs,
  watchErrors,
  type LaunchOptions,
  type RunningApp,
} from './app'
import { openDisplay } from './display'
import { temporaryFolder } from './folders'

/** Opens the real Electron window. */
export async function launchElectron({
  home = temporaryFolder(),
  size = defaultSize,
  versionQuestion,
  args = [],
  on = openDisplay,
}: LaunchOptions & { args?: string[]; on?: typeof openDisplay } = {}): Promise<
  RunningApp & { electron: ElectronApplication }
> {
  await setUp()
  await setUpWindow()
  const { executable } = await ensureElectron()
  const display = await on()
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  let electron: ElectronApplication | undefined
  const close = () => Promise.resolve(electron?.close()).finally(display.close)
  try {
    electron = await _electron.launch({
      timeout: patienceMs,
      executablePath: executable,
      args: ['--disable-gpu', ...args, inProject('test/support/driven')],
      chromiumSandbox: canSandbox(),
      // In another locale the app might start anew, and Playwright would lose it.
      env: { ...env, ...display.env, TYPETUTOR_HOME: home, LC_ALL: 'C.UTF-8' },
    })
    evaluateBetweenTasks(electron)
    const page = await electron.firstWindow({ timeout: patienceMs })
    page.setDefaultTimeout(patienceMs)
    const errors = watchErrors(page)
    await page.waitForURL('tutor://app/**')
    if (!versionQuestion) await closeVersionQuestion(page)
    await page.setViewportSize(size)
    return { page, home, errors, electron, close }
  } catch (error) {
    await close()
    throw error
  }
}

/**
 * Node's inspector interrupts whatever the main process is running, and holds a result only weakly
 * until that has ended, so a garbage collection can lose it.
 */
function evaluateBetweenTasks(electron: ElectronApplication) {
  for (const method of ['evaluate', 'evaluateHandle']) {
    const evaluate = electron[method].bind(electron)
    electron[method] = (code, input) => {
      const later = `return new Promise(setImmediate).then(() => (${code})(...args))`
      return evaluate(new Function('...args', later), input)
    }
  }
}
