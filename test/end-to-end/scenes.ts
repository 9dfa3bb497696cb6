import type { Page } from 'playwright-core'
import { loadCourse } from '../../main/course'
import { rightChoice } from '../../main/course/choices'
import { inProject } from '../../scripts/setup/project.mjs'
import { exported, failure, passed, work } from '../classroom/exports'
import { chooseFiles, savedBy } from '../support/dialogs'
import { temporaryFolder } from '../support/folders'
import { workbench } from './workbench'

const course = loadCourse(inProject('lessons'))
const lesson = 'function-variance'

export async function visit(page: Page, hash: string) {
  const before = await page.locator('main h1').elementHandle()
  const isOtherPage = await page.evaluate((hash) => {
    const view = (address: string) => address.split('/')[1] ?? ''
    const differs = view(location.hash) !== view(hash)
    location.hash = hash
    return differs
  }, hash)
  if (isOtherPage) await before.waitForElementState('hidden')
  await page.locator('main h1').waitFor()
}

const at = (hash: string, ready?: string) => async (page: Page) => {
  await visit(page, hash)
  if (ready) await page.locator(ready).first().waitFor()
}

const click = (page: Page, name: string) => () => page.getByRole('button', { name }).click()

/** Every view, in the states that bring most of it out. Each starts where the last one ended. */
export const scenes: Record<string, (page: Page) => Promise<unknown>> = {
  home: at('#/', 'main .card'),
  chapter: at('#/chapter/variance'),
  track: at('#/track/variance'),
  path: at('#/track/recommended-path'),
  async 'a lesson that was worked through'(page) {
    await at(`#/lesson/${lesson}?scala=2.13`, '.explanation .figure')(page)
    const { block, outcomes } = course
      .edition(lesson)
      .samples.find(({ block }) => block.kind === 'prediction')
    const right = rightChoice(block, outcomes.get('2.13'))
    await page
      .locator('.choice')
      .nth(block.choices.findIndex((each) => each !== right))
      .click()
    await page.locator('.choice.right').waitFor()
    await page.getByRole('button', { name: /^Hint 1/ }).click()
    await workbench(page, 'Your answer').write(course.edition(lesson).exercise.solution.code)
    await page.keyboard.press('ControlOrMeta+Shift+Enter')
    await page.getByText('Solved.').waitFor()
    await page.locator('.term').first().click()
  },
  review: at('#/review', '.review'),
  async 'an answered drill'(page) {
    await visit(page, '#/practice/subtyping')
    await page.getByRole('button', { name: 'Scala 2.13' }).click()
    await page.locator('.drill[data-scala="2.13"] .choice').first().click()
    await page.locator('.drill-reason').waitFor()
  },
  'the skills': at('#/practice', '.skill-card'),
  'the day’s practice': at('#/practice/daily', '.drill, .prediction'),
  async 'the playground after a run'(page) {
    await visit(page, '#/playground')
    const bench = workbench(page, 'Your code')
    await bench.button('Scala 2.13').click()
    await bench.write('class Box[+A](val a: A)\nOption(1) match { case Some(n) => println(n / 0) }')
    await page.keyboard.press('ControlOrMeta+Enter')
    await bench.ends('threw')
    await bench.reaches('accepted')
  },
  async 'options and libraries'(page) {
    await page.getByRole('button', { name: 'Options and libraries' }).click()
    await page.getByRole('dialog').getByRole('checkbox').first().waitFor()
  },
  async 'an answered question'(page) {
    await visit(page, '#/ask')
    await workbench(page, 'Your definitions').button('Scala 2.13').click()
    await page.getByRole('button', { name: 'Box[Cat] <: Box[Animal]' }).first().click()
    await page.locator('.ask-answer[aria-busy=false] .figure').first().waitFor()
  },
  'the variance lab': at('#/lab', 'main .icon-tick'),
  'no project': at('#/project', '.project-start'),
  async 'the question of trust'(page) {
    const folder = temporaryFolder({
      'build.sbt': 'scalaVersion := "2.13.16"\nlibraryDependencies += "com.example" % "x" % "1"',
      'src/main/scala/Box.scala': 'class Box[A]\nobject Box { val box: Box[Any] = new Box[Int] }',
      'src/main/scala/Item.scala': 'class Item',
    })
    await click(page, 'Open a folder')()
    await page.getByLabel('The folder’s whole path').fill(folder)
    await page.keyboard.press('Enter')
    await page.getByRole('heading', { name: 'Do you trust this folder?' }).waitFor()
  },
  async 'a project'(page) {
    await click(page, 'Yes, trust and check it')()
    await page.getByRole('button', { name: 'Box.scala, line 2' }).click()
    await page.locator('.fix').first().waitFor()
  },
  async 'a project’s class path'(page) {
    await click(page, 'and class path')()
    await page.getByRole('heading', { name: 'Missing' }).waitFor()
  },
  glossary: at('#/glossary'),
  async assignments(page) {
    await visit(page, '#/teacher')
    await page.getByLabel('Title').fill('Week 1')
    await page.getByLabel('Filter the lessons').fill(lesson)
    await page.locator('.lesson-choice').getByRole('checkbox').check()
    await page.getByLabel('Variance positions').check()
    await page.getByLabel('Version to work in').selectOption('2.13')
  },
  async 'an assignment that a learner has opened'(page) {
    const { file } = await savedBy({ page }, click(page, 'Save the assignment'))
    await visit(page, '#/')
    await chooseFiles({ page }, click(page, 'Open an assignment'), [file])
    await page.getByRole('heading', { level: 1, name: 'Week 1' }).waitFor()
  },
  async 'a quiz'(page) {
    await page.getByRole('link', { name: /\d questions/ }).click()
    await page.locator('.drill .choice').first().waitFor()
  },
  async 'a class report'(page) {
    const folder = temporaryFolder({
      'a.json': exported('Ada', { [lesson]: passed('1', 1) }),
      'b.json': exported('Sam', { [lesson]: work({ attempts: [failure('2', 2)] }) }),
    })
    await visit(page, '#/teacher/report')
    await chooseFiles({ page }, click(page, 'Choose a folder'), [folder])
    await page.getByRole('table').waitFor()
  },
  async 'a live class'(page) {
    const folder = temporaryFolder()
    await visit(page, '#/teacher/live')
    await page.getByLabel('The class’s folder').fill(folder)
    await page.getByLabel('Name of the class').fill('Lab')
    await page.keyboard.press('Enter')
    await page.getByText('Nobody has joined yet').waitFor()
    await visit(page, '#/class')
    await page.getByLabel('The class’s folder').fill(folder)
    await page.keyboard.press('Enter')
    await page.getByLabel('Your full name').fill('Ada King')
    await page.keyboard.press('Enter')
    await page.getByRole('heading', { name: 'What the teacher sees' }).waitFor()
  },
  'the board': at('#/teacher/live', '.tiles button'),
  async 'writing a lesson'(page) {
    await visit(page, '#/teacher/write')
    for (const name of ['Start a new pack', 'Add a prediction', 'Add an exercise'])
      await click(page, name)()
    await page.getByText('Not proved yet').waitFor()
  },
  async 'a lecture'(page) {
    await at(`#/lecture/${lesson}`, '.slide-title')(page)
    await click(page, 'Next')()
    await page.locator('.slide .workbench').waitFor()
  },
  handouts: at('#/teacher/handouts', 'main select:visible'),
  packs: at('#/teacher/packs', '.teacher-tab[aria-label=Packs] button'),
  profiles: at('#/profiles'),
  settings: at('#/settings'),
  async search(page) {
    await page.keyboard.press('ControlOrMeta+k')
    await page.keyboard.type('covariant')
    await page.getByRole('option').first().waitFor()
  },
  async shortcuts(page) {
    await page.keyboard.press('F1')
    await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor()
  },
  async about(page) {
    await page.getByRole('button', { name: 'About Scala Type Tutor' }).click()
    await page.getByText('Runs on').waitFor()
  },
  'no such page': at('#/nowhere', '.failure'),
}

/** Shows a scene, and waits until no answer is on its way. */
export async function stage(page: Page, name: string) {
  if (await page.locator('dialog[open]').count()) {
    await page.keyboard.press('Escape')
    await page.locator('dialog').waitFor({ state: 'detached' })
  }
  await scenes[name](page)
  await page.waitForFunction(
    () => !document.querySelector('.workbench:not(.asleep) .icon-spinner, .lab-code.dimmed'),
  )
}

/** What sticks out sideways of the page or a dialog, or is cut off, at the window's size. */
export function overflowing(page: Page) {
  return page.evaluate(() => {
    const frames = [...document.querySelectorAll('main, .dialog, .dialog-body, .workbench')]
    return frames.flatMap((frame) => {
      const edge = frame.getBoundingClientRect().right + 1
      const isOut = (element: Element) =>
        element.checkVisibility() && element.getBoundingClientRect().right > edge
      const scrolls = (element: Element) => getComputedStyle(element).overflowX !== 'visible'
      const find = (parent: Element) =>
        [...parent.children].flatMap((child) =>
          isOut(child) ? [child.outerHTML.slice(0, 120)] : scrolls(child) ? [] : find(child),
        )
      const found = find(frame)
      const spills = scrolls(frame) && frame.scrollWidth > frame.clientWidth + 1
      return found.length === 0 && spills ? [`text in ${frame.className || 'main'}`] : found
    })
  })
}
