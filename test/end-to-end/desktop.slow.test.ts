import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { version } from '../../package.json'
import { commandList } from '../../renderer/commands/table'
import { inProject, root } from '../../scripts/setup/project.mjs'
import { chooseFiles, savedBy } from '../support/dialogs'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { toolchain } from '../support/typechecker'
import { workbench } from './workbench'

let app
let page

const heading = (name: string) => page.getByRole('heading', { level: 1, name }).waitFor()
const item = (id: string) =>
  app.electron.evaluate(({ Menu }, id) => {
    const found = Menu.getApplicationMenu().getMenuItemById(id)
    return found && { enabled: found.enabled, checked: found.checked, keys: found.accelerator }
  }, id)
const inWindow = (method: string, argument?: unknown) =>
  app.electron.evaluate(
    ({ BrowserWindow }, [method, argument]) =>
      BrowserWindow.getAllWindows()[0][method](...(argument ? [argument] : [])),
    [method, argument],
  )

async function choose(id: string) {
  await expect.poll(() => item(id)).toMatchObject({ enabled: true })
  await app.electron.evaluate(
    ({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(),
    id,
  )
}

beforeAll(async () => {
  app = await launchElectron()
  page = app.page
  await page.getByRole('heading', { level: 1 }).waitFor()
})
afterEach(() => expect(app.errors).toEqual([]))
afterAll(() => app?.close())

test('the menus open pages, and go back and forward', async () => {
  await expect.poll(() => item('back')).toMatchObject({ enabled: false })
  await choose('glossary')
  await heading('Glossary')
  await choose('settings')
  await heading('Settings')
  await choose('back')
  await heading('Glossary')
  await choose('forward')
  await heading('Settings')
  await expect.poll(() => item('forward')).toMatchObject({ enabled: false })
})

test('the list of shortcuts shows the keys that the menus show', async () => {
  await choose('shortcuts')
  const rows = page.getByRole('dialog', { name: 'Keyboard shortcuts' }).locator('dl > div')
  await rows.first().waitFor()
  const listed = await rows.allTextContents()
  for (const { id, title } of commandList.filter(({ keys }) => keys))
    expect(listed).toContain(title.replace('…', '') + (await item(id)).keys.replaceAll('+', ' '))
  await expect.poll(() => item('glossary')).toMatchObject({ enabled: false })
  await page.keyboard.press('Escape')
})

test('File and Edit reach the playground and its editor, from any page', async () => {
  const file = path.join(temporaryFolder({ 'Mine.scala': 'val mine = 1' }), 'Mine.scala')
  const { code } = workbench(page, 'Your code')
  await chooseFiles(app, () => choose('open-file'), [file])
  await expect.poll(code).toBe('val mine = 1')
  await choose('comment')
  await expect.poll(code).toBe('// val mine = 1')
  await choose('undo')
  await expect.poll(code).toBe('val mine = 1')
  await choose('redo')
  await expect.poll(code).toBe('// val mine = 1')
  expect(String((await savedBy(app, () => choose('save-file'))).bytes)).toBe('// val mine = 1')
})

test('text has a context menu', async () => {
  const offered = () => app.electron.evaluate(() => globalThis.offered)
  await app.electron.evaluate(({ Menu }) => {
    // A real one would wait for a choice.
    Menu.prototype.popup = function () {
      globalThis.offered = this.items.filter((each) => each.visible).map((each) => each.label)
    }
  })
  await workbench(page, 'Your code').editor.click({ button: 'right' })
  await expect.poll(offered).toEqual(['Cut', 'Copy', 'Paste', 'Select All'])
  const title = page.getByRole('heading', { level: 1 })
  await title.selectText()
  await title.click({ button: 'right', position: { x: 10, y: 10 } })
  await expect.poll(offered).toEqual(['Copy'])
})

test('About gives versions and licences', async () => {
  await choose('about')
  const about = page.getByRole('dialog', { name: 'About Scala Type Tutor' })
  await about.getByText('Java', { exact: true }).waitFor()
  expect(await about.locator('dl > div').allTextContents()).toEqual(
    expect.arrayContaining([
      `Version${version}`,
      `Electron${await app.electron.evaluate(() => process.versions.electron)}`,
      expect.stringMatching(/^Java\d\d/),
      expect.stringMatching(/^shapeless\d/),
      ...Object.entries(toolchain.compilers).map(
        ([name, { version }]) => `Scala ${name}${version}`,
      ),
    ]),
  )
  await about.getByText('Licences').press('Enter')
  await expect
    .poll(() =>
      about
        .locator('pre')
        .textContent()
        .then((text) => text.slice(0, 5000)),
    )
    .toBe(readFileSync(inProject('dist/licences.txt'), 'utf8').slice(0, 5000))
  await page.keyboard.press('Escape')
})

test('the doctor’s report can be copied, and names no folder', async () => {
  await choose('about')
  await page.getByText('Check this computer').click()
  await page.getByRole('button', { name: 'Copy the report' }).click()
  const copied = () => app.electron.evaluate(({ clipboard }) => clipboard.readText())
  await expect.poll(copied).toMatch(/^Scala Type Tutor .* on Electron[^]*ok +Scala 3/)
  expect(await copied()).not.toContain(app.home)
  await page.keyboard.press('Escape')
})

test('a second start ends at once, and brings up the window that is open', async () => {
  await inWindow('hide')
  const { execPath, env } = await app.electron.evaluate(() => ({
    execPath: process.execPath,
    env: { ...process.env },
  }))
  const second = spawn(execPath, ['--no-sandbox', '--disable-gpu', root], { env, stdio: 'ignore' })
  expect(await once(second, 'exit')).toEqual([0, null])
  await expect.poll(() => inWindow('isVisible')).toBe(true)
  expect(app.electron.windows().length).toBe(1)
})

test('the next start has the same place, size and appearance', async () => {
  await choose('theme-dark')
  await choose('larger')
  await choose('projector')
  await page.getByRole('button', { name: 'Leave projector mode' }).waitFor()
  const bounds = { x: 120, y: 90, width: 1100, height: 640 }
  await inWindow('setBounds', bounds)
  await expect.poll(() => inWindow('getBounds')).toEqual(bounds)
  await app.close()

  app = await launchElectron({ home: app.home })
  await expect.poll(() => inWindow('isVisible')).toBe(true)
  expect(await app.electron.evaluate(({ nativeTheme }) => nativeTheme.themeSource)).toBe('dark')
  expect(await inWindow('getBounds')).toEqual(bounds)
  await app.page.getByRole('button', { name: 'Leave projector mode' }).click()
  expect(await app.page.evaluate(() => getComputedStyle(document.body).fontSize)).toBe('18.4px')
  await expect.poll(() => item('theme-dark')).toMatchObject({ checked: true })
})
