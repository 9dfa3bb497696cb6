import { chromium, type Browser } from 'playwright-core'
import { ensureChromium } from '../../scripts/setup/fixtures.mjs'
import {
  closeVersionQuestion,
  defaultSize,
  patienceMs,
  watchErrors,
  type LaunchOptions,
  type RunningApp,
} from './app'
import { startCli } from './cli'

/** Opens the app in Chromium, through the real `typetutor serve`. */
export async function launchBrowser({
  home,
  size = defaultSize,
  versionQuestion,
}: LaunchOptions = {}): Promise<RunningApp & { address: string }> {
  const executablePath = await ensureChromium()
  const server = startCli(['serve'], { home })
  let browser: Browser | undefined
  const close = async () => {
    // The server goes first: its closing handshake takes in all that the page has sent.
    const { status, stderr } = await server.interrupt()
    await browser?.close()
    if (status !== 0) throw new Error(`typetutor serve ended with status ${status}:\n${stderr}`)
  }
  try {
    const address = await server.firstLine()
    browser = await chromium.launch({
      executablePath,
      args: ['--disable-gpu', '--disable-quic', '--disable-sync'],
      timeout: patienceMs,
    })
    const page = await browser.newPage({ viewport: size })
    page.setDefaultTimeout(patienceMs)
    const errors = watchErrors(page)
    if (!versionQuestion) await closeVersionQuestion(page)
    await page.goto(address)
    return { page, home: server.home, errors, address, close }
  } catch (error) {
    await close()
    throw error
  }
}
