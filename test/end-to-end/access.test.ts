import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { accessFaults } from '../support/axe'
import { launchBrowser } from '../support/browser'
import { overflowing, visit } from './scenes'
import { workbench } from './workbench'

let app
let page

const press = async (...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key)
}
const style = (name: string) => page.evaluate((name) => getComputedStyle(document.body)[name], name)
const focusIsIn = (selector: string) =>
  page.evaluate((selector) => !!document.activeElement.closest(selector), selector)
const heard = () => page.locator('[aria-live], [role=status]').allTextContents()
const chapters = () => page.getByRole('navigation', { name: 'Course' })

beforeAll(async () => {
  app = await launchBrowser({ size: { width: 1024, height: 768 } })
  page = app.page
})
afterEach(() => expect(app.errors).toEqual([]))
afterAll(() => app?.close())

// test/end-to-end/access-everywhere.slow.test.ts takes every view through these checks.
test('the checks notice a fault', async () => {
  await visit(page, '#/')
  await page.evaluate(() =>
    document
      .querySelector('main')
      .insertAdjacentHTML('beforeend', '<button id="faulty" style="width: 200vw"></button>'),
  )
  expect(await accessFaults(page, { within: 'main' })).toEqual([expect.stringContaining('#faulty')])
  expect(await overflowing(page)).toEqual([expect.stringContaining('faulty')])
  await page.evaluate(() => document.querySelector('#faulty').remove())
})

test('Tab goes through a whole lesson, editors included, and the focus always shows', async () => {
  await visit(page, '#/lesson/contravariance?scala=2.13')
  await workbench(page, 'Example 1').editor.waitFor()
  for (let stops = 0; !(await focusIsIn('.card.next')); stops++) {
    await press('Tab')
    const unseen = await page.evaluate(() => {
      const focused = document.activeElement
      const ringed = (element) => getComputedStyle(element).outlineStyle !== 'none'
      const shows = focused.isContentEditable || ringed(focused.querySelector('.step') ?? focused)
      return (shows || ringed(focused)) && focused.checkVisibility() ? '' : focused.outerHTML
    })
    expect([unseen.slice(0, 200), stops < 200]).toEqual(['', true])
  }
})

test('an answer is announced, and F6 leaves the editor and comes back', async () => {
  await workbench(page, 'Example 1').write('val n: Int = "one"')
  await expect.poll(heard).toContainEqual(expect.stringMatching(/Does not compile.*Line 1/))
  await press('F6')
  expect(await focusIsIn('.sidebar [aria-current]')).toBe(true)
  await press('F6')
  expect(await focusIsIn('.cm-content')).toBe(true)
})

test('the focus stays nearby when its control goes away', async () => {
  await page.evaluate(() => {
    const control = document.querySelector<HTMLElement>('.grading-actions button')
    control.focus()
    control.remove()
  })
  await expect.poll(() => focusIsIn('.grading-actions')).toBe(true)
})

test('keys go from lesson to lesson, back, and to other pages', async () => {
  const title = () => page.title()
  const first = await title()
  await press('Alt+PageDown')
  await expect.poll(title).not.toBe(first)
  await press(process.platform === 'darwin' ? 'Meta+[' : 'Alt+ArrowLeft')
  await expect.poll(title).toBe(first)
  await press('ControlOrMeta+,')
  await expect.poll(title).toMatch(/^Settings/)
})

test('one key makes the page large and bare, and says so', async () => {
  await press('F8')
  expect([await style('fontSize'), await chapters().isVisible()]).toEqual(['20.8px', false])
  expect(await page.getByRole('checkbox', { name: 'Projector mode' }).isChecked()).toBe(true)
  await expect.poll(heard).toContainEqual(expect.stringContaining('Projector mode is on'))
  await press('F8')
  expect([await style('fontSize'), await chapters().isVisible()]).toEqual(['16px', true])
})

test('with large text, the sidebar opens over the page until it has been used', async () => {
  await page.getByRole('radio', { name: '150%' }).check()
  expect([await style('fontSize'), await chapters().isVisible()]).toEqual(['24px', false])
  await press('ControlOrMeta+b')
  await chapters().getByRole('link').first().press('Enter')
  await chapters().waitFor({ state: 'hidden' })
  expect(await focusIsIn('main h1')).toBe(true)
  await press('ControlOrMeta+0')
})

test('the preferred version is set by keyboard, and lessons follow it', async () => {
  await visit(page, '#/settings')
  await page.getByRole('radio', { name: 'Scala 2.13' }).press('ArrowRight')
  await visit(page, '#/lesson/reading-the-feedback')
  const versions = page.getByRole('group', { name: 'Scala version of this lesson' })
  expect(await versions.getByRole('button', { pressed: true }).textContent()).toBe('3')
})

test('a theme overrules the system, and is there before any script has run', async () => {
  await visit(page, '#/settings')
  const grounds = []
  for (const name of ['Light', 'High contrast', 'Dark']) {
    await page.getByRole('radio', { name }).check()
    grounds.push(await style('backgroundColor'))
  }
  expect(grounds).toEqual(['rgb(253, 253, 252)', 'rgb(255, 255, 255)', 'rgb(23, 25, 31)'])

  await expect.poll(async () => (await fetch(app.address)).text()).toContain('data-theme="dark"')
  await page.route('**/*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  )
  await page.reload()
  expect(await page.getByRole('status').textContent()).toBe('Opening the course…')
  expect(await style('backgroundColor')).toBe(grounds.at(-1))
})
