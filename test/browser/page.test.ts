import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../support/browser'
import { runCli } from '../support/cli'

test('the page in a browser reaches the api, also after a reload', async () => {
  const [{ chapter }] = (await runCli(['lessons', '--json'])).json()
  const { page, errors, close } = await launchBrowser()
  onTestFinished(close)

  const linkToChapter = page.locator(`a[href*="${chapter}"]`).first()
  await linkToChapter.click()
  const address = page.url()
  await page.reload()
  await linkToChapter.waitFor()
  expect([page.url(), errors]).toEqual([address, []])
})
