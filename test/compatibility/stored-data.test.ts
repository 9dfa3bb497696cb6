import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { desk, fileOf } from '../support/desk'
import { readJson, releaseFolder, upgraded } from './release'

const namesIn = (folder: string) =>
  readdirSync(path.join(releaseFolder, folder)).filter((name) => name.endsWith('.json'))
const keysIn = (folder: string) => namesIn(folder).map((name) => path.basename(name, '.json'))
const chosen = (name: string) =>
  fileOf(name, readFileSync(path.join(releaseFolder, 'files', name), 'utf8'))

const keys = keysIn('home/profiles')
const inPack = { lesson: 'my-pack.mixed-list', scala: '2.13' } as const

test.each(keys)('profile %s opens whole, and is whole after a save', async (profile) => {
  const stored = readJson('home/profiles', `${profile}.json`)
  const { format: _format, learner, ...progress } = stored
  const { home, call, services } = desk(upgraded().home)

  const opened = await call('startup', {}, { profile })
  expect(opened.notices).toEqual([])
  expect(opened.profile.name).toBe(learner.name)
  expect(opened.progress).toEqual(progress)

  await call('seeHints', { lesson: 'function-types', count: 1 }, { profile })
  await services.profiles.close()
  expect(readJson(home, 'profiles', `${profile}.json`)).toEqual({
    ...stored,
    lessons: { ...stored.lessons, 'function-types': expect.objectContaining({ hintsSeen: 1 }) },
  })
})

test('new work on a lesson goes beside the old', async () => {
  const before = readJson('home/profiles/default.json').lessons[inPack.lesson]
  const { call } = desk(upgraded().home)
  const code = readFileSync(path.join(releaseFolder, 'files/right.scala'), 'utf8')
  const { progress } = await call('submit', { ...inPack, code })
  expect(progress).toEqual({
    ...before,
    attempts: [...before.attempts, expect.objectContaining({ code, passed: true })],
    doneAt: expect.any(String),
  })
})

test('a deleted profile can be restored', async () => {
  const { call } = desk(upgraded().home)
  const [{ key }] = (await call('listProfiles', {})).deleted
  await call('restoreProfile', { key })
  const { progress } = await call('startup', {}, { profile: key })
  expect(progress.lessons).toEqual(readJson('home/profiles/deleted', `${key}.json`).lessons)
})

test('wrong predictions still come back', async () => {
  const reviews = await desk(upgraded().home).call('reviews', {})
  const found = reviews.map(({ lesson, scala, prediction }) => [lesson, scala, prediction.id])
  expect(found.sort()).toEqual(readJson('reviews.json').sort())
})

test.each(namesIn('files/exports'))('%s comes whole into a new data folder', async (name) => {
  const { learner, progress } = readJson('files/exports', name)
  const { call } = desk()
  const imported = await call('importProfile', { file: chosen(`exports/${name}`), into: null })
  expect(imported).toMatchObject({ outcome: 'created' })
  const again = JSON.parse((await call('exportProfile', { key: imported.key })).text)
  expect(again.learner).toEqual(learner)
  expect(again.progress).toEqual(progress)
})

test('exporting over the exports of the release loses nothing', async () => {
  const { cwd, cli } = upgraded()
  expect((await cli('profile', 'export', '--to', 'exports')).status).toBe(0)
  expect(readdirSync(path.join(cwd, 'exports'))).toEqual(namesIn('files/exports'))
  for (const name of namesIn('files/exports')) {
    const { exportedAt: _at, ...kept } = readJson('files/exports', name)
    expect(readJson(cwd, 'exports', name)).toMatchObject(kept)
  }
})

test('an assignment opens whole, and keeps the rest when it is edited', async () => {
  const { kind: _kind, format: _format, ...assignment } = readJson('files/week-3.json')
  expect(await desk().call('readAssignment', { file: chosen('week-3.json') })).toEqual(assignment)

  const { cwd, cli } = upgraded()
  await cli('assignment', 'edit', 'week-3.json', '--title', 'Week 4')
  expect(readJson(cwd, 'week-3.json')).toMatchObject({
    ...assignment,
    title: 'Week 4',
    // Editing brings the titles up to date.
    lessons: assignment.lessons.map(({ id }: { id: string }) => ({ id })),
    savedAt: expect.any(String),
  })
})

test('a pack installs whole, and gives the lesson that the installed one gives', async () => {
  const { home, call } = desk()
  await call('installPack', { file: chosen('my-pack-1.0.typepack') })
  for (const file of readJson('files/my-pack-1.0.typepack').files)
    expect(readFileSync(path.join(home, 'packs/my-pack', file.path), 'utf8')).toBe(file.text)
  expect(await desk(upgraded().home).call('lesson', inPack)).toEqual(await call('lesson', inPack))
})
