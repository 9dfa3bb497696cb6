import { expect, onTestFinished, test } from 'vitest'
import { launchElectron } from '../support/electron'

test('tests get their answers from a main process that is busy and collects garbage', async () => {
  const { electron, close } = await launchElectron({ args: ['--js-flags=--expose-gc'] })
  onTestFinished(close)
  await electron.evaluate(() => {
    globalThis.busy = setInterval(async () => {
      await null
      for (const end = Date.now() + 50; Date.now() < end;);
      globalThis.gc()
    })
  })
  for (const count of [1, 2, 3])
    expect(await electron.evaluate(() => (globalThis.calls = (globalThis.calls ?? 0) + 1))).toBe(
      count,
    )
  await electron.evaluate(() => clearInterval(globalThis.busy))
})
