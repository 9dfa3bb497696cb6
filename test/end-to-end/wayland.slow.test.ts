import { once } from 'node:events'
import { afterAll, beforeEach, describe, expect, test } from 'vitest'
import { ensureDebianPackages } from '../../scripts/setup/debian.mjs'
import { openWayland } from '../support/display'
import { launchElectron } from '../support/electron'
import { needsLinux } from '../support/systems'
import { workbench } from './workbench'

describe('on Wayland', () => {
  let app
  const isShown = () =>
    app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isVisible())

  beforeEach(async (context) => {
    needsLinux(context, 'Wayland')
    await ensureDebianPackages(['weston'])
    app ??= await launchElectron({ on: openWayland })
  })
  afterAll(() => app?.close())

  test('the window appears, and the compiler answers in it', async () => {
    expect(
      await app.electron.evaluate(({ app }) => app.commandLine.getSwitchValue('ozone-platform')),
    ).toBe('wayland')
    await expect.poll(isShown).toBe(true)
    await app.page.getByRole('link', { name: 'Playground' }).first().click()
    const bench = workbench(app.page, 'Your code')
    await bench.write('val n: Int = "one"')
    await bench.reaches('rejected')
    expect(await bench.messages.first().textContent()).toMatch(/required: Int/i)
    expect(app.errors).toEqual([])
  })

  test('closing it ends the app without a crash', async () => {
    const ended = once(app.electron.process(), 'exit')
    await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
    expect(await ended).toEqual([0, null])
  })
})
