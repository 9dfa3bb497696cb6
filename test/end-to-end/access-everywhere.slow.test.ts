import { afterAll, beforeAll, expect, test } from 'vitest'
import { tools } from '../../renderer/app/tools'
import { overflowing, scenes, stage } from './scenes'
import { accessFaults } from '../support/axe'
import { launchBrowser } from '../support/browser'

let app
const visited = new Set<string>()

beforeAll(async () => {
  app = await launchBrowser({ size: { width: 1024, height: 768 } })
})
afterAll(() => app?.close())

/** With the System theme, these reach all four palettes. */
const systems = [
  { colorScheme: 'light', contrast: 'no-preference' },
  { colorScheme: 'dark', contrast: 'no-preference' },
  { colorScheme: 'dark', contrast: 'more' },
  { colorScheme: 'light', contrast: 'more' },
]

test.each(Object.keys(scenes))('%s, in each theme and at each size', async (name) => {
  const { page } = app
  await stage(page, name)
  visited.add(new URL(page.url()).hash.split('/')[1])
  expect.soft(await overflowing(page)).toEqual([])
  for (const system of systems) {
    const high = system.contrast === 'more'
    await page.emulateMedia(system)
    await page.locator(high ? ':root[data-contrast]' : ':root:not([data-contrast])').waitFor()
    expect.soft(await accessFaults(page), JSON.stringify(system)).toEqual([])
    if (high)
      expect.soft(await accessFaults(page, { rules: ['color-contrast-enhanced'] })).toEqual([])
  }
  await page.emulateMedia({ contrast: 'no-preference' })

  await page.keyboard.press('F8')
  await page.locator(':root[data-projector]').waitFor()
  expect.soft(await accessFaults(page), 'projector').toEqual([])
  expect.soft(await overflowing(page), 'projector').toEqual([])
  for (let step = 0; step < 5; step++) await page.keyboard.press('ControlOrMeta+=')
  expect.soft(await overflowing(page), 'projector at 200%').toEqual([])
  await page.keyboard.press('F8')
  expect.soft(await accessFaults(page), '200%').toEqual([])
  expect.soft(await overflowing(page), '200%').toEqual([])
  await page.keyboard.press('ControlOrMeta+0')
  expect(app.errors).toEqual([])
})

test('no page is left out', () => {
  expect(Object.keys(tools).filter((name) => !visited.has(name))).toEqual([])
})
