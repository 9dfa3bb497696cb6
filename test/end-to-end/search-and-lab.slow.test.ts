import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { titleOf } from './titles'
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
    await chosen().getByText(titleOf('lower-bounds')).waitFor()
    await page.keyboard.press('ArrowDown')
    expect(await chosen().locator('mark').textContent()).toBe('>:')
    expect(await accessFaults(page, { within: 'dialog' })).toEqual([])
    await page.keyboard.press('Enter')
    await page.locator('.glossary :focus').getByText('Lower bound').waitFor()
    expect(await address()).toBe('#/glossary/lower-bound')
  })

  test('a paste that is too long to be searched whole is said to be', async () => {
    await page.keyboard.press('ControlOrMeta+k')
    const note = dialog().getByText('Only the first 100,000 characters are searched')
    await dialog().getByRole('textbox').fill('x'.repeat(100_001))
    await note.waitFor()
    await page.keyboard.press('Backspace')
    await expect.poll(() => note.count()).toBe(0)
    await page.keyboard.press('Escape')
  })

  test('a pasted error leads to its lesson, even if Enter comes before the answer', async () => {
    const error = `[error] -- [E007] Type Mismatch Error: /app/Shop.scala:4:46 ---
[error] 4 |  def on(h: Click => Unit): Event => Unit = h
[error]   |                                            ^
[error]   |                          Found:    (h : Click => Unit)
[error]   |                          Required: Event => Unit`
    await page.getByRole('button', { name: 'Search' }).click()
    await page.keyboard.insertText(error)
    await dialog().getByText('This has type Click => Unit').waitFor()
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

describe('the variance lab', () => {
  const arrow = (name) => page.getByRole('button', { name })
  const member = (number) => page.getByRole('textbox', { name: `Member ${number}` })
  const why = () => page.getByRole('region', { name: 'Why' })

  test('is reached from its chapter, and a sign turns the arrow', async () => {
    await page.evaluate(() => (location.hash = '#/chapter/variance'))
    await page.getByRole('main').getByRole('link', { name: 'Variance lab' }).click()
    await arrow('Source[Cat] is a subtype of Source[Pet].').waitFor()
    await page.getByRole('link', { name: 'Sink' }).click()
    await arrow('Sink[Pet] is not a subtype of Sink[Cat].').waitFor()
    await page.getByRole('radio', { name: 'A, invariant' }).press('ArrowRight')
    await arrow('Sink[Pet] is a subtype of Sink[Cat].').click()
    await why().getByText('is contravariant in').first().waitFor()
  })

  test('a member that breaks the sign takes the arrow away, until it is mended', async () => {
    await page.getByRole('button', { name: 'Producer' }).click()
    await arrow('Sink[Pet] would be a subtype of Sink[Cat], if the trait compiled.').waitFor()
    await why().getByText('-A in a covariant position').first().waitFor()
    expect(await member(2).getAttribute('aria-invalid')).toBe('true')
    expect(await accessFaults(page, { within: 'main' })).toEqual([])
    await member(2).fill('def get[B <: A]: B')
    await arrow('Sink[Pet] is a subtype of Sink[Cat].').waitFor()
  })

  test('a larger text does not ask the compiler again', async () => {
    const watch = await page.locator('.lab-code').evaluateHandle((code) => {
      const seen = { changes: 0 }
      new MutationObserver(() => seen.changes++).observe(code, { attributeFilter: ['class'] })
      return seen
    })
    await page.keyboard.press('ControlOrMeta+=')
    await page.keyboard.press('ControlOrMeta+0')
    expect(await watch.jsonValue()).toEqual({ changes: 0 })
  })

  test('shows no arrow without a verdict', async () => {
    await member(2).fill('x'.repeat(2001))
    await page.getByRole('alert').getByText('2,000 characters').waitFor()
    expect(await arrow(/subtype of/).count()).toBe(0)
    await page.getByRole('button', { name: 'Remove member 2' }).click()
    await arrow('Sink[Pet] is a subtype of Sink[Cat].').waitFor()
  })

  test('takes a second parameter, and hands its code to the playground', async () => {
    await page.getByRole('button', { name: 'Add a parameter' }).click()
    await page.getByRole('radio', { name: '+R' }).check()
    await arrow('Sink[Cat, Tea] is a subtype of Sink[Cat, Drink].').waitFor()
    await page.getByRole('button', { name: 'Open in playground' }).click()
    await page.locator('.cm-content').getByText('Sink').first().waitFor()
    expect(await address()).toContain('#/playground/')
    await page.goBack()
    expect(await page.getByRole('radio', { name: '+R' }).isChecked()).toBe(true)
  })
})
