import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { profilePath } from '../../main/progress/profile'
import { accessFaults } from '../support/axe'
import { chooseFiles, chooseMissing, savedBy } from '../support/dialogs'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { callOverIpc } from '../support/ipc'
import { workbench } from './workbench'

let app, page, own
const open = (hash: string) => page.evaluate((to) => (location.hash = to), hash)
const button = (name: string) => page.getByRole('main').getByRole('button', { name, exact: true })
const picker = () => page.getByRole('combobox', { name: 'Snippet' })
const names = () => picker().locator('option').allTextContents()
const stored = () =>
  Object.values(JSON.parse(readFileSync(profilePath(app.home), 'utf8')).snippets ?? {})
const paste = (bench, text: string) =>
  bench.editor.evaluate((content, text) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', text)
    content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }))
  }, text)
async function pasteOver(bench, text: string) {
  await bench.editor.press('ControlOrMeta+a')
  await paste(bench, text)
}

beforeAll(async () => {
  app = await launchElectron({ size: { width: 1024, height: 768 } })
  page = app.page
  own = workbench(page, 'Your code')
  await page.getByRole('link', { name: 'Playground' }).first().click()
})
afterAll(() => app.close())

test('the learner’s own code is explained, and kept as it is typed', async () => {
  await own.button('Scala 2.13').click()
  await own.write('class Box[A]\nval box: Box[Any] = new Box[Int]')
  await own.root
    .getByRole('treeitem', { name: /^Box\[Int\] <: Box\[Any\]: fails/ })
    .first()
    .waitFor()
  await expect
    .poll(stored)
    .toMatchObject([{ name: 'Untitled', scala: '2.13', code: expect.stringContaining('Box[Int]') }])
  await own.button('Explain').click()
  expect(await accessFaults(page, { within: 'main' })).toEqual([])
})

test('snippets are renamed, duplicated, deleted and brought back, each with its own code', async () => {
  await button('Rename').click()
  await page.keyboard.type('<b>Boxes</b>\n')
  await button('Duplicate').click()
  await own.write('val second = 2')
  expect(await names()).toEqual(['<b>Boxes</b>', '<b>Boxes</b> (2)'])
  await button('Delete').click()
  await expect.poll(own.code).toContain('class Box')
  await expect.poll(() => stored().length).toBe(1)
  await button('Undo delete').click()
  await expect.poll(own.code).toBe('val second = 2')

  await page.reload()
  await expect.poll(own.code).toBe('val second = 2')
  await picker().selectOption({ label: '<b>Boxes</b>' })
  await expect.poll(own.code).toContain('class Box')
})

test('a file in UTF-16 opens and is saved as UTF-8, and a binary one is refused', async () => {
  const [sheet, binary] = ['größe.sc', 'A.scala'].map((name) => path.join(temporaryFolder(), name))
  writeFileSync(sheet, Buffer.from('\ufeffval größe = "€"\r\n', 'utf16le'))
  writeFileSync(binary, Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 0, 1]))
  await chooseFiles(app, () => button('Open file…').click(), [sheet])
  await expect.poll(own.code).toBe('val größe = "€"\n')
  const { name, bytes } = await savedBy(app, () => button('Save file…').click())
  expect([name, bytes.toString()]).toEqual(['größe.sc', 'val größe = "€"\n'])

  await chooseFiles(app, () => button('Open file…').click(), [binary])
  expect(await page.getByRole('alert').textContent()).toContain('A.scala: it is a binary file')
  expect(await names()).toHaveLength(3)
})

test('a file that is not there is named, and does not open as an empty snippet', async () => {
  await chooseMissing(app, () => button('Open file…').click(), 'Gone.scala')
  await expect
    .poll(() => page.getByRole('alert').allTextContents())
    .toContainEqual(expect.stringContaining('Cannot read Gone.scala: there is no such file'))
  expect(await names()).toHaveLength(3)
})

test('options and libraries take effect, and bad ones are named', async () => {
  await button('New').click()
  await own.button('Scala 2.13').click()
  await own.write('import shapeless.HNil\ndef f(): Unit = List(HNil).size')
  await own.reaches('rejected')
  await button('Options and libraries').click()
  const dialog = page.getByRole('dialog')
  const row = dialog.getByRole('row', { name: /shapeless/ })
  await expect
    .poll(() => row.getByRole('cell').allTextContents())
    .toEqual(['none', '2.3.13', 'none'])
  await row.getByRole('checkbox').check()
  await dialog.getByRole('checkbox', { name: /-Wvalue-discard/ }).check()
  await dialog.getByRole('textbox').fill('-Xnonsense -rewrite')
  await page.keyboard.press('Enter')
  await dialog.getByText('The option -rewrite is not available here').waitFor()
  await dialog.getByRole('checkbox', { name: '-rewrite' }).uncheck()
  await dialog.getByText('Scala 2.13 has no option -Xnonsense').waitFor()
  expect(await accessFaults(page)).toEqual([])
  await page.keyboard.press('Escape')
  await expect
    .poll(() => own.messages.allTextContents())
    .toEqual([expect.stringContaining('discarded')])

  await own.button('Scala 3').click()
  await own.root
    .locator('.check-failure', { hasText: 'bundled for Scala 2.13, not for 3' })
    .waitFor()
  expect(await own.button('Try again').count()).toBe(0)
})

test('a pasted session is cleaned up, and undo gives it as pasted', async () => {
  const session = 'scala> List(“a”,\n     |   “b”)\nval res0: List[String] = List(a, b)'
  await button('New').click()
  await pasteOver(own, session)
  expect(await own.code()).toBe('val res0 = List("a",\n  "b")')
  expect(await own.root.locator('.paste-notice').textContent()).toContain('4 curly quotes')
  await own.reaches('accepted')
  await own.button('Undo clean-up').click()
  expect([await own.code(), await own.root.locator('.paste-notice').count()]).toEqual([session, 0])
})

test('all three compilers answer side by side, and it is said where they differ', async () => {
  const statement = () => own.root.locator('.agreement').textContent()
  await own.write('val n = "1".toIntOption')
  await own.button('All three').click()
  await expect.poll(statement).toBe('Scala 2.13 and 3 accept it. Scala 2.12 rejects it.')
  await own.write('val n = if (true) 1 else "a"\nprintln(List(n).view)')
  await own.button('Run').click()
  await expect
    .poll(statement)
    .toMatch(/^All three accept it.*Scala 3 infers Int \| String\. The runs differ/)
  const columns = await own.root
    .locator('.comparison > div')
    .evaluateAll((all) => all.map((each) => each.offsetTop))
  expect(columns).toEqual([columns[0], columns[0], columns[0]])
  expect(
    await page
      .getByRole('main')
      .evaluate((main) => [
        main.scrollWidth - main.clientWidth,
        main.scrollHeight - main.clientHeight,
      ]),
  ).toEqual([0, 0])
  expect(await accessFaults(page, { within: 'main' })).toEqual([])
})

test('an example opens as edited, with its given code, beside the other snippets', async () => {
  const before = await names()
  await open('#/lesson/varargs-ambiguity?scala=2.12')
  const label = await page
    .locator('.workbench', { hasText: 'Replies.java' })
    .first()
    .getAttribute('aria-label')
  const example = workbench(page, label)
  await example.write('val stub = new replies.Replies[String]')
  await example.button('Open in the playground').click()
  await expect.poll(own.code).toBe('val stub = new replies.Replies[String]')
  await own.reaches('accepted')
  expect(await own.root.locator('.given').textContent()).toContain('Replies.java')
  expect(await own.button('Scala 2.12').getAttribute('aria-pressed')).toBe('true')
  expect(await names()).toEqual(
    expect.arrayContaining([...before, expect.stringMatching(`^${label}: `)]),
  )
})

test('a compiler that lacks an example’s switch answers without it', async () => {
  await open('#/lesson/writer-and-filterm')
  const example = workbench(page, 'Example 1')
  await example.write('val a = 1')
  await example.root.getByRole('checkbox', { name: '-Ypartial-unification' }).check()
  await example.button('All three').click()
  await example.root.getByText('All three accept it.').waitFor()
  expect(await example.root.locator('.left-out').allTextContents()).toEqual([
    'Scala 2.13 has no option -Ypartial-unification, so it answers without it.',
    'Scala 3 has no option -Ypartial-unification, so it answers without it.',
  ])
})

test('an exercise cleans a paste too, and a prediction opens only once it is answered', async () => {
  await open('#/lesson/function-variance?scala=2.13')
  const [prediction, answer] = ['Code to predict', 'Your answer'].map((name) =>
    workbench(page, name),
  )
  await prediction.editor.waitFor()
  expect(await prediction.root.locator('.toolbar button').count()).toBe(0)
  await prediction.root.locator('.choice').first().click()
  await prediction.button('Open in the playground').waitFor()

  await pasteOver(answer, 'val\u00a0a = 1')
  await answer.button('Open in the playground').click()
  await expect.poll(own.code).toBe('val a = 1')
  await open('#/playground/gone')
  await page.getByRole('alert').getByText('This snippet was deleted').waitFor()
  expect(app.errors).toEqual([])
})

test('text that was typed into the open snippet elsewhere is listed at once', async () => {
  await button('New').click()
  await button('Rename').click()
  await page.keyboard.type('Shared\n')
  const id = await picker().inputValue()
  const snippet = { name: 'Shared', code: 'val elsewhere = 1', scala: '3' }
  await callOverIpc(page, 'keepSnippet', { id, snippet })
  await own.write('val here = 1')
  await picker().selectOption({ label: 'Shared (other copy)' })
  await expect.poll(own.code).toBe(snippet.code)
})
