import { cpSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { miniature } from '../course/miniature'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { course, titleOf } from './titles'
import { workbench } from './workbench'

const [first, second] = course.outline().path.lessons

const tryBox = [
  ...['::: try', 'Write a number, and print it.', '~~~diff', '//| prints: 4'],
  ...['- "four"', '+ 4', '', '+ println(legs)', '~~~', ':::'],
]
const held = (text: string) => ['::: after legs', text, ':::']
const pack = miniature({
  '../../pack.yaml': 'id: zoo\ntitle: Zoo\nversion: 1\n',
  'lesson.md': [
    ['scala:', 'name: Kennels\nlevel: 3\nminutes: 7\nhistory: true\nscala:'],
    ['::: predict', [...tryBox, '::: predict'].join('\n')],
    [
      '::: takeaway',
      [...held('A dachshund widens.'), ...held('So does a beagle.'), '::: takeaway'].join('\n'),
    ],
  ],
})

let app
let page
const main = () => page.getByRole('main')
const heading = (name: string) => main().getByRole('heading', { level: 1, name }).waitFor()
const shows = async (text: string) => (await main().getByText(text).count()) > 0
const faults = () => accessFaults(page, { within: 'main' })

beforeAll(async () => {
  const home = temporaryFolder()
  cpSync(pack.folder, path.join(home, 'packs', 'zoo'), { recursive: true })
  app = await launchElectron({ home, versionQuestion: true })
  page = app.page
})
afterAll(() => app?.close())

test('the first launch asks for the Scala version, and Enter takes Scala 3', async () => {
  const question = page.getByRole('dialog', { name: 'Which Scala do you use?' })
  await question.waitFor()
  expect(await accessFaults(page, { within: 'dialog' })).toEqual([])
  await page.keyboard.press('Enter')
  await question.waitFor({ state: 'detached' })
  expect(await page.locator('.preferred-version [aria-pressed=true]').textContent()).toBe('Scala 3')
})

test('"Start here" follows the recommended path', async () => {
  await main().getByRole('link', { name: 'Start here' }).click()
  await heading(titleOf(first))
  expect(await page.locator('.crumb a').textContent()).toBe('The recommended path')
  const next = main().getByRole('link', { name: 'Next on the path' })
  expect(await next.textContent()).toContain(titleOf(second))
  await page.locator('.crumb a').click()
  await heading('The recommended path')
})

test('a search shows the held text that it found, and no other', async () => {
  await page.keyboard.press('ControlOrMeta+k')
  await page.getByRole('dialog').locator('textarea').fill('dachshund')
  await page.getByRole('option', { name: 'dachshund' }).click()
  await main().getByText('A dachshund widens.').waitFor()
  await page.locator('.takeaway').waitFor()
  expect([await shows('So does a beagle.'), await shows('Kennels vary.')]).toEqual([false, false])
  expect(await page.locator('.lesson > header .lesson-marks').textContent()).toBe(
    'For experts Scala 2’s history 7 minutes',
  )
  expect(await faults()).toEqual([])
})

test('a suggested change is made by its button, and one undo takes it back', async () => {
  const example = workbench(page, 'Example 1')
  await example.write('val mine = 1')
  await main().getByRole('button', { name: 'Change the example and run it' }).click()
  await example.ends('finished')
  expect(await example.code()).toBe('val legs: Int = 4\nprintln(legs)')
  expect(await example.output.textContent()).toContain('4')
  await page.keyboard.press('ControlOrMeta+z')
  expect(await example.code()).toBe('val mine = 1')
  await main().getByRole('button', { name: 'Change the example and run it' }).click()
  await main().getByRole('button', { name: 'Undo this change' }).click()
  expect(await example.code()).toBe('val mine = 1')
})

test('held text appears on request, or with the prediction', async () => {
  await page.locator('.takeaway').getByRole('button', { name: 'Show it now' }).press('Enter')
  expect((await page.locator(':focus').textContent()).trim()).toBe('Kennels vary.')
  expect(await shows('So does a beagle.')).toBe(false)
  await page.locator('.choice').first().click()
  await main().getByText('So does a beagle.').waitFor()
  expect(await page.locator('.held-back').count()).toBe(0)
})

test('the profile keeps the answers, and is not asked again', async () => {
  await page.evaluate(() => (location.hash = '#/'))
  await page.reload()
  await heading('Welcome back')
  expect(await page.getByRole('dialog').count()).toBe(0)
  const { home, close, errors } = app
  app = undefined
  await close()
  const stored = JSON.parse(readFileSync(path.join(home, 'profiles/default.json'), 'utf8'))
  expect(stored.preferences).toMatchObject({ scala: '3', track: 'recommended-path' })
  expect(stored.lessons['zoo.kennel'].predictions.legs).toMatchObject({ choiceId: 'compiles' })
  expect(errors).toEqual([])
})
