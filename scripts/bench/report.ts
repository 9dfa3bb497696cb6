import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { chromium, type Browser, type Page } from 'playwright-core'
import { ensureChromium } from '../setup/fixtures.mjs'
import { inProject } from '../setup/project.mjs'
import { withApp } from './app'
import { writeClass } from './class'
import { course, scratchFolder } from './subjects'
import type { Part, Row } from './table'
import { median, repeated, timed } from './timing'

const learners = 300
const runs = 3
const patienceMs = 180_000

export const part: Part = {
  title: 'Class report',
  async measure() {
    const folder = scratchFolder()
    const megabytes = Math.round(writeClass(course, folder, learners) / 2 ** 20)
    const row = async (measure: string, time: () => Promise<number>): Promise<Row> => {
      const values = [median(await repeated(runs, time)) / 1000]
      return { measure, unit: 's', values, atMost: 5 }
    }
    const rows = [
      await row('`typetutor report`, with the page and the CSV table', () => onCommandLine(folder)),
      await withApp(scratchFolder(), ({ page }) =>
        row('In the window, from choosing the folder to the table', () => inPage(page, folder)),
      ),
      await withBrowser((page) => row('The same in browser mode', () => inPage(page, folder))),
    ]
    const lessons = course.entries.length
    const note = `Each has worked on all ${lessons} lessons, and their exports are ${megabytes} MB in all.`
    return { columns: [`${learners} learners`], rows, note }
  },
}

function onCommandLine(folder: string): Promise<number> {
  const output = (name: string): string => path.join(scratchFolder(), name)
  const args = ['report', folder, '--html', output('r.html'), '--csv', output('r.csv')]
  return timed(() => {
    const printed = execFileSync(process.execPath, [inProject('dist/cli.cjs'), ...args], {
      stdio: 'pipe',
    })
    if (!printed.includes(`${learners} learners`)) throw new Error('Learners are missing.')
  })
}

async function withBrowser<Result>(use: (page: Page) => Promise<Result>): Promise<Result> {
  const server = spawn(process.execPath, [inProject('dist/cli.cjs'), 'serve'], {
    env: { ...process.env, TYPETUTOR_HOME: scratchFolder() },
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  let browser: Browser | undefined
  try {
    const [address] = (await once(server.stdout, 'data')) as [Buffer]
    browser = await chromium.launch({ executablePath: await ensureChromium() })
    const page = await browser.newPage()
    page.setDefaultTimeout(patienceMs)
    await page.goto(String(address).trim())
    return await use(page)
  } finally {
    server.kill()
    await browser?.close()
  }
}

async function inPage(page: Page, folder: string): Promise<number> {
  await page.getByRole('link', { name: 'For teachers' }).click()
  await page.getByRole('link', { name: 'Class report' }).click()
  // Playwright's own answer to the dialog may copy the files, which would be timed too.
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Page.enable')
  await devtools.send('Page.setInterceptFileChooserDialog', { enabled: true })
  const asked = new Promise<{ backendNodeId?: number }>((resolve) =>
    devtools.once('Page.fileChooserOpened', resolve),
  )
  await page.getByRole('button', { name: 'Choose a folder' }).click()
  const { backendNodeId } = await asked
  const ms = await timed(async () => {
    await devtools.send('DOM.setFileInputFiles', { backendNodeId, files: [folder] })
    await page.waitForFunction(() => document.querySelector('.report-grid td'))
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    )
  })
  const said = await page.locator('.grid-tools [role=status]').textContent()
  if (!said?.endsWith(` of ${learners}`)) throw new Error(`The table shows ${said} learners.`)
  await page.locator('button', { hasText: 'Close the report' }).click()
  await devtools.detach()
  return ms
}
