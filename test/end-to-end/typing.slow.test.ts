import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { workbench } from './workbench'

let app, page, own

beforeAll(async () => {
  app = await launchElectron({ size: { width: 1366, height: 768 } })
  page = app.page
  own = workbench(page, 'Your code')
  await page.getByRole('link', { name: 'Playground' }).first().click()
})
afterEach(() => expect(app.errors).toEqual([]))
afterAll(() => app?.close())

async function newSnippet(scala = '2.13') {
  const before = await page.getByRole('combobox', { name: 'Snippet' }).inputValue()
  await page.getByRole('main').getByRole('button', { name: 'New', exact: true }).click()
  await expect
    .poll(() => page.getByRole('combobox', { name: 'Snippet' }).inputValue())
    .not.toBe(before)
  await own.button(`Scala ${scala}`).click()
  await own.editor.click()
}

const completions = () => page.getByRole('listbox', { name: 'Completions' })
const sizeOf = (selector: string) => page.locator(selector).first().boundingBox()

/** The list ignores keys in its first moments, and a test must not pass thanks to that. */
async function openCompletions() {
  await completions().waitFor()
  await page.waitForTimeout(100)
}

/** Whether the caret, or the marked code, is what a click at its place would hit. */
const isInSight = (what: 'caret' | 'mark') =>
  page.evaluate((what) => {
    const { focusNode, focusOffset } = getSelection()
    const range = new Range()
    if (what === 'caret') range.setStart(focusNode, focusOffset)
    const element = what === 'mark' ? document.querySelector('.marked') : focusNode
    const box = range.getClientRects()[0] ?? element?.getBoundingClientRect()
    if (!box) return false
    const hits = (y) => document.elementFromPoint(box.left + 1, y)?.closest('.cm-content')
    return Boolean(hits(box.top + 2) && hits(box.bottom - 2))
  }, what)

/** `size` and `given` stand at the ends of lines, where the list of completions is then open. */
test.each([
  ['2.12', 'a "list" :-(\n2 of {1, (-2)}\n1 of {"a"}\n'],
  ['2.13', 'sum:\nSome(3)a\n'],
  ['3', '2 of [1, (2)]\nbrace\n'],
])('a type class is typed key by key on Scala %s, and runs', async (scala, output) => {
  const file = new URL(`type-classes/${scala}.txt`, import.meta.url)
  // Each line is typed without its indentation. `⌫` is Backspace, which leaves a block in Scala 3.
  const lines = readFileSync(file, 'utf8').trimEnd().split(/\r?\n/)
  await newSnippet(scala)
  const { height } = await sizeOf('.cm-scroller')
  for (const [index, line] of lines.entries()) {
    if (index > 0) await page.keyboard.press('Enter')
    for (const key of line.trimStart())
      await (key === '⌫' ? page.keyboard.press('Backspace') : page.keyboard.type(key))
    if (/(?:xs\.size|Option\.empty|Show\.given)$/.test(line)) await openCompletions()
  }
  await page.keyboard.press('ControlOrMeta+Enter')
  await own.root.locator('.output:not([data-outcome=running])').waitFor()
  expect(await own.code()).toBe(lines.join('\n').replaceAll('⌫', ''))
  expect(await own.output.locator('.printed').textContent()).toBe(output)
  expect((await sizeOf('.cm-scroller')).height).toBe(height)
  await expect.poll(() => isInSight('caret')).toBe(true)
})

test.each([
  ['Enter alone breaks the line', ['Enter'], 'name.stripMar\n'],
  ['Tab takes the first', ['Tab'], 'name.stripMargin'],
  ['Enter takes one that was chosen', ['ArrowDown', 'Enter'], 'name.stripMargin'],
])('in the list of completions, %s', async (_, keys, result) => {
  await newSnippet()
  await own.write('val name = "Miso"\nname')
  await page.keyboard.type('.stripMar')
  await openCompletions()
  for (const key of keys) await page.keyboard.press(key)
  expect(await own.code()).toBe(`val name = "Miso"\n${result}`)
})

test('Enter takes the first completion of a list that was asked for, and of no later one', async () => {
  await own.write('val longName = 1\nlongNa')
  await page.keyboard.press('Control+Space')
  await openCompletions()
  await page.keyboard.press('Enter')
  expect(await own.code()).toBe('val longName = 1\nlongName')

  await own.write('val longName = 1\nlongName')
  await page.keyboard.press('Control+Space')
  await openCompletions()
  await page.keyboard.type('.abs')
  await completions().getByRole('option', { name: /^abs/ }).first().waitFor()
  await openCompletions()
  await page.keyboard.press('Enter')
  expect(await own.code()).toBe('val longName = 1\nlongName.abs\n')
})

const fillers = Array.from({ length: 80 }, (_, index) => `val v${index}: Int = ${index}`).join('\n')
const mismatch = 'class Box[A]\nval box: Box[Any] = new Box[Int]'

test('feedback leaves the editor its height, and the caret in sight', async () => {
  await newSnippet()
  const { height } = await sizeOf('.cm-scroller')
  // This line wraps once the explanations stand beside it.
  await own.write(`${fillers}\n${`// ${'word '.repeat(20)}\n`.repeat(6)}${mismatch}\na\nb\nc\nd\ne`)
  await own.root.getByRole('group', { name: 'Explanations' }).waitFor()
  expect((await sizeOf('.cm-scroller')).height).toBe(height)
  await expect.poll(() => isInSight('caret')).toBe(true)
})

test('the panes are resized by mouse and by keyboard, and keep their sizes', async () => {
  const drag = async (name: string, right: number, down: number) => {
    const { x, y, width, height } = await page.getByRole('separator', { name }).boundingBox()
    await page.mouse.move(x + width / 2, y + height / 2)
    await page.mouse.down()
    await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 3 })
    await page.mouse.up()
  }
  const first = await sizeOf('.cm-scroller')
  expect(await page.getByRole('separator').count()).toBe(2)
  await drag('Height of the code', 0, -120)
  await drag('Width of the code', -90, 0)
  const dragged = await sizeOf('.cm-scroller')
  expect(first.height - dragged.height).toBeCloseTo(120, -1)
  expect(first.width - dragged.width).toBeCloseTo(90, -1)
  await expect.poll(() => isInSight('caret')).toBe(true)

  await page.getByRole('separator', { name: 'Height of the code' }).press('ArrowDown')
  await page.getByRole('separator', { name: 'Width of the code' }).press('ArrowRight')
  const pressed = await sizeOf('.cm-scroller')
  expect(pressed.height).toBeGreaterThan(dragged.height)
  expect(pressed.width).toBeGreaterThan(dragged.width)
  expect(await accessFaults(page, { within: 'main' })).toEqual([])

  await newSnippet()
  expect((await sizeOf('.cm-scroller')).height).toBe(pressed.height)
  await page.getByRole('separator', { name: 'Height of the code' }).press('Enter')
  expect((await sizeOf('.cm-scroller')).height).toBe(first.height)
})

test.each([
  ['the playground', '#/playground', 'Your code'],
  ['a lesson', '#/lesson/contravariance?scala=2.13', 'Example 1'],
])('in %s, choosing a message or a step scrolls to its mark', async (_, hash, name) => {
  await page.evaluate((to) => (location.hash = to), hash)
  const bench = workbench(page, name)
  await bench.write(`${fillers}\n${mismatch}\n${fillers.replaceAll(' v', ' w')}`)
  const step = bench.root.getByRole('treeitem', { name: /^Box\[Int\] <: Box\[Any\]/ }).first()
  for (const chosen of [step.locator('.step').first(), bench.messages.locator('.compiler-words')]) {
    await bench.editor.press('ControlOrMeta+End')
    await chosen.click()
    expect(await page.locator('.marked').count()).toBeGreaterThan(0)
    await expect.poll(() => isInSight('mark')).toBe(true)
  }
})

test('in a lesson, the explanations beside the code are resized too', async () => {
  const example = workbench(page, 'Example 1')
  const before = await example.editor.boundingBox()
  await example.root.getByRole('separator', { name: 'Width of the code' }).press('ArrowLeft')
  expect((await example.editor.boundingBox()).width).toBeLessThan(before.width)
})

test.each([
  ['EitherT[Future, NotFound, Money]', 'EitherT[Future, AppError, Money]'],
  [
    '(List[Option[ConcurrentHashMap[Money, Throwable]]], Int) => Int',
    '(Iterable[AppError], Int) => Int',
  ],
])('the drawing for %s keeps names whole, and within its frame', async (found, required) => {
  await page.evaluate(() => (location.hash = '#/playground'))
  await newSnippet()
  await own.write(`import scala.concurrent.Future, java.util.concurrent.ConcurrentHashMap
class EitherT[F[_], A, B]; class AppError; class NotFound extends AppError; class Money
def find(found: ${found}): ${required} = found`)
  const figure = own.root.locator('.figure.arrows').first()
  await figure.waitFor()
  await page.getByRole('separator', { name: 'Width of the code' }).press('End')
  const faults = () =>
    figure.evaluate((frame) =>
      [...frame.querySelectorAll('.arrows-type')]
        .flatMap((type) => [...type.childNodes].filter((node) => node instanceof Text))
        .flatMap((node) =>
          [...node.data.matchAll(/\w+/g)].flatMap(({ 0: name, index }) => {
            const range = new Range()
            range.setStart(node, index)
            range.setEnd(node, index + name.length)
            const [first, ...more] = range.getClientRects()
            return more.length > 0 || first.right > frame.getBoundingClientRect().right
              ? [name]
              : []
          }),
        ),
    )
  await expect.poll(faults).toEqual([])
})

test('after an edit, its messages stand above the output of the run before', async () => {
  await own.write('(1 to 50).foreach(println)')
  await own.button('Run').click()
  await own.ends('finished')
  await own.write('missing')
  const message = await own.messages.filter({ hasText: 'missing' }).boundingBox()
  expect(message.y).toBeLessThan((await own.output.boundingBox()).y)
})
