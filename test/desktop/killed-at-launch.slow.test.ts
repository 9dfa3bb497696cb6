// Playwright attaches too late for these moments, so the app is started without it.
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { canSandbox } from '../../main/machine/electron.mjs'
import { profilePath } from '../../main/progress/profile'
import { ensureElectron } from '../../scripts/setup/fixtures.mjs'
import { setUp, setUpWindow } from '../../scripts/setup/index.mjs'
import { root } from '../../scripts/setup/project.mjs'
import { workbench } from '../end-to-end/workbench'
import { firstRelease } from '../progress/samples'
import { openDisplay } from '../support/display'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { descendants, expectAllToEnd, isJvm, kill } from '../support/killing'

test('killed while its first JVM starts, the app leaves nothing behind and opens again', async () => {
  await setUp()
  await setUpWindow()
  const { executable } = await ensureElectron()
  const display = await openDisplay()
  onTestFinished(display.close)
  const home = temporaryFolder({ 'profiles/default.json': firstRelease })
  const { lessons } = JSON.parse(firstRelease)
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env

  for (const ms of [0, 25, 50, 100, 200, 400, 800]) {
    const app = spawn(
      executable,
      ['--disable-gpu', ...(canSandbox() ? [] : ['--no-sandbox']), root],
      {
        env: { ...env, ...display.env, TYPETUTOR_HOME: home },
        stdio: 'ignore',
      },
    )
    onTestFinished(() => void app.kill('SIGKILL'))
    await expect.poll(() => descendants(app.pid).some(isJvm), { interval: 1 }).toBe(true)
    await pause(ms)
    await expectAllToEnd(kill(app.pid).children)
    expect(JSON.parse(readFileSync(profilePath(home), 'utf8')).lessons).toMatchObject(lessons)
  }

  const { page, close } = await launchElectron({ home })
  onTestFinished(close)
  await page.getByRole('button', { name: 'Go to the exercise' }).click()
  const { code } = lessons['function-variance'].drafts['2.13']
  await expect.poll(workbench(page, 'Your answer').code).toBe(code)
  expect(await page.locator('.notice').allTextContents()).toEqual([])
})
