import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { loadCourse } from '../../main/course'
import { inProject } from '../../scripts/setup/project.mjs'
import { launchBrowser } from '../support/browser'
import { launchElectron } from '../support/electron'
import { workbench } from './workbench'

const course = loadCourse(inProject('lessons'))
const lesson = course.page('function-variance')
const { exercise, samples } = course.edition(lesson.id)
const prediction = samples.find(({ block }) => block.kind === 'prediction').block
const chapter = course.outline().chapters.find(({ id }) => id === lesson.chapter)
const plain = (text: string) => text.replaceAll('`', '')

describe.each([
  ['Electron', launchElectron],
  ['Chromium', launchBrowser],
])('a whole lesson in %s', (_, launch) => {
  let app
  let page
  const answer = () => workbench(page, 'Your answer')
  const button = (name: string | RegExp) => page.getByRole('button', { name })
  const hints = () => page.getByRole('list', { name: 'Hints' }).getByRole('listitem')
  const inSidebar = (name: string) =>
    page.getByRole('navigation', { name: 'Course' }).getByRole('link', { name })

  beforeAll(async () => {
    app = await launch()
    page = app.page
  })
  afterAll(() => app?.close())

  test('the learner finds the lesson through its chapter', async () => {
    await page
      .getByRole('main')
      .getByRole('link', { name: plain(chapter.title) })
      .last()
      .click()
    await page.getByRole('heading', { name: 'Lessons' }).waitFor()
    await page
      .getByRole('main')
      .getByRole('link', { name: plain(lesson.title) })
      .last()
      .click()
    await expect
      .poll(() => page.getByRole('heading', { level: 1 }).textContent())
      .toBe(plain(lesson.title))
    expect(await inSidebar(plain(lesson.title)).getAttribute('aria-current')).toBe('page')
  })

  test('the compiler answers as an example is edited', async () => {
    const example = workbench(page, 'Example 1')
    await example.write('val greeting = "hello"\nval size: Int = greeting')
    await example.reaches('rejected')
    expect(await example.messages.allTextContents()).toEqual([
      expect.stringMatching(/Line 2.*required: Int/is),
    ])
    expect(await example.root.locator('.cm-lintRange-error').allTextContents()).toEqual([
      'greeting',
    ])

    await page.keyboard.type('.length')
    await example.reaches('accepted')
    expect(await example.messages.count()).toBe(0)
    expect(await example.root.locator('.inlay-type').allTextContents()).toEqual([': String'])
  })

  test('a prediction hides the answer until the learner commits', async () => {
    const code = workbench(page, 'Code to predict')
    await code.editor.click()
    await page.keyboard.type('x')
    expect(await code.code()).toBe(prediction.snippet.code)
    expect(await code.root.locator('.status, .inlay, .cm-lintRange').count()).toBe(0)
    expect(await page.locator('.prediction-reason').count()).toBe(0)

    await code.root.locator('.choice').first().click()
    await code.root.getByText(/^Your prediction was (right|wrong)/).waitFor()
    const right = await code.root.locator('.choice.right').textContent()
    await code.reaches(right === 'Does not compile' ? 'rejected' : 'accepted')
    expect(await page.locator('.prediction-reason').count()).toBe(1)
  })

  test('hints open one at a time', async () => {
    expect(await hints().count()).toBe(0)
    await button('Hint 1 of 3').click()
    await button('Hint 2 of 3').click()
    expect(await hints().count()).toBe(2)
  })

  test('a wrong answer fails, and draws its own hint', async () => {
    const [wrong] = exercise.wrong
    await answer().write(wrong.code)
    await button('Submit').click()
    expect(await page.locator('.verdict').textContent()).toBe(`Not yet. ${plain(wrong.hint)}`)
    expect(await page.getByRole('img', { name: 'Failed:' }).count()).toBeGreaterThan(0)
  })

  test('Run prints as it goes, and Stop ends it', async () => {
    await answer().write('println("under way")\nwhile (true) Thread.sleep(50)')
    await answer().button('Run').click()
    await answer().output.getByText('under way').waitFor()
    await answer().button('Stop').click()
    await answer().ends('stopped')
    expect(await answer().output.textContent()).toContain('under way')
  })

  test('the solution passes every check', async () => {
    await answer().write(exercise.solution.code)
    await page.keyboard.press('ControlOrMeta+Shift+Enter')
    await page.getByText('Solved.').waitFor()
    expect(await page.getByRole('img', { name: 'Passed:' }).count()).toBe(
      lesson.exercise.checks.length,
    )
    expect(await inSidebar(plain(lesson.title)).getAttribute('data-standing')).toBe('done')
  })

  test('after quitting straight from typing, all the work is there', async () => {
    await page.keyboard.type('// mine')
    expect(app.errors).toEqual([])
    const { home, close } = app
    app = undefined
    await close()

    app = await launch({ home })
    page = app.page
    await button('Go to the exercise').click()
    expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe(plain(lesson.title))
    await expect.poll(answer().code).toBe(`${exercise.solution.code}// mine`)
    expect(await hints().count()).toBe(2)
    expect(await page.locator('.choice').first().getAttribute('aria-pressed')).toBe('true')
    expect(await inSidebar(plain(lesson.title)).getAttribute('data-standing')).toBe('done')
    expect(app.errors).toEqual([])
  })
})
