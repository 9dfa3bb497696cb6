import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { workbench } from './workbench'

let app, page
const address = () => page.evaluate(() => location.hash)

beforeAll(async () => {
  app = await launchElectron()
  page = app.page
})
afterAll(async () => {
  await app.close()
  expect(app.errors).toEqual([])
})

describe('search', () => {
  const dialog = () => page.getByRole('dialog', { name: 'Search' })
  const chosen = () => dialog().getByRole('option', { selected: true })

  test('opens from an editor, and gives the focus back', async () => {
    await page.evaluate(() => (location.hash = '#/lesson/covariance?scala=2.13'))
    const { editor } = workbench(page, 'Example 1')
    await editor.focus()
    await page.keyboard.press('ControlOrMeta+k')
    await page.keyboard.type('xyzzyq')
    await dialog().getByText('No lesson or term matches').waitFor()
    await page.keyboard.press('Escape')
    await expect.poll(() => editor.evaluate((node) => node === document.activeElement)).toBe(true)
  })

  test('an operator leads to its term, by keys alone', async () => {
    await page.keyboard.press('ControlOrMeta+k')
    await page.keyboard.insertText('>:')
    await chosen().getByText('How can a covariant stack').waitFor()
    await page.keyboard.press('ArrowDown')
    expect(await chosen().locator('mark').textContent()).toBe('>:')
    expect(await accessFaults(page, { within: 'dialog' })).toEqual([])
    await page.keyboard.press('Enter')
    await page.locator('.glossary :focus').getByText('Lower bound').waitFor()
    expect(await address()).toBe('#/glossary/lower-bound')
  })

  test('a pasted error leads to its lesson, even if Enter comes before the answer', async () => {
    const error = `[error] -- [E007] Type Mismatch Error: /app/Shop.scala:4:46 ---
[error] 4 |  def on(h: Click => Unit): Event => Unit = h
[error]   |                                            ^
[error]   |                          Found:    (h : Click => Unit)
[error]   |                          Required: Event => Unit`
    await page.getByRole('button', { name: 'Search' }).click()
    await page.keyboard.insertText(error)
    await dialog().getByText('This function is Click => Unit').waitFor()
    await dialog()
      .getByRole('textbox')
      .evaluate((field) => {
        field.value = 'Shop.scala:9: error: Cannot prove that Row <:< (K, V).'
        field.dispatchEvent(new Event('input', { bubbles: true }))
        field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }))
      })
    await expect.poll(address).toContain('#/lesson/type-evidence')
  })
})
