import { afterAll, beforeAll, expect, test } from 'vitest'
import { loadCourse } from '../../main/course'
import { inProject } from '../../scripts/setup/project.mjs'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { visit } from './scenes'
import { workbench } from './workbench'

const code = `class Pet
class Pup extends Pet
class Basket[T](val item: T)
val pups = new Basket(new Pup)
val pets: Basket[Pet] = pups`
const covariant = code.replace('[T]', '[+T]')

let app, page
const applyButtons = (bench) => bench.root.getByRole('button', { name: /^Apply: / })

beforeAll(async () => {
  app = await launchElectron({ size: { width: 1280, height: 900 } })
  page = app.page
})
afterAll(() => app.close())

test('a fix shows what it changes, a click applies it, and one undo takes it back', async () => {
  await visit(page, '#/playground')
  const own = workbench(page, 'Your code')
  await own.write(code)
  await applyButtons(own).nth(1).waitFor()
  const first = own.root.locator('.fix').first()
  expect(await first.textContent()).toContain('Make T covariant: Basket[+T]')
  expect(await first.locator('.fix-meaning').textContent()).toContain('is a subtype')
  expect(await first.locator('.fix-line code').allTextContents()).toEqual([
    'class Basket[T](val item: T)',
    'class Basket[+T](val item: T)',
  ])
  expect(await accessFaults(page, { within: '.results' })).toEqual([])

  await applyButtons(own).nth(1).click()
  await own.reaches('accepted')
  expect(await own.code()).toBe(code.replace('[Pet]', '[? <: Pet]'))
  await page.keyboard.press('ControlOrMeta+z')
  expect(await own.code()).toBe(code)
})

test('the key applies the first fix, but none that was proved for earlier code', async () => {
  const own = workbench(page, 'Your code')
  await applyButtons(own).first().waitFor()
  // Both happen in one task, so no new answer can come between them.
  await own.editor.evaluate((content) => {
    document.execCommand('insertText', false, ' ')
    const keys = { key: '.', ctrlKey: true, bubbles: true }
    content.dispatchEvent(new KeyboardEvent('keydown', keys))
  })
  expect(await own.code()).not.toContain('+T')

  await own.write(code)
  await own.root.locator('.fix .button[aria-disabled=false]').first().waitFor()
  await page.keyboard.press('ControlOrMeta+.')
  await own.reaches('accepted')
  expect(await own.code()).toBe(covariant)
  expect(await applyButtons(own).count()).toBe(0)
})

test('holes are marked until they are filled, and the first is selected', async () => {
  await visit(page, '#/playground')
  const own = workbench(page, 'Your code')
  await own.write(
    'enum Light { case Red, Amber, Green }\ndef seconds(l: Light): Int = l match\n  case Light.Red => 30',
  )
  await own.root
    .getByRole('button', { name: /^Apply: .*case/ })
    .first()
    .click()
  const holes = own.root.locator('.hole')
  expect(await holes.allTextContents()).toEqual(['???', '???'])
  await own.reaches('accepted')
  await page.keyboard.type('5')
  expect(await own.code()).toContain('Amber => 5\n')
  expect(await holes.count()).toBe(1)
})

const lesson = 'function-variance'
const { exercise } = loadCourse(inProject('lessons')).edition(lesson)

/** The compiler takes requests in turn, so the answer's fixes would have come before these. */
async function waitForFixesInExample(text: string) {
  const example = workbench(page, 'Example 1')
  await example.write(text)
  await example.reaches('rejected')
  await applyButtons(example).nth(1).waitFor()
}

test('an exercise shows fixes only once its hints are used up', async () => {
  await visit(page, `#/lesson/${lesson}`)
  const answer = workbench(page, 'Your answer')
  const hint = page.getByRole('button', { name: /^Hint \d/ })
  for (let opened = 1; opened < exercise.hints.length; opened++) {
    await hint.focus()
    await page.keyboard.press('Space')
    await page
      .locator('.hints > li')
      .nth(opened - 1)
      .waitFor()
  }
  await answer.write(code)
  await answer.messages.getByText('Basket').first().waitFor()
  await waitForFixesInExample(code)
  await answer.editor.press('ControlOrMeta+.')
  expect(await applyButtons(answer).count()).toBe(0)
  expect(await answer.code()).toBe(code)

  await hint.click()
  await applyButtons(answer).nth(1).waitFor()
})

test('an exercise that is passed shows fixes without its hints', async () => {
  const other = 'contravariance'
  const { solution } = loadCourse(inProject('lessons')).edition(other).exercise
  await visit(page, '#/')
  await visit(page, `#/lesson/${other}`)
  const answer = workbench(page, 'Your answer')
  await answer.write(solution.code)
  await page.keyboard.press('ControlOrMeta+Shift+Enter')
  await page.getByText('Solved.').waitFor()
  await answer.write(code)
  await expect.poll(() => applyButtons(answer).count(), { timeout: 60_000 }).toBeGreaterThan(0)
})
