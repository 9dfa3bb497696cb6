import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { jarOf } from '../support/jars'
import { workbench } from './workbench'

let app, page, own
const says = (text: string) => own.root.getByText(text).first().waitFor()

beforeAll(async () => {
  app = await launchElectron({ size: { width: 1024, height: 768 } })
  page = app.page
  own = workbench(page, 'Your code')
  await page.getByRole('link', { name: 'Playground' }).first().click()
})
afterAll(() => app.close())

test('the lines choose the compiler and a bundled library, and a script has args', async () => {
  await own.write(
    '#!/usr/bin/env scala\n//> using scala 2.13.8\n//> using dep org.typelevel::cats-core:2.13.0\nprintln(cats.Show[Int].show(args.length) + util.Properties.versionNumberString)',
  )
  await says('which is not bundled. The tutor uses the nearest, 2.13.18.')
  await own.button('Run').click()
  await own.ends('finished')
  expect(await own.output.textContent()).toContain('02.13.18')
})

test('a library that is not here gets one message, and no errors', async () => {
  await own.write('//> using dep org.example::absent:1.0\nimport absent._\nval a: B = c')
  await says('Line 1 asks for org.example:absent_2.13:1.0')
  await says('Not checked')
  expect(await own.messages.count()).toBe(0)
})

test('a jar is neither compiled against nor run until it is allowed, and that is not stored', async () => {
  const jar = jarOf('package shop\nobject Till { def total: Int = 7 }')
  const file = path.join(temporaryFolder({ 'shop.jar': jar }), 'shop.jar')
  await own.write(`//> using jar ${file}\nprintln(shop.Till.total)`)
  await says('The code is checked once you allow its jars.')
  await own.button('Run').click()
  await own.ends('refused')
  await own.root.getByText('This code asks for 1 jar').click()
  await own.root.getByRole('listitem').getByText(file).waitFor()
  expect(await accessFaults(page, { within: 'main' })).toEqual([])
  expect((await own.editor.boundingBox()).width).toBeGreaterThan(400)

  await own.button('Allow').click()
  await own.reaches('accepted')
  await own.button('Run').click()
  await own.ends('finished')
  expect(await own.output.textContent()).toContain('7')

  await page.getByRole('main').getByRole('button', { name: 'Duplicate' }).click()
  await own.button('Allow').waitFor()
})
