import path from 'node:path'
import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { temporaryFolder } from '../support/folders'

const model = '//> using scala 2.13\npackage shop\ncase class Café(name: String)\n'
const use = 'package shop\nobject Use {\n  val name = Café("é").nmae\n}\n'

test('a folder gives one result for each file, however the files were saved', async () => {
  const cwd = temporaryFolder({
    'app/Model.scala': Buffer.from(`\uFEFF${model.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'app/src/Use.scala': Buffer.from(use.replaceAll('\n', '\r\n'), 'latin1'),
    'app/target/Stale.scala': 'not Scala',
  })
  const { status, json } = await runCli(['check', 'app', '--fixes', '--json'], { cwd })
  expect(json()).toMatchObject([
    {
      file: path.join('app', 'Model.scala'),
      outcome: 'accepted',
      stoppedEarly: true,
      diagnostics: [],
    },
    {
      file: path.join('app', 'src', 'Use.scala'),
      scala: expect.stringMatching(/^2\.13/),
      outcome: 'rejected',
      diagnostics: [
        { key: 0, line: 3, column: 24, fixes: [{ code: use.replace('nmae', 'name') }] },
      ],
    },
  ])
  expect(status).toBe(1)
})

test('--together compiles the named files as one, and a clean project takes one line', async () => {
  const cwd = temporaryFolder({
    'a/Model.scala': model,
    'b/Use.scala': use.replace('nmae', 'name'),
  })
  const { status, stdout } = await runCli(['check', 'b/Use.scala', 'a/Model.scala', '--together'], {
    cwd,
  })
  expect(stdout).toMatch(/^2 files together: accepted by Scala 2\.13\.\d+\.\n$/)
  expect(status).toBe(0)
})

test('a folder without sources, or with one that cannot be read, is refused with the cause', async () => {
  const cwd = temporaryFolder({
    'empty/notes.txt': '',
    'bad/A.scala': Buffer.from([1, 0, 0, 2, 3]),
  })
  const { status, json } = await runCli(['check', 'empty', 'bad', '--json'], { cwd })
  expect(json()).toMatchObject([
    { file: 'empty', outcome: 'refused', refusal: 'no-sources' },
    {
      file: 'bad',
      outcome: 'refused',
      refusal: 'unreadable-file',
      reason: expect.stringMatching(/A\.scala.*binary/),
    },
  ])
  expect(status).toBe(2)
})
