import { readFileSync, symlinkSync } from 'node:fs'
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { ensureCommandLine } from '../../scripts/setup/bundles.mjs'
import { inProject } from '../../scripts/setup/project.mjs'
import { temporaryFolder } from '../support/folders'
import { exported, passed } from './exports'

beforeAll(ensureCommandLine)

/** The real command line, in a copy that has the lessons but neither Java nor any compiler. */
function withoutJava(cwd: string) {
  const root = temporaryFolder({ 'dist/cli.cjs': readFileSync(inProject('dist/cli.cjs')) })
  symlinkSync(inProject('lessons'), path.join(root, 'lessons'), 'junction')
  return (...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [path.join(root, 'dist/cli.cjs'), ...args],
      { cwd, env: { PATH: '', TYPETUTOR_HOME: root }, encoding: 'utf8' },
    )
    const json = () =>
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line))
    return { status, stdout, stderr, json }
  }
}

test('report names a bad file, reports on the rest, and needs no Java', () => {
  const ana = exported('Anaïs', { 'function-variance': passed('sys.exit(3)', 1) })
  const folder = temporaryFolder({
    'class/ana.json': ana,
    'class/late/ana.JSON': Buffer.from(`\uFEFF${ana}`, 'utf16le'),
    'class/cut.json': ana.slice(0, 99),
    'class/._ana.json': '\0',
    'class/notes.txt': 'Not an export',
    'A.scala': 'val a = 1',
  })
  const typetutor = withoutJava(folder)
  expect(typetutor('check', 'A.scala').status).toBe(2)

  const all = typetutor('report', 'class', '--json', '--html=r.html', '--csv=r.csv', '--semicolons')
  expect(all.status).toBe(1)
  expect(all.json()).toMatchObject([
    { kind: 'refused', file: path.join('class', 'cut.json'), outcome: 'refused' },
    { kind: 'summary', files: 2, learners: 1 },
    { kind: 'note' },
    { kind: 'learner', name: 'Anaïs', done: 1, work: [{ lesson: 'function-variance' }] },
  ])
  expect(readFileSync(path.join(folder, 'r.html'), 'utf8')).toContain('sys.exit(3)')
  expect(readFileSync(path.join(folder, 'r.csv'), 'utf8')).toContain('\r\n"Anaïs";1;0;')

  const one = typetutor('report', 'class/ana.json')
  expect(one).toMatchObject({ status: 0, stdout: expect.stringContaining('Anaïs  1 of 1 done') })
  const none = typetutor('report', 'class/cut.json')
  expect(none).toMatchObject({ status: 2, stderr: expect.stringContaining('cut.json: it is not') })
})

test('assignment writes a file, never over another, and changes it under the same id', () => {
  const typetutor = withoutJava(temporaryFolder())
  const create = [
    'assignment',
    'create',
    'variance',
    '--title=Week 1',
    '--due=2026-03-31',
    '--json',
  ]
  const [made] = typetutor(...create).json()
  expect(made.lessons.map(({ id }) => id)).toContain('function-variance')
  expect(typetutor(...create)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists'),
  })

  const changes = ['--remove=variance', '--add=option-of-seq', '--due=', '--json']
  const [edited] = typetutor('assignment', 'edit', made.file, ...changes).json()
  expect(edited).toMatchObject({ id: made.id, title: 'Week 1', lessons: [{ id: 'option-of-seq' }] })
  expect(edited.due).toBeUndefined()
  expect(typetutor('assignment', 'create', 'variance').status).toBe(2)
})
