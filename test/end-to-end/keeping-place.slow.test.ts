import { readFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { rightChoice } from '../../main/course/choices'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { chapterTitle, course, titleOf } from './titles'
import { workbench } from './workbench'

const { block: missed, outcomes } = course
  .edition('function-variance')
  .samples.find(({ block }) => block.kind === 'prediction')
const answer = rightChoice(missed, outcomes.get('2.13'))

const at = new Date().toISOString()
const miss = { choice: missed.choices.find((one) => one !== answer), right: false, at }
const untouched = { drafts: {}, predictions: {}, hintsSeen: 0, attempts: [] }
const homework = ['first-match', 'ways-to-bind-a-name']
const profile = {
  format: 1,
  lessons: {
    'function-variance': { ...untouched, predictions: { [missed.id]: miss } },
    contravariance: { ...untouched, drafts: { '2.13': { code: '// mine', at } } },
  },
  preferences: { track: 'variance' },
  assignments: { week: { title: 'Week 1', lessons: homework.map((id) => ({ id })), at } },
}

let app
let page
const main = () => page.getByRole('main')
const button = (name: string | RegExp) => main().getByRole('button', { name })
const heading = (name: string) => main().getByRole('heading', { level: 1, name }).waitFor()
const go = (hash: string) => page.evaluate((hash) => (location.hash = hash), hash)
const press = (keys: string) => page.keyboard.press(keys)
const versions = () => page.getByRole('group', { name: 'Scala version of this lesson' })
const version = () => versions().locator('[aria-pressed=true]').textContent()
const topOf = async (element) => Math.round((await element.boundingBox()).y)
const focused = (element) => element.evaluate((each) => each === document.activeElement)

async function openLesson(id: string) {
  await go('#/settings')
  await heading('Settings')
  await go(`#/lesson/${id}`)
  await main().getByRole('heading', { name: 'Takeaway' }).waitFor()
}

async function switchTo(scala: string) {
  await versions()
    .getByRole('button', { name: `Scala ${scala}` })
    .click()
  await expect.poll(version).toBe(scala)
}

beforeAll(async () => {
  app = await launchElectron({
    home: temporaryFolder({ 'profiles/default.json': JSON.stringify(profile) }),
  })
  page = app.page
})
afterAll(() => app?.close())

describe('Back and Forward', () => {
  const isAt = (element, top: number) =>
    expect.poll(async () => Math.abs((await topOf(element)) - top)).toBeLessThanOrEqual(1)

  /** Resolves to the height at which the link stood as it was followed. */
  async function follow(link) {
    await link.evaluate((element) => element.scrollIntoView({ block: 'center' }))
    const top = await link.evaluate((element) => {
      element.focus()
      element.click()
      return Math.round(element.getBoundingClientRect().y)
    })
    await main().getByRole('heading', { name: 'Takeaway' }).waitFor()
    return top
  }

  test('return to the same text of a lesson, though its examples have another height', async () => {
    await openLesson('subtyping')
    const example = workbench(page, 'Example 1')
    await example.write('val tall = 1\n'.repeat(30))
    await example.reaches('rejected')
    const link = main().getByRole('link', { name: 'Next in this track' })
    const top = await follow(link)
    await heading(titleOf('covariance'))
    expect(await main().evaluate(({ scrollTop }) => scrollTop)).toBe(0)

    await button('Go to the exercise').click()
    const exercise = main().getByRole('heading', { name: 'Exercise', exact: true })
    await workbench(page, 'Your answer')
      .root.locator('.status')
      .getByText(/error|Compiles/)
      .waitFor()
    await exercise.evaluate((element) => element.scrollIntoView())
    const exerciseTop = await topOf(exercise)
    await press('Alt+ArrowLeft')
    await heading(titleOf('subtyping'))
    await isAt(link, top)
    expect(await focused(link)).toBe(true)

    await press('Alt+ArrowRight')
    await heading(titleOf('covariance'))
    await isAt(exercise, exerciseTop)
  })

  test('return to the unfolded chapter of the course map', async () => {
    await go('#/')
    await button(`Lessons of ${chapterTitle('variance')}`).click()
    const link = page.locator('.course-map').getByRole('link', { name: titleOf('covariance') })
    const top = await follow(link.first())
    await press('Alt+ArrowLeft')
    await isAt(link.first(), top)
  })

  test.each(['#/chapter/functions', '#/teacher/assignments'])(
    'return to a scrolled %s',
    async (address) => {
      await openLesson('subtyping')
      await go(address)
      await page.locator('main .page:not(.lesson) h1').waitFor()
      const scrolled = () => main().evaluate(({ scrollTop }) => scrollTop)
      await expect
        .poll(() =>
          main().evaluate((element) => Object.assign(element, { scrollTop: 40 }).scrollTop),
        )
        .toBe(40)
      await go('#/settings')
      await heading('Settings')
      await press('Alt+ArrowLeft')
      await page.waitForURL((url) => url.hash === address)
      await expect.poll(scrolled).toBe(40)
    },
  )

  test('return to the filtered glossary, and not to the term in its address', async () => {
    await go(`#/glossary/${course.outline().glossary[0].id}`)
    const filter = main().getByRole('searchbox')
    await filter.fill('type')
    const link = page.locator('.glossary .muted a').nth(10)
    const top = await follow(link)
    await press('Alt+ArrowLeft')
    await isAt(link, top)
    expect(await filter.inputValue()).toBe('type')
  })
})

describe('keys and clicks', () => {
  const hints = () => page.getByRole('list', { name: 'Hints' }).getByRole('listitem').count()

  test('a double click or a held Enter acts once', async () => {
    await openLesson('covariance')
    // In the middle of the window, the button stays under the pointer as a hint opens.
    await button('Hint 1 of 3').evaluate((hint) => hint.scrollIntoView({ block: 'center' }))
    await button('Hint 1 of 3').dblclick()
    expect(await hints()).toBe(1)
    await page.keyboard.down('Enter')
    await page.keyboard.down('Enter')
    await page.keyboard.up('Enter')
    expect(await hints()).toBe(2)

    const code = workbench(page, 'Your answer')
    await code.write('// gone')
    await code.button('Reset').dblclick()
    expect(await code.button('Undo reset').count()).toBe(1)
  })

  test('a double click leaves open the dialog that it opens', async () => {
    await page.getByRole('button', { name: 'Shortcuts', exact: true }).dblclick({ delay: 100 })
    await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor()
    await press('Escape')
  })

  test('the keys for Run and Submit work after a click on Hint', async () => {
    await openLesson('subtyping')
    const code = workbench(page, 'Your answer')
    await code.write('println("from the exercise")')
    await button('Hint 1 of 3').click()
    await press('ControlOrMeta+Enter')
    await code.output.getByText('from the exercise').waitFor()
    await press('ControlOrMeta+Shift+Enter')
    await page.getByText('Not yet.').waitFor()
    expect(await hints()).toBe(1)
  })

  test('the key for Submit works after a control has removed itself', async () => {
    const code = workbench(page, 'Your answer')
    await code.write(course.solution('subtyping'))
    await code.button('Close the output').click()
    await press('ControlOrMeta+Shift+Enter')
    await page.getByText('Solved.').waitFor()
  })

  test('the key for Submit works from an example, and leaves its code alone', async () => {
    await workbench(page, 'Your answer').write('// unsolved')
    const example = workbench(page, 'Example 1')
    await example.write('val kept = 1')
    await press('ControlOrMeta+Shift+Enter')
    await page.getByText('Not yet.').waitFor()
    await example.root.scrollIntoViewIfNeeded()
    await expect.poll(example.code).toBe('val kept = 1')
  })

  test('Tab leaves a definition where its term stands, and closes it', async () => {
    const term = main().locator('[data-term=subtype]').first()
    const definition = page.locator('.term-popover')
    await term.focus()
    await press('Tab')
    const following = await page.evaluateHandle(() => document.activeElement)

    await term.dblclick()
    const stops = await definition.locator('a, button').count()
    for (let stop = 0; stop < stops; stop++) await press('Tab')
    expect(await definition.isVisible()).toBe(true)
    await press('Tab')
    expect([await definition.isVisible(), await focused(following)]).toEqual([false, true])

    await term.press('Enter')
    await press('Shift+Tab')
    expect([await definition.isVisible(), await focused(term)]).toEqual([false, true])

    await term.press('Enter')
    await press('F6')
    expect(await definition.isVisible()).toBe(false)
  })

  async function staysAt(lesson: string, keys: string, words: string) {
    await heading(titleOf(lesson))
    await press(keys)
    await page.getByRole('status').getByText(words).waitFor()
    expect(page.url()).toContain(`/lesson/${lesson}`)
  }

  test('the keys for lessons stop at the ends of a track, and say so', async () => {
    await openLesson('subtyping')
    await staysAt('subtyping', 'Alt+PageUp', 'first lesson of the track “Variance”')
    await openLesson('choosing-variance')
    await staysAt('choosing-variance', 'Alt+PageDown', 'last lesson of the track “Variance”')
    expect(await accessFaults(page, { within: '.toast' })).toEqual([])
  })

  test('the keys for lessons keep to an assignment', async () => {
    await go('#/assignment/week')
    await main().getByRole('link', { name: 'Up next' }).click()
    await staysAt(homework[0], 'Alt+PageUp', 'first lesson of the assignment “Week 1”')
    await press('Alt+PageDown')
    await staysAt(homework[1], 'Alt+PageDown', 'last lesson of the assignment “Week 1”')
  })
})

describe('the review', () => {
  test('says that a right answer ahead of time leaves the wait as it is', async () => {
    await go('#/review')
    await page.getByText('a right answer does not make the wait longer').waitFor()
    await button('Practise early').click()
    await main().getByRole('button', { name: answer, exact: true }).click()
    await page.getByText('That is right. It was not due yet, so the wait stays the same.').waitFor()
    await button('Finish').click()
  })

  test('notices a question that falls due while it is open', async () => {
    await go('#/review')
    await page.getByText('Nothing is due now.').waitFor()
    const realNow = await page.evaluateHandle(() => {
      const { now } = Date
      Date.now = () => now() + 3_600_000
      return now
    })
    await button('Review 1 prediction').waitFor()
    await page.getByRole('link', { name: /^Review\s*1 due/ }).waitFor()
    await realNow.evaluate((now) => void (Date.now = now))
  })
})

// Last, because it starts a second compiler.
describe('a switch of version', () => {
  test('does not mark as wrong a choice that was right', async () => {
    await openLesson('currying-and-higher-order')
    const question = page.locator('.prediction', { hasText: 'threeWide' })
    const choice = question.getByRole('button', { name: 'Does not compile' })
    await choice.click()
    await question.getByText('Your prediction was right.').waitFor()
    await switchTo('3')
    await question
      .getByText('Your prediction was right for Scala 2.13. Here the answer differs.')
      .waitFor()
    expect(await question.locator('.choice.right').textContent()).toBe('Compiles')
    expect(await choice.getAttribute('class')).not.toContain('wrong')
    expect(await question.getByRole('img', { name: 'Wrong:' }).count()).toBe(0)

    await question.getByRole('button', { name: 'Scala 2.13', exact: true }).click()
    await question.getByText('The question is about Scala 3.').waitFor()
    await switchTo('2.13')
    await question.getByText('Your prediction was right.').waitFor()
    await go('#/review')
    await button('Practise early').click()
    await main().getByRole('heading', { name: 'Question 1 of 1' }).waitFor()
    await main().getByRole('button', { name: answer, exact: true }).click()
    await main().getByRole('button', { name: 'Scala 3', exact: true }).click()
    await page.getByText(/That is right.*The question is about Scala 2.13./).waitFor()
    expect(await page.locator('.choice.wrong').count()).toBe(0)
  })

  test('lasts in its lesson, in spite of a draft, and leads in new ones', async () => {
    await openLesson('contravariance')
    await switchTo('3')
    await openLesson('position-rule')
    expect(await version()).toBe('3')
    await openLesson('contravariance')
    expect(await version()).toBe('3')
  })

  test('is stored', async () => {
    const { home, close, errors } = app
    app = undefined
    await close()
    const stored = JSON.parse(readFileSync(path.join(home, 'profiles/default.json'), 'utf8'))
    expect([stored.preferences.chosenVersions, errors]).toEqual([
      { last: '3', byLesson: { 'currying-and-higher-order': '2.13', contravariance: '3' } },
      [],
    ])
  })
})
