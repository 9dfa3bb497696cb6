import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { overflowing, visit } from './scenes'
import { course } from './titles'
import { workbench } from './workbench'

let app
let page
const button = (name) => page.getByRole('button', { name })
const bench = () => workbench(page, 'Your answer')

async function submit(code, verdict) {
  await bench().write(code)
  await page.keyboard.press('ControlOrMeta+Shift+Enter')
  await page.locator('.verdict-slot:not(.dimmed)').getByText(verdict).waitFor()
}

beforeAll(async () => {
  // What is left of a screen of 1366 by 768 beside the title, the menu and the task bar.
  app = await launchElectron({ size: { width: 1366, height: 680 } })
  page = app.page
})
afterEach(() => expect(app.errors).toEqual([]))
afterAll(() => app?.close())

test('the task, the editor and the result are on one screen, however long the code is', async () => {
  await visit(page, '#/lesson/covariance?scala=2.13')
  await button('Go to the exercise').click()
  await submit(
    `${course.exercise('covariance', '2.13').starter.code}${'\n// more'.repeat(40)}`,
    'Not yet.',
  )
  await bench().reaches('rejected')
  for (const part of [
    '.task',
    '.exercise .source',
    '.exercise .status-bar',
    '.grading-actions',
    '.verdict',
  ]) {
    const { y, height } = await page.locator(part).first().boundingBox()
    expect([part, y >= 0, y + height <= 680]).toEqual([part, true, true])
  }
  expect([
    ...(await accessFaults(page, { within: '.exercise' })),
    ...(await overflowing(page)),
  ]).toEqual([])
})

test('after the last hint comes the worked solution, and then another exercise or drills', async () => {
  for (const hint of [1, 2, 3]) await button(`Hint ${hint} of 3`).press('Enter')
  await button('Worked solution').press('Enter')
  const worked = page.getByRole('region', { name: 'Worked solution' })
  await worked.getByText('is marked').waitFor()
  expect(await worked.getByRole('link', { name: 'Drills' }).getAttribute('href')).toBe(
    '#/practice/subtyping',
  )
  expect(await accessFaults(page, { within: '.exercise' })).toEqual([])
  await button('Another exercise').press('Enter')
  await page.getByRole('heading', { name: 'Exercise: Parcels' }).waitFor()
  await button('Hint 1 of 3').waitFor()
  await submit(course.solution('covariance', '2.13', 'parcels'), 'Solved.')
  await button('Exercise 1').click()
  expect(await bench().code()).not.toContain('Parcel')
  await button(/^Exercise 2 ?\(done\)/).waitFor()
})

test('a project goes on from the learner’s own answer, and is done with its last step', async () => {
  const steps = course.edition('robot-commands', '2.13').exercises
  await visit(page, '#/lesson/robot-commands?scala=2.13')
  await button('Step 2').click()
  await button('Go to the step before').click()
  await submit(`// Mine\n${steps[0].solution.code}`, 'Solved.')
  await button('Next step').click()
  expect(await bench().code()).toContain('// Mine')
  await button('Step 3').click()
  await button('Start from its model answer').click()
  await submit(steps[2].solution.code, 'Solved.')
  const standing = () => page.locator('.sidebar [aria-current] .icon-done').count()
  expect(await standing()).toBe(0)
  await button('Step 2').click()
  await submit(steps[1].solution.code, 'Solved.')
  await expect.poll(standing).toBe(1)
})
