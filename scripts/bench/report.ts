import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { chromium, type Browser, type Page } from 'playwright-core'
import { ensureChromium } from '../setup/fixtures.mjs'
import { scratchFolder } from './subjects'
import type { Part, Row } from './table'
import { repeated, timed } from './timing'
import { comparedRows, onBoth, versions, type Side } from './versions'

const learners = 300
const runs = 3
const patienceMs = 180_000

export const part: Part = {
  title: 'Class report',
  async measure() {
    const folder = scratchFolder()
    const { course, writeClass, editionsOn } = versions.baseline
    const megabytes = Math.round(writeClass(course, folder, learners) / 1e6)
    const rows = async (measure: string, time: (side: Side) => Promise<number>): Promise<Row[]> => {
      const turns = await repeated(runs, (turn) =>
        onBoth(turn, async (side) => (await time(side)) / 1000),
      )
      return comparedRows({ measure, unit: 's', atMost: 1.2 }, [turns])
    }
    // A learner who has visited a lesson is not asked for a version of Scala.
    const home = (side: Side): Promise<string> =>
      versions[side].homeAt({ lesson: editionsOn('3')[0]?.id ?? '', scala: '3' })
    const inWindow = async (side: Side): Promise<number> =>
      versions[side].withApp(await home(side), ({ page }) => inPage(page, folder))
    const inBrowser = async (side: Side): Promise<number> =>
      withBrowser(side, await home(side), (page) => inPage(page, folder))
    return {
      columns: [`${learners} learners`],
      rows: [
        ...(await rows('`typetutor report`, with the page and the CSV table', (side) =>
          onCommandLine(side, folder),
        )),
        ...(await rows('In the window, from choosing the folder to the table', inWindow)),
        ...(await rows('In browser mode', inBrowser)),
      ],
      note: `Each has worked on ${course.entries.length} lessons, and their exports are ${megabytes} MB in all.`,
    }
  },
}

function commandLineOf(side: Side): string {
  return path.join(versions[side].root, 'dist/cli.cjs')
}

function onCommandLine(side: Side, folder: string): Promise<number> {
  const output = (name: string): string => path.join(scratchFolder(), name)
  const args = ['report', folder, '--html', output('r.html'), '--csv', output('r.csv')]
  return timed(() => {
    const printed = execFileSync(process.execPath, [commandLineOf(side), ...args], {
      stdio: 'pipe',
    })
    if (!printed.includes(`${learners} learners`)) throw new Error('Learners are missing.')
  })
}

async function withBrowser<Result>(
  side: Side,
  home: string,
  use: (page: Page) => Promise<Result>,
): Promise<Result> {
  const server = spawn(process.execPath, [commandLineOf(side), 'serve'], {
    env: { ...process.env, TYPETUTOR_HOME: home },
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
  return ms
}
