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

// The system's own events cannot be raised here, so the test raises them inside the app.
test.each([
  [
    'logging off',
    ({ BrowserWindow }, event) => BrowserWindow.getAllWindows()[0].emit('query-session-end', event),
  ],
  ['shutting down', ({ powerMonitor }, event) => powerMonitor.emit('shutdown', event)],
  ['Ctrl-C', (_electron, event) => process.emit('message', 'quit') && event.preventDefault()],
])('%s waits until the last keystroke is saved', async (_name, raise) => {
  const app = await launchElectron()
  onTestFinished(() => app.close().catch(() => {}))
  await app.page.getByRole('heading', { level: 1 }).waitFor()
  const ended = once(app.electron.process(), 'exit')
  const waited = path.join(app.home, 'waited')
  // It comes right after the draft's message, and so before the usual delay has saved that.
  await app.electron.evaluate(
    (electron, [raise, waited]) => {
      const preventDefault = () => process.getBuiltinModule('node:fs').writeFileSync(waited, '')
      electron.BrowserWindow.getAllWindows()[0].webContents.on(
        'ipc-message',
        (_event, _channel, message) => {
          if (message?.name === 'saveDraft')
            setTimeout(() => (0, eval)(raise)(electron, { preventDefault }), 20)
        },
      )
    },
    [String(raise), waited],
  )
  const draft = { lesson: 'covariance', scala: '3', code: '// last' }
  await callOverIpc(app.page, 'saveDraft', draft).catch(() => {})
  await Promise.all([app.electron.waitForEvent('close'), ended])
  expect([existsSync(waited), readFileSync(profilePath(app.home), 'utf8')]).toEqual([
    true,
    expect.stringContaining('// last'),
  ])
})
