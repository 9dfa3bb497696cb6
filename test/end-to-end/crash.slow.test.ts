import { expect, onTestFinished, test } from 'vitest'
import { accessFaults } from '../support/axe'
import { launchElectron } from '../support/electron'
import { workbench } from './workbench'

test('a variance error shows its crash in a lesson, the playground and the lab', async () => {
  const app = await launchElectron()
  onTestFinished(() => app.close())
  const { page } = app
  const question = (within) => within.getByText('What could go wrong?')
  const steps = (within) =>
    within.getByRole('list', { name: 'How it crashed' }).getByRole('listitem')
  const runButton = (within) => within.getByRole('button', { name: 'Run this program' })

  await page.evaluate(() => (location.hash = '#/lesson/mutation-and-invariance?scala=2.13'))
  const example = workbench(page, 'Example 1').root
  await question(example).click()
  await example.getByText('animalTank.occupant = new Dog').waitFor()
  expect(await steps(example).count()).toBe(0)
  await runButton(example).click()
  await example.getByText('java.lang.ClassCastException').waitFor()
  expect(await steps(example).allTextContents()).toEqual([
    expect.stringContaining('Tank[Cat] as one of type Tank[Animal]'),
    expect.stringContaining('The wrong value goes in on line 10'),
    expect.stringContaining('It comes out on line 11'),
  ])
  expect(await accessFaults(page, { within: '.crash' })).toEqual([])

  await example.getByRole('button', { name: 'Edit it in the playground' }).click()
  const playground = workbench(page, 'Your code')
  await expect.poll(playground.code).toContain('@uncheckedVariance')
  await playground.write('class Box[T](val t: T)\nval b = new Box(1)\nval c: Box[Any] = b')
  await question(playground.root).click()
  await playground.root.getByText('Nothing. The class only needs a variance sign').waitFor()
  await playground.root.getByRole('button', { name: 'Apply: Make T covariant' }).waitFor()
  await playground.write('val b = Array("a")\nval c: Array[Any] = b')
  await playground.root.getByText('Nothing.').waitFor({ state: 'detached' })
  await question(playground.root).click()
  await runButton(playground.root).click()
  await steps(playground.root).getByText('The array was made to hold only').waitFor()

  await page.evaluate(() => (location.hash = '#/lab/stack'))
  const why = page.getByRole('region', { name: 'Why' })
  await question(why).click()
  await why.getByText('def push(item: Cat): Stack[Cat] = this').waitFor()
  await runButton(why).click()
  await steps(why).getByText('It comes out on line').waitFor()
  expect(app.errors).toEqual([])
})
