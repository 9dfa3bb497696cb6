import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { launchElectron } from '../support/electron'
import { workbench } from './workbench'

let app, page, own

beforeAll(async () => {
  app = await launchElectron()
  page = app.page
  own = workbench(page, 'Your code')
  await page.getByRole('link', { name: 'Playground' }).first().click()
})
afterEach(() => expect(app.errors).toEqual([]))
afterAll(() => app?.close())

const values = () => own.root.locator('.line-value')
const printed = () => own.output.locator('.printed').textContent()

test('a worksheet reads typed input, and shows its values until it is edited', async () => {
  await own.write(
    [
      'val name = io.StdIn.readLine("Name? ")',
      'val rest = io.StdIn.readLine()',
      'println(s"Hello, $name")',
      '(1 to 200).toList',
      'class Bad { override def toString: String = sys.error("no") }',
      'val bad = Bad()',
    ].join('\n'),
  )
  await own.button('Run').click()
  await own.output.getByRole('textbox', { name: 'Input for the program' }).waitFor()
  await page.keyboard.type('Ann\n')
  await own.output.getByText('Waiting for input').waitFor()
  await own.button('End input').click()
  await own.ends('finished')
  expect(await printed()).toBe('Name? Ann\nHello, Ann\n')
  expect(await values().allTextContents()).toEqual([
    'name: String = "Ann"',
    'rest: String = null',
    expect.stringMatching(/^List\[Int\] = List\(1, 2, .*…$/),
    'bad: Bad = <toString threw java.lang.RuntimeException: no>',
  ])
  await values().nth(2).click()
  expect(await values().nth(2).textContent()).toMatch(/199, 200\)$/)
  await own.output.getByText('4 values in full').click()
  await expect.poll(() => own.output.locator('dd').nth(2).textContent()).toMatch(/199, 200\)$/)
  await own.editor.press('x')
  await expect.poll(() => values().count()).toBe(0)
})

test('a program gets arguments and a chosen entry point, which is forgotten once it is gone', async () => {
  const first = '@main def first(all: String*) = println("first")'
  await own.write(`${first}\n@main def second(all: String*) = println(all.mkString("|"))`)
  const args = own.root.getByRole('textbox', { name: 'Arguments' })
  await args.fill('one "two \\"2\\"" ""')
  await args.press('Enter')
  await own.root.getByRole('combobox', { name: 'Entry point' }).selectOption('second')
  await own.button('Run').click()
  await own.output.getByText('one|two "2"|').waitFor()
  await own.ends('finished')
  await own.write(first)
  await own.button('Run').click()
  await own.output.getByText('first', { exact: true }).waitFor()
  expect(await own.root.getByRole('combobox').count()).toBe(0)
})
