import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { unzipSync } from 'fflate'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { loadCourse } from '../../main/course'
import { accessFaults } from '../support/axe'
import { chooseFiles, savedBy } from '../support/dialogs'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { workbench } from './workbench'

const markup = '<img src=x onerror="document.title=1"><script>document.title=1</script>'
const oneDone = `1 of ${loadCourse('lessons').entries.length + 1} lessons done`

let app
let page
let folder
let bundle
const press = (name: string) => page.getByRole('button', { name, exact: true }).last().click()
const openPacks = () => page.evaluate(() => (location.hash = '#/teacher/packs'))

function edit(file: string, old: string, to: string) {
  const place = path.join(folder, 'basics/mixed-list', file)
  writeFileSync(place, readFileSync(place, 'utf8').replace(old, to))
}

beforeAll(async () => {
  app = await launchElectron()
  page = app.page
  await openPacks()
})
afterAll(() => app?.close())

test('a teacher starts a pack, is shown a slip by file and line, and saves it fixed', async () => {
  await page.getByRole('region', { name: 'Packs' }).getByLabel('Title').fill('Type <b>club')
  const sample = await savedBy(app, () => press('Save the sample…'))
  folder = temporaryFolder(unzipSync(sample.bytes))

  edit('lesson.md', 'One of these', markup)
  edit('lesson.md', 'required: Int', 'required: Long')
  await chooseFiles(app, () => press('Verify a folder…'), [folder])
  await page.getByText('basics/mixed-list/lesson.md:24, on Scala 3').first().waitFor()
  expect(await accessFaults(page, { within: 'main' })).toEqual([])

  edit('lesson.md', 'required: Long', 'required: Int')
  await chooseFiles(app, () => press('Verify a folder…'), [folder])
  bundle = await savedBy(app, () => press('Save the pack…'))
  expect(bundle.name).toBe('type-b-club-1.0.typepack')
})

test('installing warns of code, and the lesson works with its markup as text', async () => {
  await chooseFiles(app, () => press('Install or update…'), [bundle.file])
  await page.getByRole('dialog').getByText('A pack holds Scala code').waitFor()
  expect(await accessFaults(page, { within: 'main' })).toEqual([])
  await press('Install')
  await page.getByRole('list', { name: 'Installed packs' }).getByRole('link').click()

  await page.getByText(markup).waitFor()
  expect(await page.locator('.prose :is(img, script)').count()).toBe(0)
  await workbench(page, 'Your answer').write('val prices = List(3, 4, 5)\nval total = prices.sum')
  await press('Submit')
  await page.getByText(oneDone).first().waitFor()
})

test('work on a removed pack comes back with it', async () => {
  await openPacks()
  await press('Remove Type <b>club')
  await press('Remove')
  await page.getByText('No pack is installed.').waitFor()
  await chooseFiles(app, () => press('Install or update…'), [bundle.file])
  await press('Install')
  await page.getByText(oneDone).first().waitFor()
  expect(app.errors).toEqual([])
})
