import { expect, onTestFinished, test } from 'vitest'
import { launchElectron } from '../support/electron'
import { callOverIpc } from '../support/ipc'

test('the packaged app shows the course, and its own compilers check a snippet', async () => {
  const app = await launchElectron({ packaged: process.env.TYPETUTOR_APP! })
  onTestFinished(app.close)

  const built = await app.electron.evaluate(({ app }) => ({
    packaged: app.isPackaged,
    marked: app.getName().includes('test build'),
    old: process.versions.electron!.startsWith('25.'),
  }))
  expect(built).toMatchObject({ packaged: true, marked: built.old })

  const { course } = await callOverIpc(app.page, 'startup', {})
  await app.page.getByText(course.chapters[0].title).first().waitFor()

  for (const scala of ['2.12', '2.13', '3']) {
    const snippet = { code: 'val a = 1\nval b: String = a', scala }
    expect(await callOverIpc(app.page, 'check', { snippet })).toMatchObject({
      outcome: 'rejected',
      diagnostics: [{ line: 2 }],
    })
  }
  const snippet = { code: 'println(6 * 7)', scala: '3' }
  expect(await callOverIpc(app.page, 'run', { snippet })).toMatchObject({ output: '42\n' })
  expect(app.errors).toEqual([])
})
