import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { loadCourse } from '../../main/course'
import { launchElectron } from '../support/electron'
import { workbench } from './workbench'

const lesson = 'reading-the-feedback'
const { starter, solution } = loadCourse('lessons').edition(lesson).exercise

let app
let page
const answer = () => workbench(page, 'Your answer')
const button = (name: string) => page.getByRole('button', { name, exact: true })
const goTo = (hash: string) => page.evaluate((to) => (location.hash = to), hash)
const notices = () => page.locator('.notice p').allTextContents()

async function versions() {
  const list = page.locator('.earlier-versions')
  if ((await list.count()) === 0) return []
  await list.evaluate((details) => (details.open = true))
  return list.locator('pre').allTextContents()
}

async function openExercise() {
  await goTo(`#/lesson/${lesson}`)
  await button('Go to the exercise').click()
}

beforeAll(async () => {
  app = await launchElectron()
  page = app.page
  await openExercise()
})
afterAll(() => app?.close())

const patiently = { timeout: 20_000 }
const edited = `${starter.code}// mine`

test('Reset keeps the draft, also after a visit to another page', async () => {
  await answer().editor.focus()
  await page.keyboard.press('ControlOrMeta+End')
  await page.keyboard.insertText('// mine')
  await answer().button('Reset').click()
  await goTo('#/glossary')
  await answer().root.waitFor({ state: 'detached' })
  await openExercise()
  expect(await answer().code()).toBe(starter.code)
  await expect.poll(versions, patiently).toEqual([edited])
})

test('so does a paste over the whole draft', async () => {
  await answer().write(solution.code)
  await answer().write('// Something else')
  await expect.poll(versions, patiently).toEqual([solution.code.trimEnd(), edited])
})

test('a misspelt name is all that the learner is told, and is listed once', async () => {
  const misspelt = solution.code.replace('label', 'lable')
  await answer().write(misspelt)
  for (let times = 0; times < 2; times++) {
    await button('Submit').click()
    await page.locator('.verdict').waitFor()
  }
  expect(await page.locator('.verdict').textContent()).toMatch(/^Not yet.*label.*lable/)
  expect(await page.locator('.checks .detail').count()).toBe(0)
  expect((await versions()).filter((code) => code.includes('lable'))).toHaveLength(1)
})

test('the notice that progress is not saved goes once it is saved again', async () => {
  const blocked = path.join(app.home, 'profiles', 'default.json')
  await expect
    .poll(() => (rmSync(blocked, { force: true }), mkdirSync(blocked), true), patiently)
    .toBe(true)
  await answer().write('// unsaved')
  await expect.poll(notices, patiently).toEqual([expect.stringContaining('not being saved')])
  rmSync(blocked, { recursive: true })
  writeFileSync(blocked, '{"format":1,"lessons":{}}')
  await expect.poll(async () => (await notices()).join(), patiently).toContain('saved again')
  expect((await notices()).join()).not.toContain('not being saved')
  expect(app.errors).toEqual([])
})
