import { chownSync, existsSync, readdirSync, rmSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { callOverIpc } from '../support/ipc'
import { artifact, output } from './installers'
import { createLab, learnerId, type Lab } from './lab'
import { testAsALearner } from './learner'
import { openWindow } from './window'

let lab: Lab
const inApp = (file: string) => path.join(lab.place, 'scala-type-tutor', file)

beforeAll(async () => {
  lab = await createLab()
  // With new times, as after copying it from a USB stick.
  output('tar', '--touch', '-xf', artifact(/-portable\.tar/), '-C', lab.place)
})
afterAll(() => lab?.remove())

testAsALearner(() => ({
  lab,
  executable: inApp('scala-type-tutor'),
  typetutor: inApp('typetutor'),
}))

test('it holds no link, which a USB stick could not keep', () => {
  expect(output('find', lab.place, '-type', 'l')).toBe('')
})

test('it opens under a locale that is named but not installed', async () => {
  const env = { LC_ALL: '', LANG: 'xx_XX.UTF-8' }
  const { page, errors, close } = await openWindow(lab, inApp('scala-type-tutor'), { env })
  onTestFinished(close)
  await page.getByRole('heading', { level: 1 }).waitFor()
  expect(errors).toEqual([])
})

test('in a read-only place it says so, and where the work goes', async () => {
  const notice =
    `This portable copy cannot write to ${inApp('tutor-data')}: the disk is read-only. ` +
    'Work saved there is not shown. ' +
    `New work is kept on this computer, in ${lab.home}/.local/share/scala-type-tutor.`
  const { page, close } = await openWindow(lab, inApp('scala-type-tutor'))
  onTestFinished(close)
  await page.getByText(notice).first().waitFor()
  expect(await lab.run(inApp('typetutor'), ['--version'])).toMatchObject({ stderr: `${notice}\n` })
})

test('in a writable place the work stays beside the app', async () => {
  const usersOwn = path.join(lab.home, '.local/share/scala-type-tutor')
  rmSync(usersOwn, { recursive: true, force: true })
  chownSync(inApp('tutor-data'), learnerId, learnerId)
  const { page, close } = await openWindow(lab, inApp('scala-type-tutor'), { writable: true })
  onTestFinished(close)
  expect(await callOverIpc(page, 'startup', {})).toMatchObject({ notices: [] })
  const draft = { lesson: 'function-variance', scala: '3', code: '// on the stick' }
  await callOverIpc(page, 'saveDraft', draft)
  await close()
  expect(output('grep', '-rl', draft.code, inApp('tutor-data'))).toContain('.json')
  expect(existsSync(usersOwn)).toBe(false)
  expect(readdirSync(inApp('tutor-data')).filter((name) => name.startsWith('.probe'))).toEqual([])
})
