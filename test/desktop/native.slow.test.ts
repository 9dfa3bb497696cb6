// The system's own menus and dialogs, worked by real key presses from outside the app.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { afterAll, beforeEach, expect, test } from 'vitest'
import { ensureDebianPackages } from '../../scripts/setup/debian.mjs'
import { visit } from '../end-to-end/scenes'
import { openVirtualDisplay } from '../support/display'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { needsLinux } from '../support/systems'

let app
let display
const xdotool = (...args) =>
  execFileSync('xdotool', args, {
    env: { ...process.env, ...display.env },
    encoding: 'utf8',
    timeout: 120_000,
  })

/** Without a window manager, nothing else gives a window the focus. */
function focus(title) {
  const [id] = xdotool('search', '--sync', '--onlyvisible', '--name', title).split('\n')
  xdotool('windowfocus', '--sync', id)
}

function isOpen(title) {
  try {
    return xdotool('search', '--onlyvisible', '--name', title) !== ''
  } catch (error) {
    if (error.status !== 1) throw error
    return false
  }
}

/** A dialog takes no keys until it is drawn, so they are sent again until it has closed. */
async function answerDialog(title, text, key) {
  focus(title)
  for (let tries = 0; tries < 10 && isOpen(title); tries++) {
    xdotool('sleep', '2', 'key', 'ctrl+a')
    xdotool('type', '--delay', '60', text)
    xdotool('sleep', '1', 'key', key)
    for (let waits = 0; waits < 20 && isOpen(title); waits++) await pause(500)
  }
}

beforeEach(async (context) => {
  needsLinux(context, 'xdotool and a virtual display')
  await ensureDebianPackages(['xdotool'])
  app ??= await launchElectron({ on: async () => (display = await openVirtualDisplay()) })
  await app.page.locator('main h1').waitFor()
})
afterAll(() => app?.close())

test('the menu bar is worked by keys', async () => {
  focus('Scala Type Tutor')
  xdotool('key', 'alt+h', 'sleep', '1', 'key', 'Up', 'Return')
  await app.page.getByRole('dialog', { name: 'About Scala Type Tutor' }).waitFor()
  await app.page.keyboard.press('Escape')
})

test('a class starts in a folder from the system’s dialog, and its key is saved through another', async () => {
  const { page } = app
  const folder = temporaryFolder()
  await visit(page, '#/teacher/live')
  await page.getByRole('button', { name: 'Choose…' }).click()
  const field = page.getByLabel('The class’s folder')
  await answerDialog('^Choose the class', folder, 'alt+o')
  await expect.poll(() => field.inputValue()).toBe(folder)
  await page.getByLabel('Name of the class').fill('Lab')
  await page.keyboard.press('Enter')

  await page.getByRole('button', { name: 'Back up the key' }).click()
  const file = path.join(temporaryFolder(), 'key.json')
  await answerDialog('^Save$', file, 'alt+s')
  await page.getByText('Whoever has it can read').waitFor()
  const [key, found] = [file, path.join(folder, 'class.json')].map((each) =>
    JSON.parse(readFileSync(each, 'utf8')),
  )
  expect(key).toMatchObject({ kind: 'typetutor-class-key', id: found.id })
})
