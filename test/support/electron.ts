import { _electron, errors as driverErrors, type ElectronApplication } from 'playwright-core'
import { canSandbox } from '../../main/machine/electron.mjs'
import { ensureElectron } from '../../scripts/setup/fixtures.mjs'
import { setUp, setUpWindow } from '../../scripts/setup/index.mjs'
import { root } from '../../scripts/setup/project.mjs'
import { defaultSize, patienceMs, watchErrors, type LaunchOptions, type RunningApp } from './app'
import { openDisplay } from './display'
import { temporaryFolder } from './folders'

/** Opens the real Electron window. */
export async function launchElectron({
  home = temporaryFolder(),
  size = defaultSize,
}: LaunchOptions = {}): Promise<RunningApp & { electron: ElectronApplication }> {
  await setUp()
  await setUpWindow()
  const { executable } = await ensureElectron()
  const display = await openDisplay()
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  let electron: ElectronApplication | undefined
  const close = () => Promise.resolve(electron?.close()).finally(display.close)
  try {
    electron = await attach({
      executablePath: executable,
      args: ['--disable-gpu', root],
      chromiumSandbox: canSandbox(),
      env: { ...env, ...display.env, TYPETUTOR_HOME: home },
    })
    const page = await electron.firstWindow({ timeout: patienceMs })
    page.setDefaultTimeout(patienceMs)
    const errors = watchErrors(page)
    await page.waitForURL('tutor://app/**')
    await page.setViewportSize(size)
    return { page, home, errors, electron, close }
  } catch (error) {
    await close()
    throw error
  }
}

/** On a busy machine, Playwright's launch now and then never returns. A second hang fails. */
function attach(options: Parameters<typeof _electron.launch>[0]) {
  return _electron.launch({ ...options, timeout: patienceMs / 3 }).catch((error) => {
    if (!(error instanceof driverErrors.TimeoutError)) throw error
    console.warn(`Launching Electron again, after this:\n${error.message}`)
    return _electron.launch({ ...options, timeout: patienceMs })
  })
}
