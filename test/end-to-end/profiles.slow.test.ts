import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { exportOf, firstRelease, lessonWith } from '../progress/samples'
import { accessFaults } from '../support/axe'
import { chooseFiles, savedBy } from '../support/dialogs'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { workbench } from './workbench'

const { format, ...released } = JSON.parse(firstRelease)
const lesson = 'function-variance'
const draft = released.lessons[lesson].drafts['2.13'].code
const odd = '../<b>李 & سارة'

let app
let page
let exported
const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })
const dialog = () => page.getByRole('dialog')
const answer = () => workbench(page, 'Your answer')
const current = () => page.locator('.current-learner bdi').textContent()
const openProfiles = () => page.locator('.current-learner').click()
const row = (name: string) => page.locator('button.profile-row', { hasText: name })
const reloadedBy = (action) => Promise.all([page.waitForEvent('load'), action()])
const importing = (text: string) => {
  const file = path.join(temporaryFolder({ work: text }), 'work')
  return chooseFiles(app, () => button('Import a file…').click(), [file])
}
async function expectUsable() {
  expect(await accessFaults(page, { within: 'main, .current-learner' })).toEqual([])
}

beforeAll(async () => {
  app = await launchElectron({ home: temporaryFolder({ 'profiles/default.json': firstRelease }) })
  page = app.page
})
afterAll(() => app?.close())

test('the first release’s profile opens whole, with no question asked', async () => {
  await button('Go to the exercise').click()
  await expect.poll(answer().code).toBe(draft)
  expect(await page.getByRole('list', { name: 'Hints' }).getByRole('listitem').count()).toBe(2)
  expect(await page.locator('.choice[aria-pressed=true]').textContent()).toContain('Compiles')
  expect(await page.locator('.exercise .badge').textContent()).toBe('Done')
  expect(await current()).toBe('Unnamed learner')
})

test('exporting asks for a name, and the file holds all the work', async () => {
  await openProfiles()
  await button('Export…').click()
  await expectUsable()
  await page.keyboard.type('Ada')
  const { name, bytes } = await savedBy(app, () => page.keyboard.press('Enter'))
  exported = JSON.parse(bytes)
  expect(name).toMatch(/^Ada-\w{8}\.typetutor\.json$/)
  expect(exported.progress).toEqual(released)
  expect(await current()).toBe('Ada')
})

test('an import merges, says so, and leaves both drafts within reach', async () => {
  const drafts = { '2.13': { code: '// from home', at: new Date().toISOString() } }
  const fromHome = exportOf(exported.learner, { lessons: { [lesson]: lessonWith({ drafts }) } })
  await importing(fromHome)
  expect(await dialog().textContent()).toMatch(/merged into the profile “Ada”.*Earlier versions/)
  await expectUsable()
  await reloadedBy(() => button('Done').click())

  await importing(fromHome)
  expect(await dialog().textContent()).toContain('Nothing has changed')
  await button('Done').click()

  await page.evaluate((hash) => (location.hash = hash), `#/lesson/${lesson}?scala=2.13`)
  await button('Go to the exercise').click()
  await expect.poll(answer().code).toBe('// from home')
  await page.getByText('Earlier versions (3)').click()
  await button('Put in the editor').first().scrollIntoViewIfNeeded()
  await expectUsable()
  await page.locator('.earlier-versions li', { hasText: '// mine' }).getByRole('button').click()
  await expect.poll(answer().code).toBe(draft)
  expect(await page.locator('.earlier-versions').textContent()).toContain('// from home')
})

test('another learner’s file is not merged unasked, and a bad file is named', async () => {
  await openProfiles()
  await importing(exportOf({ id: 'id-of-grace', name: 'Grace' }))
  expect(await dialog().textContent()).toMatch(/same person.*Grace.*Ada/)
  await expectUsable()
  await page.keyboard.press('Enter')
  await button('Done').click()
  await row('Grace').waitFor()

  await importing('{')
  expect(await dialog().textContent()).toContain('Cannot read work: it is not JSON')
  await button('OK').click()
})

test('a new profile takes any name, and starts empty', async () => {
  await button('New profile…').click()
  await page.keyboard.type('ada\n')
  expect(await dialog().getByRole('alert').textContent()).toContain('already')
  await dialog().getByRole('textbox').fill(odd)
  await reloadedBy(() => page.keyboard.press('Enter'))
  expect(await current()).toBe(odd)
  await openProfiles()
  expect(await page.locator('.own-profile').textContent()).toContain('0 lessons done')
  await row('Ada').waitFor()
  await expectUsable()
})

test('a deleted profile can be restored, and a new visit asks who is there', async () => {
  await button('Delete Ada').click()
  await button('Delete').click()
  await page.getByText('Deleted profiles (1)').click()
  expect(await row('Ada').count()).toBe(0)
  await expectUsable()
  await button('Restore Ada').click()
  await row('Ada').waitFor()

  // As at a launch, the page then remembers nobody.
  await page.evaluate(() => (sessionStorage.clear(), history.replaceState(null, '', '/')))
  await page.reload()
  await page.getByRole('heading', { name: 'Who is learning?' }).waitFor()
  await row('Ada').waitFor()
  await expectUsable()
  await reloadedBy(() => row('Ada').click())
  await button('Go to the exercise').click()
  await expect.poll(answer().code).toBe(draft)
  expect(app.errors).toEqual([])
})
