import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { profilePath } from '../../main/progress/profile'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { callOverIpc } from '../support/ipc'

/** Answers each message box with the next of `choices`, and notes every box in a file. */
async function answerBoxes({ electron }, choices: string[]) {
  const log = path.join(temporaryFolder(), 'boxes')
  await electron.evaluate(
    ({ dialog }, { choices, log }) => {
      const note = (text) => process.getBuiltinModule('node:fs').appendFileSync(log, `${text}\0`)
      dialog.showErrorBox = note
      dialog.showMessageBoxSync = (_window, { detail, buttons }) => {
        note(detail)
        return buttons.indexOf(choices.shift())
      }
    },
    { choices, log },
  )
  return () => (existsSync(log) ? readFileSync(log, 'utf8').split('\0').slice(0, -1) : [])
}

test('with work that cannot be saved, quitting asks first, and the learner can go back', async () => {
  const newer = '{"format":99}'
  const home = temporaryFolder({ 'profiles/default.json': newer })
  const app = await launchElectron({ home })
  const main = app.electron.process()
  onTestFinished(() => {
    main.kill('SIGKILL')
    return app.close().catch(() => {})
  })
  const boxes = await answerBoxes(app, ['Go back', 'Quit anyway'])
  await app.page.getByRole('link', { name: 'Playground' }).first().click()
  await app.page.locator('.cm-content').first().fill('// not saved')
  await expect
    .poll(async () => JSON.stringify(await callOverIpc(app.page, 'startup', {})))
    .toContain('// not saved')

  await app.electron.evaluate(({ app }) => app.quit())
  await expect.poll(boxes).toEqual([expect.stringMatching(/newer release[^]*export it/)])
  await app.page.locator('.current-learner').click()
  await app.page.getByRole('button', { name: 'Export…' }).waitFor()

  const ended = once(main, 'exit')
  await app.electron.evaluate(
    ({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].close()),
  )
  await Promise.all([app.electron.waitForEvent('close'), ended])
  expect(boxes()).toHaveLength(2)
  expect(readFileSync(profilePath(home), 'utf8')).toBe(newer)
})
