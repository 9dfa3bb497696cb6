import { readFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { rightChoice } from '../../main/course/choices'
import { skillOf } from '../../main/shared/skills'
import { lessonWith } from '../progress/samples'
import { accessFaults } from '../support/axe'
import { launchBrowser } from '../support/browser'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { course } from './titles'
import { workbench } from './workbench'

const longAgo = '2020-01-02T03:04:05.000Z'
const { block: prediction, outcomes } = course
  .edition('function-variance')
  .samples.find(({ block }) => block.kind === 'prediction')
const predicted = rightChoice(prediction, outcomes.get('2.13'))
const miss = { choice: 'Something else', right: false, at: longAgo, scala: '2.13' }
const earlier = (seed: number) => ({
  ...{ level: 1, seed, scala: '2.13', topic: 'An earlier topic' },
  ...{ right: true, at: longAgo },
})
const profile = {
  format: 1,
  preferences: { scala: '2.13' },
  lessons: { 'function-variance': lessonWith({ predictions: { [prediction.id]: miss } }) },
  // One more right answer passes level 1.
  practice: { subtyping: [1, 2, 3, 4].map(earlier) },
}

let app
let page
const main = () => page.getByRole('main')
const press = (key: string) => page.keyboard.press(key)
const focused = () => page.locator(':focus').textContent()
const faults = () => accessFaults(page, { within: 'main' })
const madeDrills = () => page.evaluate(() => globalThis.madeDrills)
const code = () => page.locator('.drill-code').textContent()

/** The drill that the compiler made for the page, which the page must not give away. */
async function shownDrill() {
  await page.locator('.drill h2:focus').waitFor()
  const shown = await code()
  const question = await focused()
  const made = await madeDrills()
  return made.findLast(
    (drill) => drill.code.trimEnd() === shown && drill.question.replaceAll('`', '') === question,
  )
}

async function answer(right: boolean) {
  const drill = await shownDrill()
  expect(await page.locator('.choice.right, .drill-reason, .step-tree').count()).toBe(0)
  await press(String(drill.choices.findIndex((one) => (one === drill.answer) === right) + 1))
  await page.getByText(right ? 'That is right.' : 'That is not right.').waitFor()
  return drill
}

beforeAll(async () => {
  const home = temporaryFolder({ 'profiles/default.json': JSON.stringify(profile) })
  app = await launchElectron({ home, size: { width: 1366, height: 768 } })
  page = app.page
  await page.evaluate(() => {
    globalThis.madeDrills = []
    window.tutorIpc.listen(({ output }) => output?.form && globalThis.madeDrills.push(output))
  })
})
afterAll(() => app?.close())

const answered = []

test('a skill is reached and drilled by keyboard, and a pass leads to the next level', async () => {
  await page.getByText('Today’s practice').waitFor()
  await press('ControlOrMeta+8')
  await main().getByRole('link', { name: 'Practise: Subtyping' }).press('Enter')
  await shownDrill()
  // Either answer finds its next drill made: level 2 after a right one, level 1 after a wrong one.
  await expect
    .poll(async () => (await madeDrills()).map(({ level }) => level).sort(), { timeout: 120_000 })
    .toEqual([1, 1, 2])
  answered.push(await answer(true))
  await page.getByText('You have passed level 1.').waitFor()
  expect(await focused()).toBe('Next drill')
  const ready = await madeDrills()
  await press('Enter')
  expect(await shownDrill()).toEqual(ready.find(({ level }) => level === 2))
})

test('a wrong answer is explained, stands, and opens in the playground', async () => {
  const drill = await answer(false)
  answered.push(drill)
  await press(String(drill.choices.indexOf(drill.answer) + 1))
  const plain = (text: string) => text.replaceAll('`', '')
  expect(await page.locator('.choice.wrong[aria-pressed=true]').count()).toBe(1)
  expect(await page.locator('.choice.right').textContent()).toBe(plain(drill.answer))
  expect(await page.locator('.drill-reason').textContent()).toBe(plain(drill.explanation.plain))
  expect(await page.locator('.drill .explanation').count()).toBe(drill.explanation.steps.length)
  expect(await faults()).toEqual([])

  await press('Tab')
  expect(await focused()).toBe('Open in the playground')
  await press('Enter')
  const bench = workbench(page, 'Your code')
  await bench.reaches(drill.compiles ? 'accepted' : 'rejected')
  expect(await bench.code()).toBe(drill.code)
  await page.goBack()
  await page.locator('.choice.wrong').waitFor()
  expect([await code(), await focused()]).toEqual([drill.code.trimEnd(), 'Next drill'])
})

test('the list shows the level, the weak spot and the lessons', async () => {
  await main().getByRole('link', { name: 'All skills' }).click()
  const card = page.locator('.skill-card').first()
  expect(await card.locator('.practice-standing').textContent()).toMatch(/^Level 25 of 6 right/)
  expect(await card.locator('.weak-spots b').allTextContents()).toEqual([`${answered[1].topic}:`])
  const links = await card.locator('.skill-lessons a').all()
  expect(await Promise.all(links.map((link) => link.getAttribute('href')))).toEqual(
    skillOf('subtyping').lessons.map((id) => `#/lesson/${id}`),
  )
  expect(await faults()).toEqual([])
})

test('the day’s practice mixes drills with a due prediction, and is then no longer offered', async () => {
  await press('ControlOrMeta+1')
  // Today's miss leaves the skill for tomorrow, so only the prediction is due.
  await main().getByRole('link', { name: 'Repeat 1 prediction' }).waitFor()
  const realNow = await page.evaluateHandle(() => {
    const { now } = Date
    Date.now = () => now() + 3 * 86_400_000
    return now
  })
  await main().getByRole('link', { name: '6 drills and 1 prediction to repeat' }).press('Enter')
  await realNow.evaluate((now) => void (Date.now = now))
  for (let number = 1; number <= 7; number++) {
    await page.getByText(`Question ${number} of 7`).waitFor()
    if (number === 2) {
      await main().getByRole('button', { name: predicted, exact: true }).press('Enter')
      await page.getByText('That is right. It comes back').waitFor()
      await main().getByRole('button', { name: 'Next question' }).focus()
    } else answered.push(await answer(number !== 3))
    await press('Enter')
  }
  await page.getByRole('heading', { name: 'You got 6 of 7 right.' }).waitFor()
  await main().getByRole('link', { name: 'All skills' }).click()
  await page.getByText('You are done for today.').waitFor()
})

test('an unknown skill says so', async () => {
  await page.evaluate(() => (location.hash = '#/practice/constructor'))
  await page.getByRole('heading', { name: 'There is no such skill' }).waitFor()
})

test('each answer is stored once', async () => {
  const { home, close, errors } = app
  app = undefined
  await close()
  const stored = JSON.parse(readFileSync(path.join(home, 'profiles/default.json'), 'utf8'))
  const added = stored.practice.subtyping.slice(4)
  expect(added).toMatchObject(answered.map(({ seed, level, topic }) => ({ seed, level, topic })))
  expect(added.map(({ right }) => Number(right)).join('')).toBe('10101111')
  expect([added.filter(({ daily }) => daily).length, errors]).toEqual([6, []])
})

test('a failure to start the day’s practice goes once it has started', async () => {
  const home = temporaryFolder({
    'profiles/default.json': JSON.stringify({ ...profile, practice: {} }),
  })
  const { page, close } = await launchBrowser({ home })
  onTestFinished(() => close())
  let failing = false
  await page.routeWebSocket(/./, (socket) => {
    const server = socket.connectToServer()
    socket.onMessage((text) =>
      server.send(failing ? String(text).replace('skillSchedule', 'noSuchOperation') : text),
    )
  })
  await page.evaluate(() => (location.hash = '#/practice/daily'))
  await page.reload()
  await page.getByRole('button', { name: predicted, exact: true }).click()
  await page.getByRole('button', { name: 'Finish' }).click()
  const again = page.getByRole('button', { name: 'Practise more' })
  const failure = page.getByRole('main').getByText('The practice could not be started.')
  failing = true
  await again.click()
  await failure.waitFor()
  failing = false
  await again.click()
  await again.waitFor({ state: 'detached' })
  expect(await failure.count()).toBe(0)
})
