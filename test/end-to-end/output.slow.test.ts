import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { limits } from '../../main/typechecker/limits'
import { launchElectron } from '../support/electron'
import { workbench } from './workbench'

let app, page, own, devtools

beforeAll(async () => {
  app = await launchElectron()
  page = app.page
  own = workbench(page, 'Your code')
  await page.getByRole('link', { name: 'Playground' }).first().click()
  await own.button('Scala 2.13').click()
  devtools = await page.context().newCDPSession(page)
  await devtools.send('Performance.enable')
})
afterEach(() => expect(app.errors).toEqual([]))
afterAll(() => app?.close())

const printed = () => own.output.locator('.printed')

async function layouts() {
  const { metrics } = await devtools.send('Performance.getMetrics')
  return metrics.find(({ name }) => name === 'LayoutCount').value
}

/** Runs the code, and counts the layouts and the characters that were written into the page. */
async function costOfRunning(code: string, outcome: string) {
  await own.write(code)
  await own.reaches('accepted')
  const counter = await own.root.evaluateHandle((root) => {
    const counter = { written: 0 }
    const observer = new MutationObserver((changes) => {
      for (const { type, target, addedNodes } of changes)
        for (const node of type === 'characterData' ? [target] : addedNodes)
          counter.written += node.textContent.length
    })
    observer.observe(root, { subtree: true, childList: true, characterData: true })
    return Object.assign(counter, { observer })
  })
  const before = await layouts()
  await own.button('Run').click()
  await own.ends(outcome)
  const written = await counter.evaluate(
    ({ observer, written }) => (observer.disconnect(), written),
  )
  return { layouts: (await layouts()) - before, written }
}

describe.each([
  ['a plain loop', 'println(n)', 0],
  ['a loop whose matches are stepped through', 'n match { case 0 => (); case m => println(m) }', 1],
])('%s', (_, print, steppers) => {
  const stepper = () => own.output.getByRole('group', { name: 'Step through the matches' })

  test('costs far less than a layout a line', async () => {
    const cost = await costOfRunning(`for (n <- 1 to 2000) ${print}`, 'finished')
    const text = Array.from({ length: 2000 }, (_, index) => `${index + 1}\n`).join('')
    expect(await printed().textContent()).toBe(text)
    expect(cost.layouts).toBeLessThan(400)
    expect(cost.written).toBeLessThan(50 * text.length)
    expect(await stepper().count()).toBe(steppers)
  })

  test('without end reaches the limit at a linear cost, and shows its last line', async () => {
    const cost = await costOfRunning(`for (n <- Iterator.from(1)) ${print}`, 'stopped')
    expect((await printed().textContent()).length).toBe(limits.outputLength)
    expect(cost.layouts).toBeLessThan(700)
    expect(cost.written).toBeLessThan(10 * limits.outputLength)
    const hiddenBelow = (box) => box.scrollHeight - box.scrollTop - box.clientHeight
    await expect.poll(() => printed().evaluate(hiddenBelow)).toBeLessThan(2)
    const [text, pane] = await Promise.all(
      [printed(), own.root.locator('.results')].map((each) => each.boundingBox()),
    )
    expect(text.y + text.height).toBeLessThanOrEqual(pane.y + pane.height)
  })

  test('answers Stop just short of the limit', async () => {
    await own.write(`for (n <- 1 to 18500) ${print}\nThread.sleep(60000)`)
    await own.button('Run').click()
    await own.root.locator('.output[data-outcome=running]', { hasText: '18500' }).waitFor()
    await own.button('Stop').click()
    await own.ends('stopped')
    expect(await own.output.locator('.reason').textContent()).toBe('Stopped.')
    expect(await stepper().count()).toBe(steppers)
  })
})

test('one endless line costs no more, and is copied as it was printed', async () => {
  const cost = await costOfRunning('while (true) print("abcdefghijklmnopq😀")', 'stopped')
  expect(cost.written).toBeLessThan(10 * limits.outputLength)
  const copied = await printed().evaluate((box) => {
    getSelection().selectAllChildren(box)
    return getSelection().toString()
  })
  expect(copied).toBe('abcdefghijklmnopq😀'.repeat(6000).slice(0, limits.outputLength))
})
