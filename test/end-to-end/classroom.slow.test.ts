import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { at, awkward, exported, failure, passed, work } from '../classroom/exports'
import { accessFaults } from '../support/axe'
import { cancelSaving, chooseFiles, savedBy } from '../support/dialogs'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { callOverIpc } from '../support/ipc'
import { nameOf, titleOf } from './titles'

let app
let assignment: string

const button = (name) => app.page.getByRole('button', { name })
const link = (name) => app.page.getByRole('main').getByRole('link', { name })
const press = (name) => () => button(name).click()
const go = (hash) => app.page.evaluate((to) => location.assign(to), hash)
const sees = (text) => app.page.getByRole('main').getByText(text).first().waitFor()
const isAccessible = async (within = 'main') =>
  expect(await accessFaults(app.page, { within })).toEqual([])

beforeAll(async () => {
  app = await launchElectron({ size: { width: 1024, height: 768 } })
})
afterEach(() => expect(app.errors).toEqual([]))
afterAll(() => app?.close())

test('a teacher chooses lessons, orders them and saves an assignment', async () => {
  const { page } = app
  await go('#/teacher')
  await button('Save the assignment').click()
  await sees('Give the assignment a title.')
  await page.keyboard.type('Week <b>1</b>')
  await page.getByLabel('Due').fill('2031-03-31')
  for (const id of ['choosing-variance', 'function-variance']) {
    await page.getByLabel('Filter the lessons').fill(id)
    await page.locator('.lesson-choice').getByRole('checkbox').check()
  }
  await button('Move down').first().press('Enter')
  expect(await page.locator(':focus').getAttribute('aria-label')).toContain(
    titleOf('choosing-variance'),
  )
  await isAccessible()

  await cancelSaving(app, press('Save the assignment'))
  await button('Start a new one').click()
  await page.getByText('has changes that are not saved').waitFor()
  await button('Keep editing').click()

  assignment = (await savedBy(app, press('Save the assignment'))).file
  await sees('It is saved')
  const saved = JSON.parse(readFileSync(assignment, 'utf8'))
  expect(saved).toMatchObject({
    kind: 'typetutor-assignment',
    format: 1,
    title: 'Week <b>1</b>',
    due: '2031-03-31',
    lessons: [{ id: 'function-variance' }, { id: 'choosing-variance' }],
  })

  saved.lessons.push({ id: 'ours.first', title: 'From a pack' })
  writeFileSync(assignment, JSON.stringify(saved))
  await chooseFiles(app, press('Open one to change'), [assignment])
  await sees('(not in this app)')
  await page.getByLabel('Note to the learners').fill('Bring a pencil.')
  assignment = (await savedBy(app, press('Save the changes'))).file
  expect(JSON.parse(readFileSync(assignment, 'utf8'))).toMatchObject({
    id: saved.id,
    note: 'Bring a pencil.',
    lessons: saved.lessons,
  })
})

test('a handout of that assignment says what it leaves out', async () => {
  const { page } = app
  await link('Handouts').click()
  await page.getByRole('combobox', { name: 'Lessons' }).selectOption({ label: 'Week <b>1</b>' })
  await page.getByLabel('Only the predictions and exercises').check()
  const { name, bytes } = await savedBy(app, press('Save without answers'))
  expect(name).toBe('handout-Week-b-1-b.html')
  expect(String(bytes)).toContain('trait Display[A]')
  expect(String(bytes)).not.toContain('Display[-A]')
  await sees('because this app does not have them: ours.first')
  await isAccessible()
})

test('a handout can be stopped while it is being made', async () => {
  await link('Handouts').click()
  await app.page.getByRole('combobox', { name: 'Lessons' }).selectOption({ index: 2 })
  // Both in one task, since a handout whose answers are cached is made at once.
  await button('Save with answers').evaluate((save) => {
    save.click()
    const stop = [...save.parentElement.children].find((each) => each.textContent === 'Stop')
    stop.click()
  })
  await sees('Stopped.')
  expect(await button('Stop').count()).toBe(0)
})

test('a teacher reads a class’s exports, and saves the report', async () => {
  const { page } = app
  const code = '<img src=x> val a = 1'
  const predictions = { 'immutable-set': { choice: 'Compiles', right: false, at: at(0) } }
  const stuck = work({ attempts: [failure(code, 1), failure(code, 2)], predictions })
  const folder = temporaryFolder({
    'a.json': exported(awkward, { 'choosing-variance': stuck }),
    'b.json': exported('Sam', { 'function-variance': passed('1', 1) }, { id: 'one' }),
    'c.json': exported('Sam', { 'choosing-variance': passed('2', 2) }, { id: 'two' }),
    'd.json': '{',
  })
  await link('Class report').click()
  await chooseFiles(app, press('Choose a folder'), [folder])
  await sees(/d\.json: it is not JSON/)
  await button('Sam (two)').waitFor()
  await button('Count as one learner').click()
  await page.getByRole('row', { name: 'Sam 2/2 Done Done' }).waitFor()
  await page.getByRole('columnheader').getByText(nameOf('choosing-variance')).waitFor()
  await isAccessible()

  await button('Who is stuck').click()
  await button(awkward).click()
  await page.getByRole('dialog').getByText(code).waitFor()
  await isAccessible('dialog')
  await page.keyboard.press('Escape')
  await button('Wrong answers').click()
  await sees(code)
  await isAccessible()
  await button('Wrong predictions').click()
  await sees('The answer is Does not compile')
  expect(await page.locator('main img').count()).toBe(0)

  await page.getByRole('combobox', { name: 'Lessons' }).selectOption({ label: 'Week <b>1</b>' })
  await sees('31 Mar 2031')
  await button('Save as a page or CSV').click()
  const outcome = page.getByRole('dialog').getByRole('status')
  await cancelSaving(app, press('Save…'))
  await expect.poll(() => outcome.textContent()).toBe('')
  const html = await savedBy(app, press('Save…'))
  await outcome.getByText('The report is saved.').waitFor()
  expect(String(html.bytes)).toContain('2 learners from 3 files, 3 lessons, due 2031-03-31.')
  expect(String(html.bytes)).toContain('<th><span>From a pack</span></th>')
  await page.getByLabel('CSV: each learner’s state in each lesson').check()
  const csv = await savedBy(app, press('Save…'))
  expect(String(csv.bytes)).toMatch(/^\uFEFF"Learner",.*\r\n"'=1\+1.*\r\n"Sam",2,/)
  await page.keyboard.press('Escape')
})

test('the report follows a changed assignment, and outlives the reload that a pack causes', async () => {
  const { page } = app
  await link('Assignments').click()
  await page.getByLabel('Due').pressSequentially('02312027')
  await button('Save the changes').click()
  await sees('there is no such day')
  await page.getByLabel('Due').fill('2032-01-05')
  await savedBy(app, press('Save the changes'))
  await link('Class report').click()
  await page.getByText('5 Jan 2032').waitFor()
  await page.reload()
  await page.getByText('5 Jan 2032').waitFor()

  await page.getByRole('combobox', { name: 'Lessons' }).selectOption('chapter implicits')
  await page.getByRole('columnheader').getByText(nameOf('monoid')).waitFor()
  const corner = await page.locator('.report-grid').evaluate((grid) => {
    grid.scrollIntoView()
    grid.scrollLeft = 150
    const { x, y, width, height } = grid.querySelector('th').getBoundingClientRect()
    return [grid.scrollLeft, document.elementFromPoint(x + width * 0.8, y + height / 2).textContent]
  })
  expect(corner).toEqual([150, 'Learner'])
})

test('verifying a folder without lessons says so', async () => {
  await link('Packs').click()
  await chooseFiles(app, press('Verify a folder'), [temporaryFolder({ 'notes.txt': '' })])
  await sees('That folder has no file that ends in')
})

test('a learner opens the assignment, keeps it, follows it and removes it', async () => {
  const { page } = app
  await go('#/')
  const other = path.join(temporaryFolder({ 'me.json': exported('Me', {}) }), 'me.json')
  await chooseFiles(app, press('Open an assignment'), [other])
  await page.getByText('me.json: it is not an assignment').waitFor()
  await chooseFiles(app, press('Open an assignment'), [assignment])
  await sees('This app does not have 1 lesson of the assignment.')
  await isAccessible()

  await link('Up next').click()
  expect(await link('Next in “Week <b>1</b>”').getAttribute('href')).toBe(
    '#/lesson/choosing-variance',
  )

  await go('#/')
  await page.reload()
  await link(/Week <b>1<\/b>.*0 of 2 lessons done/).click()
  await button('Remove this assignment').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click()
  await sees('Has your teacher given you')
  await page.reload()
  await sees('Has your teacher given you')
})

test('an unsaved assignment stays with its profile', async () => {
  const { page } = app
  const title = page.getByLabel('Title', { exact: true })
  await go('#/teacher')
  await title.fill('Not saved')
  const { key } = await callOverIpc(page, 'createProfile', { name: 'Sam' })
  await page.evaluate((key) => sessionStorage.setItem('profile', key), key)
  await page.reload()
  expect(await title.inputValue()).toBe('')
})
