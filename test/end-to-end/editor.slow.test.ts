import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { profilePath } from '../../main/progress/profile'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { workbench } from './workbench'

let app
let page
let example: ReturnType<typeof workbench>

const open = (hash: string) => page.evaluate((target) => (location.hash = target), hash)
const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement)

beforeAll(async () => {
  const home = temporaryFolder({ [profilePath('')]: '{ damaged' })
  app = await launchElectron({ home, size: { width: 1024, height: 768 } })
  page = app.page
  await open('#/lesson/function-variance?scala=2.13')
  example = workbench(page, 'Example 1')
})
afterEach(() => expect(app.errors).toEqual([]))
afterAll(() => app?.close())

test('a notice stays until it is dismissed', async () => {
  expect(await page.getByRole('alert').textContent()).toContain(app.home)
  await page.getByRole('button', { name: 'Dismiss' }).click()
  expect(await page.getByRole('alert').count()).toBe(0)
})

test('nothing is wider than the smallest window', async () => {
  await example.root.locator('.status:is([data-state=accepted], [data-state=rejected])').waitFor()
  expect(await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(
    0,
  )
})

test('a reset can be undone', async () => {
  const original = await example.code()
  await example.write('val mine = 1')
  await example.button('Reset').click()
  await expect.poll(example.code).toBe(original)
  await example.button('Undo reset').click()
  await expect.poll(example.code).toBe('val mine = 1')
})

test('the type shows at the caret and under the pointer', async () => {
  await example.write('val pets = List("Miso")\nval all = pets')
  await page.keyboard.press('ArrowLeft')
  await expect
    .poll(() => example.root.locator('.caret-type').textContent())
    .toContain('List[String]')
  await example.editor.getByText('pets').last().hover()
  expect(await page.locator('.type-tooltip').textContent()).toContain('List[String]')
})

test('members are completed after a dot', async () => {
  await example.write('val name = "Miso"\nname')
  await page.keyboard.type('.stripMar')
  await page.getByRole('option', { name: 'stripMargin' }).first().click()
  expect(await example.code()).toBe('val name = "Miso"\nname.stripMargin')
})

test('the last feedback stays, dimmed, and moves with the edit', async () => {
  await example.write('val n: Int = "one"')
  await example.reaches('rejected')
  await page.keyboard.press('ControlOrMeta+Home')
  // Read in the same task as the key, so that no answer can come between.
  const between = await example.root.evaluate((root) => {
    const enter = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true })
    root.querySelector('.cm-content').dispatchEvent(enter)
    return ['.status', '.dimmed .place', '.cm-lintRange'].map(
      (part) => root.querySelector(part)?.textContent,
    )
  })
  expect(between).toEqual(['Checking…', 'Line 2', '"one"'])
})

test('an exception links to its line, and output stays text', async () => {
  await example.write('println("<b>bold</b>")\nval none = List.empty[Int].head\nprintln(none)')
  await page.keyboard.press('ControlOrMeta+Enter')
  await example.ends('threw')
  expect(await example.output.textContent()).toMatch(/<b>bold<\/b>.*NoSuchElementException/s)
  await example.output.getByRole('button', { name: 'Line 2' }).click()
  await page.keyboard.type('x')
  expect(await example.code()).toBe('println("<b>bold</b>")\nx\nprintln(none)')
})

test('the version switch asks another compiler', async () => {
  await example.write('enum Pet { case Cat }')
  await example.reaches('rejected')
  await example.button('Scala 3').click()
  expect(await example.messages.count()).toBe(0)
  await example.reaches('accepted')
})

test('Tab indents while typing, leaves after Escape, and passes through', async () => {
  await example.write('1')
  await page.keyboard.press('End')
  await page.keyboard.press('Tab')
  expect(await example.code()).toBe('  1')
  await page.keyboard.press('Escape')
  await page.keyboard.press('Shift+Tab')
  expect(await hasFocus(example.button('Run'))).toBe(true)
  await page.keyboard.press('Tab')
  expect(await hasFocus(example.editor)).toBe(true)
  await page.keyboard.press('Tab')
  expect(await hasFocus(example.editor)).toBe(false)
  expect(await example.code()).toBe('  1')
})

test('a glossary term opens in place, and Escape returns to it', async () => {
  const term = page.locator('main .term').first()
  await term.press('Enter')
  expect(await page.getByRole('dialog').locator('.prose').textContent()).toMatch(/\w+ \w+/)
  await page.keyboard.press('Escape')
  await page.getByRole('dialog').waitFor({ state: 'hidden' })
  expect(await hasFocus(term)).toBe(true)
})

test('each version of the exercise keeps its own draft', async () => {
  const answer = workbench(page, 'Your answer')
  await answer.write('val draft = 2')
  await answer.button('Scala 3').click()
  await answer.root.getByRole('button', { name: 'Scala 3', pressed: true }).waitFor()
  expect(await answer.code()).not.toContain('val draft')
  await answer.button('Scala 2.13').click()
  await expect.poll(answer.code).toBe('val draft = 2')
})

test('compilers answer the same code side by side', async () => {
  await open('#/lesson/option-of-seq')
  const answerOf = (scala: string) => workbench(page, `Scala ${scala}'s answer`)
  await answerOf('2.12').root.waitFor()
  await example.write('val n = "1".toIntOption')
  await expect
    .poll(() => answerOf('2.12').root.textContent())
    .toContain('toIntOption is not a member')
  await answerOf('2.13').reaches('accepted')
})

test('each compiler of a comparison lists its own libraries and options', async () => {
  await open('#/lesson/type-lambda-migration?scala=3')
  const { root } = workbench(page, 'Example 2')
  const settingsOf = (scala: string) =>
    root.getByRole('group', { name: `Scala ${scala}'s answer` }).locator('.status-bar > code')
  await expect.poll(() => settingsOf('3').allTextContents()).toEqual(['-Xkind-projector'])
  expect(await settingsOf('2.13').allTextContents()).toEqual(['kind-projector'])
  await root.getByRole('checkbox', { name: '-Xkind-projector' }).uncheck()
  expect(await settingsOf('3').count()).toBe(0)
})

test('given code is open where it is new, and folded where it repeats an example', async () => {
  const givenIn = (file: string) => page.locator('.given', { hasText: file }).first()
  await open('#/lesson/varargs-ambiguity')
  expect(await givenIn('Replies.java').getAttribute('open')).toBe('')
  await open('#/lesson/first-unapply')
  expect(await givenIn('email.scala').getAttribute('open')).toBeNull()
})

test('an address that leads nowhere says so', async () => {
  await open('#/lesson/no-such-lesson')
  expect(await page.getByRole('alert').textContent()).toContain('There is no such page')
})

test('typing over a selection leaves none of the old elements in memory, and can be undone', async () => {
  await open('#/lesson/function-variance?scala=2.13')
  const devtools = await page.context().newCDPSession(page)
  const code = (round: number) =>
    Array.from({ length: 10 }, (_, line) => `val name${line} = List(${round}, "text")`).join('\n')
  async function nodesAfter(rounds: number) {
    for (let round = 0; round < rounds; round++) await example.write(code(round))
    await example.reaches('accepted')
    await devtools.send('HeapProfiler.collectGarbage')
    return (await devtools.send('Memory.getDOMCounters')).nodes
  }
  const before = await nodesAfter(2)
  // Each round makes over 100 nodes.
  expect((await nodesAfter(30)) - before).toBeLessThan(500)

  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.press('x')
  expect(await example.code()).toBe('x')
  await page.keyboard.press('ControlOrMeta+z')
  expect(await example.code()).toBe(code(29))
})
