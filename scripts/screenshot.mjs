// Makes docs/screenshot.png from the real app: node scripts/screenshot.mjs
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { chromium } from 'playwright-core'
import { removeTree } from '../main/files/remove.mjs'
import { ensureChromium } from './setup/fixtures.mjs'
import { inProject } from './setup/project.mjs'

const executablePath = await ensureChromium()
const home = mkdtempSync(path.join(os.tmpdir(), 'typetutor-screenshot-'))
const server = spawn(process.execPath, [inProject('scripts/tutor.mjs'), 'serve'], {
  env: { ...process.env, TYPETUTOR_HOME: home },
  stdio: ['ignore', 'pipe', 'inherit'],
})
const ended = once(server, 'close')
try {
  const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next()
  if (!address) throw new Error('typetutor serve ended before it gave its address.')
  await photograph(`${address}#/lesson/function-variance`)
} finally {
  server.kill('SIGINT')
  await ended
  removeTree(home)
}

/** @param {string} address */
async function photograph(address) {
  const browser = await chromium.launch({ executablePath })
  try {
    const viewport = { width: 1360, height: 850 }
    const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5 })
    page.setDefaultTimeout(180_000)
    await page.goto(address)
    await page.locator('.explanation .figure').first().waitFor()
    await page.screenshot({ path: inProject('docs/screenshot.png') })
  } finally {
    await browser.close()
  }
}
