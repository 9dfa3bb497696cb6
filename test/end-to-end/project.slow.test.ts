import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { jarOf } from '../support/jars'
import { overflowing } from './scenes'
import { workbench } from './workbench'

const item = 'src/main/scala/shop/Item.scala'
const till = 'src/main/scala/shop/Till.scala'
const tax = 'src/main/scala/shop/Tax.scala'
const itemWith = (price: string) => `package shop\n\ncase class Item(price: ${price})\n`
const tillWith = (member: string) =>
  `\uFEFFpackage shop\r\n\r\nobject Till {\r\n  def total(item: Item): Int = item.${member}\r\n}\r\n`
const folder = temporaryFolder({
  'build.sbt':
    'scalaVersion := "2.13.16"\nlibraryDependencies += "com.example" %% "rates" % "1.0"\n',
  [item]: itemWith('Int'),
  [till]: tillWith('prise'),
})
const read = (name: string) => readFileSync(path.join(folder, name), 'utf8')
const write = (name: string, text: string) => writeFileSync(path.join(folder, name), text)

let app, page
const size = { width: 1366, height: 768 }
const button = (name: string | RegExp) => page.getByRole('button', { name })
const file = (name: string) =>
  page.getByRole('region', { name: 'Files' }).getByRole('button', { name })
const problems = () => page.getByRole('region', { name: 'Problems' })
const problem = (place: string) => problems().getByRole('button', { name: place })
const compiles = () => problems().getByText('The project compiles.').waitFor()
const alert = (text: string) => page.getByRole('alert').filter({ hasText: text }).waitFor()
const answerDialog = (filePaths: string[]) =>
  app.electron.evaluate(({ dialog }, filePaths) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths })
  }, filePaths)

afterAll(() => app?.close())

test('a folder is opened, trusted, mended, followed on the disk and resumed', async () => {
  app = await launchElectron({ size })
  page = app.page
  await page.locator('main h1').waitFor()
  await answerDialog([folder])
  await page.keyboard.press('ControlOrMeta+Shift+o')
  await button('Yes, trust and check it').click()

  // The list leads to the mistake, and its fix is saved as the file was.
  await problem('Till.scala, line 4').waitFor()
  await file('Till.scala 1 error').waitFor()
  await workbench(page, item).reaches('elsewhere')
  await problem('Till.scala, line 4').click()
  let bench = workbench(page, till)
  await expect(bench.root.locator('.cm-focused .cm-activeLine').textContent()).resolves.toContain(
    'prise',
  )
  await button(/^Apply: .*price/).waitFor()
  expect([...(await accessFaults(page)), ...(await overflowing(page))]).toEqual([])
  await button(/^Apply: .*price/).click()
  await compiles()
  await expect.poll(() => read(till)).toBe(tillWith('price'))

  // Hover and completion know the other file.
  await page.keyboard.press('End')
  await page.keyboard.press('ArrowLeft')
  await bench.root.locator('.caret-type', { hasText: 'Int' }).waitFor()
  await page.keyboard.press('ControlOrMeta+Space')
  await page.getByRole('option', { name: /^price/ }).waitFor()
  await page.keyboard.press('Escape')

  // An unsaved edit counts, also while another file is on show.
  await file('Item.scala').click()
  await workbench(page, item).write(itemWith('String'))
  await problem('Till.scala, line 4').click()
  await bench.messages.filter({ hasText: 'String' }).waitFor()
  expect(read(item)).toBe(itemWith('Int'))

  // Another editor changes one file and adds one, which needs a jar.
  write(till, tillWith('price.length'))
  await compiles()
  expect(await bench.code()).toContain('item.price.length')
  write(tax, 'package shop\nobject Tax { val rate: Int = rates.Rates.usual }\n')
  await problem('Tax.scala, line 2').waitFor()
  await alert('Missing: com.example:rates_2.13:1.0')
  await button('Scala 2.13 and class path').click()
  await page.locator('pre', { hasText: 'sbt --error' }).waitFor()
  const jar = jarOf('package rates\nobject Rates { def usual: Int = 20 }')
  await answerDialog([path.join(temporaryFolder({ 'rates.jar': jar }), 'rates.jar')])
  await button('Add jars').click()
  await page.getByRole('cell', { name: 'rates.jar' }).waitFor()
  await page.keyboard.press('Escape')
  await compiles()
  rmSync(path.join(folder, tax))
  await file('Tax.scala').waitFor({ state: 'detached' })

  // The last keystroke outlasts the app, and is not saved over a newer file.
  await file('Item.scala').click()
  await workbench(page, item).write(`${itemWith('String')}// mine`)
  expect(app.errors).toEqual([])
  await app.close()
  write(item, itemWith('Long'))
  app = await launchElectron({ home: app.home, size })
  page = app.page
  await page.getByRole('link', { name: 'Project', exact: true }).click()
  await page.getByRole('link', { name: 'Unsaved edits in 1 file' }).click()
  bench = workbench(page, item)
  await alert('Another program has changed this file')
  await page.keyboard.press('ControlOrMeta+s')
  await alert('Not saved.')
  expect(read(item)).toBe(itemWith('Long'))
  await button('Compare and choose').click()
  await page.getByText('They differ in').waitFor()
  await button('Keep my text').click()
  await bench.button('Save').click()
  await bench.root.getByText('Saved', { exact: true }).waitFor()
  expect(read(item)).toBe(`${itemWith('String')}// mine`)

  renameSync(folder, `${folder}-moved`)
  await alert('Cannot find the folder')
  expect(app.errors).toEqual([])
})
