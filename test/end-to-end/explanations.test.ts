import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchElectron } from '../support/electron'
import { workbench } from './workbench'

const code = `object Half { def unapply(n: Int) = Option.when(n % 2 == 0)(n / 2) }
for (n <- List(8, 3)) println(n match {
case Half(h) if h > 5 => "big"
case other => "small" })`

let app, page, errors, example
const marked = async () => (await example.editor.locator('.marked').allTextContents()).join('')

beforeAll(async () => {
  app = await launchElectron()
  ;({ page, errors } = app)
  await page.evaluate(() => (location.hash = '#/lesson/contravariance?scala=2.13'))
  example = workbench(page, 'Example 1')
})
afterAll(() => app.close())

test('a mismatch has plain words, a lesson, and a derivation down to the failing claim', async () => {
  await example.write(
    'class Pet; class Cat extends Pet\nval stroke: Cat => Int = _ => 1\nval greet: Pet => Int = stroke',
  )
  const failing = example.root.getByRole('treeitem', { name: /^Pet <: Cat: fails/ })
  await failing.click()
  expect(await marked()).toBe('stroke')
  expect(await example.messages.locator('.plain').textContent()).toContain('Cat => Int')
  expect(await example.messages.locator('.compiler-words').textContent()).toContain('type mismatch')
  expect(await example.messages.getByRole('link').count()).toBeGreaterThan(0)
})

test('the errors that follow from a Java method are folded under it', async () => {
  await example.write('val n = 1\npublic static int add(int a, int b) {\n  return a + b;\n}')
  const summary = example.messages.locator('summary')
  await summary.waitFor()
  expect(await example.messages.locator('.plain').allTextContents()).toEqual([
    expect.stringContaining('def add(a: Int, b: Int): Int'),
  ])
  const echo = example.messages.getByRole('button', { name: 'Line 3' })
  expect(await echo.count()).toBe(0)
  await summary.press('Enter')
  await echo.click()
  expect(await example.editor.locator('.cm-activeLine').textContent()).toContain('return a + b')
})

test('a failed search names the deepest missing instance', async () => {
  await example.write(
    'trait Show[A]\nimplicit def list[A](implicit each: Show[A]): Show[List[A]] = ???\nimplicitly[Show[List[List[Boolean]]]]',
  )
  await example.root
    .getByRole('treeitem', { name: /^Show\[Boolean\]: fails/ })
    .first()
    .waitFor()
  expect(await example.root.locator('.entry').first().getAttribute('data-topic')).toBe('implicits')
})

test('after a run, the keyboard steps through its matches and marks their code', async () => {
  await example.write(code)
  await example.button('Run').click()
  await example.ends('finished')
  await example.reaches('accepted')

  const stepper = example.output.getByRole('group', { name: 'Step through the matches' })
  const current = () => stepper.locator('[aria-current=step] .claim').textContent()
  expect(await current()).toBe('8')
  await example.button('Next').press('Enter')
  expect([await current(), await marked()]).toEqual(['Half.unapply returned Some(4)', 'Half(h)'])
  await page.keyboard.press('ArrowRight')
  expect([await current(), await marked()]).toEqual(['if h > 5', 'h > 5'])
  await page.keyboard.press('End')
  expect(await stepper.getByRole('listitem').last().textContent()).toContain('other = 3')
  const { y, height } = await stepper.locator('[aria-current=step]').boundingBox()
  expect(y + height).toBeLessThanOrEqual(page.viewportSize().height)
  await stepper.getByRole('combobox').selectOption({ index: 0 })
  expect([await current(), errors]).toEqual(['8', []])
})

test('both ends of an error are marked, and any expression can be asked about', async () => {
  await example.write('var best = None\nbest = Some(1)\nval sizes = List(1, 2)')
  const origin = example.editor.locator('.origin')
  await origin.waitFor()
  expect([await origin.textContent(), await origin.getAttribute('title')]).toEqual([
    'None',
    'This gives best the type None.type.',
  ])

  const answer = example.root.getByRole('group', { name: 'Why this type' })
  await page.keyboard.press('ControlOrMeta+i')
  await answer
    .getByRole('treeitem', { name: /^A >: Int/ })
    .last()
    .click()
  expect(await marked()).toBe('2')

  await example.write('// nothing')
  await answer.waitFor({ state: 'detached' })
  await example.button('Why this type?').click()
  await answer.getByText('No expression with a type').waitFor()
  expect(errors).toEqual([])
})
