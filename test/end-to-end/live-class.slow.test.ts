// A teacher and three learners go through a whole lab, each in a window of their own.
import { renameSync } from 'node:fs'
import path from 'node:path'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { rightChoice } from '../../main/course/choices'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { overflowing, visit } from './scenes'
import { course, nameOf } from './titles'
import { workbench } from './workbench'

const lesson = 'function-variance'
const { exercise, samples } = course.edition(lesson, '2.13')
const { block: prediction, outcomes } = samples.find(({ block }) => block.kind === 'prediction')
const right = rightChoice(prediction, outcomes.get('2.13'))
const folder = path.join(temporaryFolder(), 'Lab Zürich')
const names = ['Ada King', 'Sam <b>Lee</b>', 'Zoë']
const size = { width: 1366, height: 680 }

let teacher, ada, sam, zoe
const button = ({ page }, name, exact = false) => page.getByRole('button', { name, exact })
const link = ({ page }, name) => page.getByRole('main').getByRole('link', { name })
const sees = ({ page }, text) =>
  page.getByRole('main').getByText(text).filter({ visible: true }).first().waitFor()
const tile = (name) =>
  teacher.page.getByRole('list', { name: 'Learners' }).getByRole('button', { name })
const isSound = async ({ page }) =>
  expect([...(await accessFaults(page, { within: 'main' })), ...(await overflowing(page))]).toEqual(
    [],
  )

async function submit(learner, code, verdict) {
  await workbench(learner.page, 'Your answer').write(code)
  await button(learner, 'Submit', true).click()
  await learner.page.locator('.verdict-slot:not(.dimmed)').getByText(verdict).waitFor()
}

beforeAll(async () => {
  teacher = await launchElectron({ size })
  ada = await launchElectron({ size })
  sam = await launchElectron({ size })
  zoe = await launchElectron({ size })
})
afterEach(() => expect([teacher, ada, sam, zoe].flatMap((app) => app?.errors ?? [])).toEqual([]))
afterAll(() => Promise.all([teacher, ada, sam, zoe].map((app) => app?.close())))

test('the teacher starts a class and gives it an assignment with a version and a quiz', async () => {
  const { page } = teacher
  await visit(page, '#/teacher/live')
  await page.getByLabel('The class’s folder').fill(folder)
  await page.getByLabel('Name of the class').fill('Scala 1')
  await page.keyboard.press('Enter')
  await sees(teacher, 'Nobody has joined yet')
  await link(teacher, 'Make an assignment').click()
  await page.getByLabel('Title', { exact: true }).fill('Week 1')
  await page.getByLabel('Filter the lessons').fill(lesson)
  await page.locator('.lesson-choice').getByRole('checkbox').check()
  await page.getByLabel('Variance positions').check()
  await page.getByLabel('Version to work in').selectOption('2.13')
  await page.getByRole('combobox', { name: 'Questions' }).selectOption('3')
  await button(teacher, 'Give to “Scala 1”').click()
  await sees(teacher, 'has the assignment')
  await link(teacher, 'Live class').click()
  // The next assignment starts blank, and so cannot replace this one.
  await link(teacher, 'Make an assignment').click()
  await button(teacher, 'Give to “Scala 1”').waitFor()
  expect(await page.getByLabel('Title', { exact: true }).inputValue()).toBe('')
  await link(teacher, 'Live class').click()
})

test('learners are told what the teacher sees, join, and get the assignment in its version', async () => {
  const code = await teacher.page.locator('.class-code').first().textContent()
  for (const [index, learner] of [ada, sam, zoe].entries()) {
    const { page } = learner
    await link(learner, 'Join a class').click()
    await page.getByLabel('The class’s folder').fill(folder)
    await page.keyboard.press('Enter')
    expect(await page.getByRole('dialog').textContent()).toMatch(
      new RegExp(`${code}.*The teacher will see`),
    )
    await page.getByLabel('Your full name').fill(names[index])
    await page.keyboard.press('Enter')
    await link(learner, 'Week 1').waitFor()
    if (index === 0) await isSound(learner)
    await visit(page, `#/lesson/${lesson}?scala=3`)
    await sees(learner, 'asks for Scala 2.13')
    await tile(`${names[index]} ${nameOf(lesson)} 0/1`).waitFor()
  }
})

test('the board shows who is stuck, who asks for help, and the commonest error', async () => {
  const wrong = `${exercise.solution.code}\nval size = List(1).lenght // By Ada King\n`
  await submit(ada, wrong, 'Not yet.')
  await submit(ada, `${wrong}\n`, 'Not yet.')
  await tile('Ada King Stuck').waitFor()
  await workbench(sam.page, 'Your answer').write(`${wrong}\n\n// and more`)
  await button(sam, 'Ask the teacher').click()
  await sam.page.keyboard.type('Why <i>this</i>?\n')
  await sees(sam, 'You are in the queue.')
  const queue = teacher.page.getByRole('region', { name: 'Asking for help' })
  await expect
    .poll(() => queue.textContent())
    .toMatch(/Sam <b>Lee<\/b>.*Why <i>this<\/i>.*lenght.*length/)
  await sees(teacher, '2 learners: ')
  await isSound(teacher)
  await button(teacher, 'Helped: Sam').click()
  await button(sam, 'Ask the teacher').waitFor()

  await button(teacher, 'Project an example').click()
  await workbench(teacher.page, 'Code').reaches('rejected')
  expect(await teacher.page.getByRole('main').textContent()).toMatch(/^(?!.*Ada King).*lenght/s)
})

test('a lecture goes by clicker, unfolds a derivation, and shows the counts before the answer', async () => {
  const { page } = teacher
  const other = prediction.choices.find((choice) => choice !== right)
  for (const [learner, choice] of [
    [ada, right],
    [sam, other],
    [zoe, other],
  ])
    await learner.page
      .getByRole('group', { name: 'Your prediction' })
      .getByRole('button', { name: choice, exact: true })
      .click()
  await link(teacher, 'End').click()
  await link(teacher, 'Lecture').click()
  await page.getByLabel('Lesson to show').selectOption(lesson)
  await link(teacher, 'Start the lecture').click()
  await sees(teacher, '1 of ')
  const clickUntil = async (selector) => {
    while ((await page.locator(selector).count()) === 0) await page.keyboard.press('PageDown')
  }
  await clickUntil('.slide .workbench')
  const bench = workbench(page, 'Code')
  await bench.write('def pass(value: List[Any]): List[Int] = value')
  await bench.messages.filter({ hasText: 'List[Any]' }).first().waitFor()
  for (const steps of [1, 2]) {
    await page.keyboard.press('PageDown')
    expect(await page.locator('.unfolding > li').count()).toBe(steps)
  }
  await isSound(teacher)

  await clickUntil('.choice-counts')
  await sees(teacher, '3 of 3 have answered')
  const tally = () => page.locator('.choice-counts > ul > li').allTextContents()
  expect(await tally()).toEqual(prediction.choices)
  await page.keyboard.press('PageDown')
  expect(await tally()).toEqual(
    prediction.choices.map((one) => one + ({ [right]: 1, [other]: 2 }[one] ?? 0)),
  )
  expect(await page.locator('.choice-counts .right, .slide .status').count()).toBe(0)
  await page.keyboard.press('PageDown')
  expect(await page.locator('.choice-counts .right span').textContent()).toBe(right)
  await link(teacher, 'End').click()
})

test('the folder is removed and put back, and nothing is lost', async () => {
  await link(teacher, 'Live class').click()
  await tile('Zoë').waitFor()
  renameSync(folder, `${folder} away`)
  await sees(teacher, 'is not there')
  await submit(ada, exercise.solution.code, 'Solved.')
  await submit(zoe, `${exercise.solution.code}// Offline`, 'Solved.')
  await visit(ada.page, '#/')
  await sees(ada, 'Your work is safe on this computer')
  await link(ada, /Week 1.*Quiz: Not begun/).click()
  await link(ada, '3 questions').click()
  for (const next of ['Next question', 'Next question', 'Finish']) {
    await ada.page.locator('.drill h2:focus').waitFor()
    await ada.page.keyboard.press('1')
    await button(ada, next).press('Enter')
  }
  await sees(ada, 'You have finished the quiz')
  await zoe.close()

  renameSync(`${folder} away`, folder)
  zoe = await launchElectron({ home: zoe.home, size })
  for (const name of ['Ada King', 'Zoë']) await tile(`${name} ${nameOf(lesson)} 1/1`).waitFor()
  expect(await teacher.page.getByRole('alert').count()).toBe(0)
})

test('the teacher writes a prediction, and a learner is asked before its pack is installed', async () => {
  const { page } = teacher
  await link(teacher, 'Write').click()
  await button(teacher, 'Start a new pack').click()
  await page.getByLabel('Title of the lesson').fill('Whole numbers')
  await button(teacher, 'Add a prediction').click()
  await workbench(page, 'Code of the prediction').write('val half: Int = 7 / 2.0')
  await sees(teacher, 'The compiler’s answer is: Does not compile')
  await sees(teacher, 'Write the explanation.')
  await page.getByRole('textbox', { name: 'Explanation' }).fill('A `Double` is no `Int`.')
  await page.getByLabel('Takeaway').fill('Mind the types.')
  await sees(teacher, 'The compiler has proved this lesson.')
  await isSound(teacher)
  await page.getByRole('region', { name: 'Write' }).getByRole('button', { name: 'Give to' }).click()
  await sees(teacher, 'has the pack')

  await visit(sam.page, '#/')
  await link(sam, 'It offers 1 pack').click()
  await button(sam, 'Look at it').click()
  await sam.page
    .getByRole('dialog', { name: 'Install “My lessons”?' })
    .getByRole('button', { name: 'Install' })
    .click()
  await sees(sam, '“My lessons” 1 is installed.')
  await sam.page.getByRole('navigation', { name: 'Course' }).getByText('My lessons').waitFor()
})

test('the report has everyone’s work, also that of a learner who has left', async () => {
  await button(sam, 'Leave the class').click()
  await button(sam, 'Leave', true).click()
  await visit(ada.page, '#/class')
  await sees(ada, 'Your work so far is handed in.')
  await link(teacher, 'Live class').click()
  await tile('Sam').waitFor({ state: 'detached' })
  await button(teacher, 'Report', true).click()
  await sees(teacher, '3 learners from 3 files.')
  await teacher.page.getByRole('combobox', { name: 'Lessons' }).selectOption({ label: 'Week 1' })
  await teacher.page.getByRole('row', { name: 'Ada King 1/1 Done' }).waitFor()
  await button(teacher, 'Practice', true).click()
  await teacher.page.getByRole('row', { name: /Ada King \d of 3 right/ }).waitFor()
  await button(teacher, 'Learners', true).click()
  await button(teacher, 'Zoë', true).click()
  const work = teacher.page.getByRole('dialog')
  await work.locator('summary').click()
  await work.getByText('// Offline').first().waitFor()
})
