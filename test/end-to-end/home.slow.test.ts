import { readFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { rightChoice } from '../../main/course/choices'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { chapterTitle, course, titleOf } from './titles'
import { workbench } from './workbench'

const { block: prediction, outcomes } = course
  .edition('function-variance')
  .samples.find(({ block }) => block.kind === 'prediction')
const answer = rightChoice(prediction, outcomes.get('2.13'))
const miss = {
  choice: prediction.choices.find((choice) => choice !== answer),
  right: false,
  at: '2020-01-02T03:04:05.000Z',
}

/** As a release without reviews, tracks or preferences stored it. */
const untouched = { drafts: {}, predictions: {}, hintsSeen: 0, attempts: [] }
const profile = {
  format: 1,
  lessons: {
    'function-variance': { ...untouched, predictions: { [prediction.id]: miss, gone: miss } },
    contravariance: { ...untouched, drafts: { '2.13': { code: '// mine', at: miss.at } } },
  },
}

let app
let page
const main = () => page.getByRole('main')
const link = (name: string | RegExp) => main().getByRole('link', { name })
const button = (name: string | RegExp) => main().getByRole('button', { name })
const heading = (name: string) => main().getByRole('heading', { level: 1, name }).waitFor()
const go = (hash: string) => page.evaluate((hash) => (location.hash = hash), hash)
const faults = () => accessFaults(page, { within: 'main' })
const version = () =>
  page.getByRole('group', { name: 'Scala version of this lesson' }).locator('[aria-pressed=true]')

beforeAll(async () => {
  const home = temporaryFolder({ 'profiles/default.json': JSON.stringify(profile) })
  app = await launchElectron({ home, size: { width: 1024, height: 768 } })
  page = app.page
})
afterAll(() => app?.close())

test('the map says what builds on what, and unfolds by keyboard', async () => {
  expect(await link('Start here').textContent()).toContain(
    titleOf(course.outline().path.lessons[0]),
  )
  await button(`Lessons of ${chapterTitle('variance')}`).press('Enter')
  const chapter = main()
    .getByRole('listitem')
    .filter({
      hasText: `${course.chapters.findIndex(({ id }) => id === 'variance') + 1} ${chapterTitle('variance')}`,
    })
  expect(await chapter.locator('.builds-on').first().textContent()).toContain(
    chapterTitle(course.entry(course.entry('subtyping').buildsOn[0]).chapter),
  )
  await page.keyboard.press('Tab')
  await page.keyboard.press('Tab')
  expect(await page.locator(':focus').getAttribute('aria-label')).toContain(
    titleOf(course.entry('subtyping').buildsOn[0]),
  )
  expect(await chapter.getByRole('list').getByRole('img', { name: 'Started:' }).count()).toBe(2)
  expect(await faults()).toEqual([])
})

test('a wrong prediction of an earlier release comes back, and the compiler answers it', async () => {
  const inSide = page
    .getByRole('navigation', { name: 'Tools' })
    .getByRole('link', { name: 'Review' })
  await expect.poll(() => inSide.textContent()).toBe('Review1 due')
  await link('Repeat 1 prediction').click()
  await main().getByRole('heading', { name: 'Question 1 of 1' }).waitFor()
  expect(await page.locator('.status, .prediction-reason, .choice.right').count()).toBe(0)
  await main().getByRole('button', { name: answer, exact: true }).press('Enter')
  await page.getByText(/That is right\. It comes back in \d+ days\./).waitFor()
  await expect.poll(() => inSide.textContent()).toBe('Review')
  await button('Finish').press('Enter')
  await heading('Review done')
  await page.getByText('Nothing is due now.').waitFor()
  expect(await faults()).toEqual([])
})

test('a followed track leads past the next lesson of the course', async () => {
  await page.getByRole('link', { name: 'Home', exact: true }).click()
  await link(/^Variance/).click()
  await heading('Variance')
  expect(await faults()).toEqual([])
  await link(titleOf('covariance')).click()
  await link('Next in this track').click()
  await heading(titleOf('contravariance'))
  expect(course.page('covariance').next).not.toBe('contravariance')
  await go('#/')
  expect(await link('Continue where you stopped').textContent()).toContain(
    titleOf('contravariance'),
  )
})

test('the diff with the model answer comes with a pass, and is there on return', async () => {
  await go('#/lesson/function-variance?scala=2.13')
  await heading(titleOf('function-variance'))
  await workbench(page, 'Your answer').write(`// mine\n${course.solution('function-variance')}`)
  expect(await page.getByText('model answer').count()).toBe(0)
  await button('Submit').click()
  const differing = () => page.locator('.diff-section:not(.same) .diff-line').allTextContents()
  await page.getByText('They differ in 1 place.').waitFor()
  expect(await differing()).toEqual(['1−Only in your answer:// mine'])
  await page.locator('.diff').scrollIntoViewIfNeeded()
  expect(await accessFaults(page, { within: '.solution' })).toEqual([])

  await go('#/')
  expect(await link('Up next').textContent()).toContain(titleOf('mutation-and-invariance'))
  await go('#/lesson/function-variance')
  await page.getByText('Compare your last passing answer').press('Enter')
  await page.getByText('They differ in 1 place.').waitFor()
})

test('the glossary is filtered by name, and a link to a term lifts the filter', async () => {
  await go('#/glossary')
  await main().getByRole('searchbox', { name: 'Find a term' }).fill('BY NAME p')
  expect(await page.locator('.glossary dt').allTextContents()).toEqual(['By-name parameter'])
  await go('#/glossary/lower-bound')
  await page.locator('.glossary :focus').getByText('Lower bound').waitFor()
})

// Late, because it starts a second compiler.
test('lessons follow the preferred version, or say why not', async () => {
  await go('#/')
  await main().getByRole('button', { name: 'Scala 3', exact: true }).click()
  await go('#/lesson/matching-a-json-result')
  await page.getByText('You prefer Scala 3, but this lesson is only for Scala 2.13.').waitFor()
  await go('#/lesson/contravariance')
  await page.getByText('but have a draft of this exercise in Scala 2.13').waitFor()
  expect(await version().textContent()).toBe('2.13')
  await go('#/lesson/covariance')
  await heading(titleOf('covariance'))
  expect(await version().textContent()).toBe('3')
})

test('the first choice still stands beside its review', async () => {
  const { home, close, errors } = app
  app = undefined
  await close()
  const stored = JSON.parse(readFileSync(path.join(home, 'profiles/default.json'), 'utf8'))
  expect(stored.lessons['function-variance'].predictions[prediction.id]).toEqual({
    ...miss,
    reviews: [{ right: true, at: expect.any(String) }],
  })
  expect([stored.preferences, errors]).toEqual([
    { scala: '3', chosenVersions: {}, track: 'variance' },
    [],
  ])
})
