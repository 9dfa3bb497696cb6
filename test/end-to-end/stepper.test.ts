import { expect, onTestFinished, test } from 'vitest'
import { launchElectron } from '../support/electron'
import { workbench } from './workbench'

const code = `object Half { def unapply(n: Int) = Option.when(n % 2 == 0)(n / 2) }
for (n <- List(8, 3)) println(n match {
case Half(h) if h > 5 => "big"
case other => "small" })`

test('after a run, the keyboard steps through its matches and marks their code', async () => {
  const { page, errors, close } = await launchElectron()
  onTestFinished(close)
  await page.evaluate(() => (location.hash = '#/lesson/function-variance?scala=2.13'))
  const example = workbench(page, 'Example 1')
  await example.write(code)
  await example.button('Run').click()
  await example.ends('finished')
  await example.reaches('accepted')

  const stepper = example.output.getByRole('group', { name: 'Step through the matches' })
  const current = () => stepper.locator('[aria-current=step] .claim').textContent()
  const marked = async () => (await example.editor.locator('.marked').allTextContents()).join('')
  expect(await current()).toBe('8')
  await example.button('Next').press('Enter')
  expect([await current(), await marked()]).toEqual(['Half.unapply returned Some(4)', 'Half(h)'])
  await page.keyboard.press('ArrowRight')
  expect([await current(), await marked()]).toEqual(['if h > 5', 'h > 5'])
  await page.keyboard.press('End')
  expect(await stepper.getByRole('listitem').last().textContent()).toContain('other = 3')
  await stepper.getByRole('combobox').selectOption({ index: 0 })
  expect([await current(), errors]).toEqual(['8', []])
})
