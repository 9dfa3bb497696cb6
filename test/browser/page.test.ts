import { truncateSync } from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { maxExportBytes } from '../../main/progress/export'
import { exported, passed } from '../classroom/exports'
import { launchBrowser } from '../support/browser'
import { runCli } from '../support/cli'
import { chooseFiles, chooseMissing, savedBy } from '../support/dialogs'
import { temporaryFolder } from '../support/folders'

test('the page in a browser reaches the api, also after a reload', async () => {
  const [{ chapter }] = (await runCli(['lessons', '--json'])).json()
  const { page, errors, close } = await launchBrowser()
  onTestFinished(close)

  const linkToChapter = page.locator(`a[href*="${chapter}"]`).first()
  await linkToChapter.click()
  const address = page.url()
  await page.reload()
  await linkToChapter.waitFor()
  expect([page.url(), errors]).toEqual([address, []])
})

test('the notice that the connection is lost goes when it is back', async () => {
  const { page, close } = await launchBrowser()
  onTestFinished(close)
  await page.addInitScript(() => {
    window.WebSocket = class extends WebSocket {
      constructor(address) {
        super(address)
        window.latestSocket = this
      }
    }
  })
  await page.reload()
  const playground = page.getByRole('link', { name: 'Playground' }).first()
  await playground.waitFor()
  const notices = () => page.locator('.notice p').allTextContents()

  await page.evaluate(() => window.latestSocket.close())
  await page.locator('.notice').first().waitFor()
  await playground.click()
  await page.getByText('The connection to the tutor is back').waitFor()
  expect(await notices()).toHaveLength(1)
})

test('a class report in a browser takes in a folder, and names the files that are bad', async () => {
  const app = await launchBrowser()
  const { page } = app
  onTestFinished(app.close)
  const folder = temporaryFolder({
    'Zoë & co #1.json': exported('Zoë', { 'function-variance': passed('1', 1) }),
    'empty.json': '',
    'huge.json': '',
  })
  truncateSync(path.join(folder, 'huge.json'), maxExportBytes + 2)

  await page.getByRole('link', { name: 'For teachers' }).click()
  await page.getByRole('link', { name: 'Class report' }).click()
  const choose = () => page.getByRole('button', { name: 'Choose a folder' }).click()
  await chooseFiles(app, choose, [folder])
  await page.getByRole('row', { name: 'Zoë 1/1 Done' }).waitFor()
  await page.getByText('empty.json: it is empty').waitFor()
  await page.getByText('huge.json: it is too large').waitFor()
  expect(app.errors).toEqual([])

  await chooseMissing(app, () => page.getByRole('button', { name: 'Add files' }).click(), 'no.json')
  await page.getByText('Cannot read no.json: it may have been moved').waitFor()
})

test('an assignment that a browser was given to save is not taken for saved', async () => {
  const app = await launchBrowser()
  const { page } = app
  onTestFinished(app.close)
  const press = (name) => page.getByRole('button', { name }).click()

  await page.getByRole('link', { name: 'For teachers' }).click()
  await page.getByLabel('Title').fill('Week 1')
  await page.getByLabel('Filter the lessons').fill('function-variance')
  await page.locator('.lesson-choice').getByRole('checkbox').check()
  const { name } = await savedBy(app, () => press('Save the assignment'))
  await page.getByText(`Once it is saved, hand out ${name}`).waitFor()
  await page.reload()
  await press('Start a new one')
  expect(await page.getByRole('dialog').textContent()).toContain('does not tell whether it did')
})
