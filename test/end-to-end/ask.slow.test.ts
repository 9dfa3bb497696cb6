import { expect, onTestFinished, test } from 'vitest'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { overflowing, stage, visit } from './scenes'
import { workbench } from './workbench'

test('the Ask page answers about definitions from the playground, and follows edits', async () => {
  const app = await launchElectron()
  onTestFinished(() => app.close())
  const { page } = app
  const answer = page.getByRole('region', { name: 'Answer' })
  const says = (text: string | RegExp) => answer.getByRole('status').getByText(text).waitFor()
  const bench = workbench(page, 'Your definitions')

  await visit(page, '#/playground')
  const playground = workbench(page, 'Your code')
  await playground.button('Scala 2.13').click()
  await playground.write('/** Holds <b>one</b> thing. */\nclass Jar[A]')
  await playground.reaches('accepted')

  await stage(page, 'an answered question')
  await says(/^No$/)
  expect([...(await accessFaults(page)), ...(await overflowing(page))]).toEqual([])

  await page.getByRole('button', { name: 'Fill from the playground' }).click()
  await says(/does not accept.*as a type/)
  await page.getByLabel('Your question').fill('Jar[Int] <: Jar[Any]')
  await page.keyboard.press('Enter')
  await says(/^No$/)

  await bench.editor.getByText('Jar').hover()
  const doc = page.locator('.doc-comment')
  expect(await doc.textContent()).toBe('Holds <b>one</b> thing.')

  await bench.write('class Jar[+A]')
  await says(/^Yes$/)
  await bench.write('class Jar[+A] extends Pot')
  await says(/definitions do not compile/)
  await page.getByRole('button', { name: 'Undo fill' }).click()
  expect(await bench.code()).toContain('class Cat extends Animal')
})
