// `node scripts/try-installed.mjs APP TYPETUTOR`: starts an installed app twice, and each time checks
// and runs a snippet in its window and on its command line. The second start shows that quitting
// has harmed nothing.
import assert from 'node:assert/strict'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, writeFileSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as pause } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { canSandbox } from '../main/machine/electron.mjs'

const patienceMs = 180_000
const [executable, typetutor] = process.argv.slice(2).map((file) => path.resolve(file))
if (!executable || !typetutor) throw new Error('Name the app’s executable, and its `typetutor`.')
const folder = mkdtempSync(path.join(os.tmpdir(), 'Zoë tries '))
const env = { ...process.env, TYPETUTOR_HOME: path.join(folder, 'data') }

for (const start of [1, 2]) {
  await tryWindow(executable, start)
  tryCommandLine(typetutor)
  console.log(`Start ${start} works.`)
}

/**
 * @param {string} app
 * @param {number} start
 * @returns {Promise<void>}
 */
async function tryWindow(app, start) {
  const args = ['--remote-debugging-port=0', ...(canSandbox() ? [] : ['--no-sandbox'])]
  const child = spawn(app, args, {
    env,
    stdio: ['ignore', 'inherit', 'pipe'],
    timeout: 3 * patienceMs,
  })
  const ended = once(child, 'exit')
  try {
    const browser = await chromium.connectOverCDP(await debuggerWithPage(child.stderr))
    const page = browser.contexts()[0]?.pages()[0]
    assert(page, 'The app has no window.')
    page.setDefaultTimeout(patienceMs)
    await page.locator('main h1').waitFor()
    await page.evaluate(() => (location.hash = '#/playground'))
    const editor = page.locator('.playground .cm-content')
    if (start > 1) await editor.getByText('40 + 1').waitFor()
    await editor.fill('val size: Int = "three"')
    await page.locator('.status[data-state=rejected]').waitFor()
    await editor.fill(`println(40 + ${start})`)
    await page.getByRole('button', { name: 'Run', exact: true }).click()
    await page.locator('.output[data-outcome=finished]', { hasText: `4${start}` }).waitFor()
    // The window goes before this can be answered.
    await page.evaluate(() => window.close()).catch(() => {})
    assert.equal((await ended)[0], 0)
  } finally {
    child.kill()
  }
}

/**
 * Playwright can wait for ever on a page that it meets in the middle of loading.
 * @param {NodeJS.ReadableStream} complaints
 * @returns {Promise<string>}
 */
async function debuggerWithPage(complaints) {
  for await (const line of createInterface({ input: complaints })) {
    const host = /^DevTools listening on ws:\/\/([^/]+)/.exec(line)?.[1]
    if (!host) continue
    complaints.resume()
    const targets = async () => (await fetch(`http://${host}/json/list`)).text()
    while (!(await targets()).includes('Scala Type Tutor"')) await pause(200)
    return `http://${host}`
  }
  throw new Error('The app ended at once.')
}

/**
 * @param {string} command
 * @returns {void}
 */
function tryCommandLine(command) {
  writeFileSync(path.join(folder, 'wrong.scala'), 'val size: Int = "three"')
  writeFileSync(path.join(folder, 'right.scala'), 'println("✓ " + 6 * 7)')
  // Windows runs a .cmd file only through its shell.
  const shell = process.platform === 'win32'
  const call = (/** @type {string[]} */ ...args) =>
    spawnSync(shell ? `"${command}"` : command, args, { env, shell, cwd: folder, encoding: 'utf8' })
  assert.equal(JSON.parse(call('check', 'wrong.scala', '--json').stdout).outcome, 'rejected')
  assert.equal(call('run', 'right.scala').stdout.trim(), '✓ 42')
}
