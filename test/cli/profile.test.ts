import { readdirSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { readExport } from '../../main/progress/export'
import { drafted, exportOf, firstRelease } from '../progress/samples'
import { runCli } from '../support/cli'
import { temporaryFolder } from '../support/folders'

test('a teacher collects work by script, and a bad file stops no other', async () => {
  const home = temporaryFolder({
    'profiles/default.json': firstRelease,
    'profiles/newer.json': '{"format":2}',
  })
  const to = path.join(temporaryFolder(), 'class 7b')
  const out = await runCli(['profile', 'export', '--to', to, '--name', 'Zoë', '--json'], { home })
  expect(out.status).toBe(2)
  expect(out.json()).toMatchObject([
    { key: 'default', outcome: 'exported', name: 'Zoë' },
    { key: 'newer', outcome: 'refused', reason: expect.stringContaining('newer release') },
  ])
  const { file, id } = out.json()[0]
  expect(readdirSync(to)).toEqual([path.basename(file)])

  const elsewhere = { home: temporaryFolder() }
  const back = await runCli(['profile', 'import', file, to, file, '--json'], elsewhere)
  expect(back.json()).toMatchObject([
    { outcome: 'created', name: 'Zoë', added: { done: 1, drafts: 2, attempts: 2, predictions: 1 } },
    { outcome: 'refused', reason: expect.stringContaining('it is a folder') },
    { outcome: 'unchanged' },
  ])
  const listed = await runCli(['profile', 'list', '--json'], elsewhere)
  expect([listed.status, listed.json()]).toMatchObject([0, [{ id, name: 'Zoë' }]])
})

test('an import tells apart two people on a cloned profile, and knows a namesake again', async () => {
  const folder = temporaryFolder({
    'ada.json': exportOf({ id: 'clone', name: 'Ada' }),
    'bo.json': exportOf({ id: 'clone', name: 'Bo' }),
    'namesake.json': exportOf({ id: 'other', name: 'Ada' }),
  })
  const files = ['ada', 'bo', 'namesake', 'namesake'].map((name) =>
    path.join(folder, `${name}.json`),
  )
  expect((await runCli(['profile', 'import', ...files, '--json'])).json()).toMatchObject([
    { outcome: 'created', name: 'Ada' },
    { outcome: 'refused', reason: expect.stringContaining('--new') },
    { outcome: 'created', name: 'Ada (2)' },
    { outcome: 'unchanged', name: 'Ada (2)' },
  ])
})

test('an export keeps the work that came from another computer', async () => {
  const learner = { id: 'a', name: 'Ada' }
  const to = temporaryFolder({ 'Ada-a.typetutor.json': exportOf(learner, drafted('val far = 1')) })
  const stored = { format: 1, learner, ...drafted('val near = 1', undefined, 'cups') }
  const home = temporaryFolder({ 'profiles/default.json': JSON.stringify(stored) })
  const [{ file }] = (await runCli(['profile', 'export', '--to', to, '--json'], { home })).json()
  expect(Object.keys(readExport(file).progress.lessons).sort()).toEqual(['boxes', 'cups'])
})
