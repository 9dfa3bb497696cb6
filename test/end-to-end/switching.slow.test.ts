import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { loadCourse } from '../../main/course'
import { profilePath } from '../../main/progress/folder'
import { ProfileStore } from '../../main/progress/store'
import { inProject } from '../../scripts/setup/project.mjs'
import { workbench } from './workbench'
import { closeVersionQuestion } from '../support/app'
import { launchBrowser } from '../support/browser'
import { temporaryFolder } from '../support/folders'

const course = loadCourse(inProject('lessons'))
const lessons = course.entries
  .map(({ id }) => course.page(id))
  .filter(({ scala }) => scala.includes('2.13') && scala.includes('3'))
  .slice(0, 2)

const move = fc.record({
  tab: fc.nat(1),
  name: fc.constantFrom('Ada', 'Bo'),
  lesson: fc.constantFrom(...lessons),
  scala: fc.constantFrom('2.13', '3'),
})

/** Code that names where it was typed, and draws an error that names it too. */
const markOf = (name: string, lesson: string, scala: string) =>
  `${name}_${lesson}_${scala}`.replace(/\W/g, '_')

test('two tabs that switch lessons, versions and profiles keep all work in its place', async () => {
  const home = temporaryFolder()
  const store = new ProfileStore(home)
  const keys = { Ada: await store.create('Ada'), Bo: await store.create('Bo') }
  const app = await launchBrowser({ home })
  let closed
  onTestFinished(() => closed ?? app.close())
  const tabs = [app.page, await app.page.context().browser().newPage()]
  await closeVersionQuestion(tabs[1])
  await tabs[1].goto(app.address)
  const seated: string[] = []
  const typed = new Set<string>()

  async function goTo({ tab, name, lesson, scala }) {
    const page = tabs[tab]
    if (seated[tab] !== name) {
      if (seated[tab]) await page.locator('.current-learner').click()
      const row = page.locator('button.profile-row', { hasText: name })
      await Promise.all([page.waitForEvent('load', { timeout: 0 }), row.click({ timeout: 0 })])
      seated[tab] = name
    }
    // Past another lesson and both versions, without waiting for any of them.
    await page.evaluate(
      async (stops) => {
        for (const stop of stops) {
          location.hash = `#/lesson/${stop}`
          await new Promise((resolve) => setTimeout(resolve))
        }
      },
      [
        ...lessons.flatMap(({ id }) => [`${id}?scala=3`, `${id}?scala=2.13`]),
        `${lesson.id}?scala=${scala}`,
      ],
    )
    const shown = page.locator('article', {
      has: page.getByRole('heading', { name: lesson.title.replaceAll('`', '') }),
    })
    await shown
      .locator('.lesson-bar')
      .getByRole('button', { name: scala, pressed: true })
      .last()
      .waitFor()
    await page.getByRole('button', { name: 'Go to the exercise' }).click()
    return page
  }

  const moves = fc.sample(move, { seed: 10, numRuns: 16 })
  for (const [index, each] of moves.entries()) {
    const page = await goTo(each)
    const mark = markOf(each.name, each.lesson.id, each.scala)
    const onShow = async () =>
      (await page.locator('main').textContent()).match(/(Ada|Bo)_\w+?_at/g) ?? []
    const strays = async () =>
      (await onShow()).filter((found) => !found.startsWith(markOf(each.name, each.lesson.id, '')))
    const answer = workbench(page, 'Your answer')
    expect(await strays()).toEqual([])
    // Only the list of earlier answers may show another version's.
    const answered = await page.locator('.exercise :is(.workbench, .grading)').allTextContents()
    expect(answered).toHaveLength(2)
    expect(answered.join().replaceAll(`${mark}_at`, '')).not.toMatch(/(Ada|Bo)_/)

    await answer.write(`${mark}_at${index}`)
    typed.add(`${mark}_at${index}`)
    await page.keyboard.press('ControlOrMeta+Shift+Enter')
    // Mostly the learner leaves while the answers are still on their way.
    if (index % 5 !== 0) continue
    await page.locator('.verdict').waitFor({ timeout: 0 })
    await answer.reaches('rejected')
    expect(await answer.messages.first().textContent()).toContain(`${mark}_at${index}`)
    expect(await strays()).toEqual([])
  }
  expect(app.errors).toEqual([])
  await (closed = app.close())

  const saved = new Set<string>()
  let submissions = 0
  for (const [name, key] of Object.entries(keys)) {
    const progress = JSON.parse(readFileSync(profilePath(home, key), 'utf8'))
    for (const [id, { drafts, attempts, otherDrafts = [] }] of Object.entries(progress.lessons)) {
      const current = Object.entries(drafts).map(([scala, { code }]) => ({ scala, code }))
      for (const { scala, code } of [...current, ...attempts, ...otherDrafts]) {
        expect(code).toContain(`${markOf(name, id, scala)}_at`)
        saved.add(code)
      }
      submissions += attempts.length
    }
  }
  expect(submissions).toBeGreaterThanOrEqual(4)
  const lastInEachPlace = new Map([...typed].map((code) => [code.replace(/\d+$/, ''), code]))
  expect([...saved]).toEqual(expect.arrayContaining([...lastInEachPlace.values()]))
})
