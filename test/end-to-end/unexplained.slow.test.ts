import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../support/browser'
import { workbench } from './workbench'

test('a failed explainer is reported, and does not read as nothing to explain', async () => {
  const app = await launchBrowser()
  onTestFinished(() => app.close())
  const { page } = app
  // No code is known to break an explainer, so the failure is put into the real replies.
  let failing = true
  const withFailure = (_, value) =>
    failing && value?.explanations
      ? { ...value, explanations: [], unexplained: ['variance'] }
      : value
  await page.routeWebSocket(/./, (socket) =>
    socket
      .connectToServer()
      .onMessage((text) => socket.send(JSON.stringify(JSON.parse(String(text), withFailure)))),
  )
  await page.evaluate(() => (location.hash = '#/lesson/contravariance?scala=2.13'))
  await page.reload()
  const example = workbench(page, 'Example 1')
  const notice = example.root.getByText('The tutor failed to explain subtyping and variance')
  await notice.waitFor()

  failing = false
  await example.write('class Box[A]\nval b: Box[Any] = (new Box[Int]: Box[Int])')
  await example.root.getByRole('treeitem').first().waitFor()
  expect(await notice.count()).toBe(0)

  failing = true
  await example.write('class Box[B]\nval b: Box[Any] = (new Box[Int]: Box[Int])')
  await notice.waitFor()
  expect(await example.root.getByRole('group', { name: 'Explanations' }).textContent()).toBe(
    'No explanation is available.',
  )
})
