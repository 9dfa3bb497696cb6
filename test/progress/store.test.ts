import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { saveDraft } from '../../main/shared/progress/changes'
import { parseExport, writeExport } from '../../main/progress/export'
import { profilePath } from '../../main/progress/folder'
import { keepSnippet } from '../../main/progress/snippets'
import { ProfileStore } from '../../main/progress/store'
import { exportProfile, importAsNew, importInto, profileOf } from '../../main/progress/transfer'
import { temporaryFolder } from '../support/folders'
import { anyProgress, drafted, exportOf, firstRelease } from './samples'

const place = { lesson: 'boxes', scala: '3' } as const

/** One copy of the app. */
function copyOn(home = temporaryFolder()) {
  const heard: unknown[] = []
  const store = new ProfileStore(home, (event) => heard.push(event))
  onTestFinished(() => store.close().catch(() => {}))
  return { home, store, heard, onDisk: (key) => readFileSync(profilePath(home, key), 'utf8') }
}

async function twoCopies() {
  const first = copyOn()
  const second = copyOn(first.home)
  const key = await first.store.create('Ada')
  const [one, other] = [await first.store.open(key), await second.store.open(key)]
  return { first, second, key, one, other }
}

const names = (profiles) => profiles.map(({ learner }) => learner?.name)
const notice = (text) => expect.objectContaining({ message: expect.stringContaining(text) })

test('the learner is asked at launch only if there is a choice', async () => {
  const { store } = copyOn()
  expect(store.keyAtLaunch()).toBe('default')
  const ada = await store.create('Ada')
  expect(store.keyAtLaunch()).toBe(ada)
  const bo = await store.create('Bo')
  expect([store.keyAtLaunch(), store.keyAtLaunch(bo)]).toEqual([undefined, bo])
  await store.delete(bo)
  expect(store.keyAtLaunch(bo)).toBeUndefined()
  await store.delete(ada)
  expect(store.keyAtLaunch()).toBeUndefined()
})

test('any name will do, and none becomes a path', async () => {
  const { store, home } = copyOn()
  const wanted = ['../../up', 'CON', '李雷', 'سارة', '👩‍💻', '"\\ }, {', '__proto__', 'x'.repeat(200)]
  for (const name of wanted) await store.create(name)
  expect(names(store.list()).sort()).toEqual(wanted.sort())
  for (const file of readdirSync(home, { recursive: true }))
    expect(file).toMatch(/^profiles(.[\da-f-]{36}\.json)?$/)
  await expect(store.delete('../profiles/x')).rejects.toThrow('no such profile')
})

test.each([
  [' \u200b\t', 'Type a name'],
  ['x'.repeat(201), 'too long'],
  ['  ZOE\u0308 ', 'already'],
])('the name %j is refused', async (name, cause) => {
  const { store } = copyOn()
  await store.create('Zoë')
  await expect(store.create(name)).rejects.toThrow(cause)
})

test('the first release’s profile gains an id that survives renaming and a journey', async () => {
  const here = copyOn(temporaryFolder({ 'profiles/default.json': firstRelease }))
  await expect(exportProfile(here.store, 'default')).rejects.toThrow('needs a name')
  const { id } = (await exportProfile(here.store, 'default', 'Ada')).learner
  await here.store.rename('default', 'Ada L.')
  const file = parseExport(writeExport(await exportProfile(copyOn(here.home).store, 'default')))

  const there = copyOn()
  const { key } = await importAsNew(there.store, file)
  const learner = { id, name: 'Ada L.' }
  expect(JSON.parse(there.onDisk(key))).toEqual({ ...JSON.parse(firstRelease), learner })
})

test('an import that is repeated leaves the file as it is', async () => {
  const { store, onDisk } = copyOn()
  const repeats = fc.asyncProperty(anyProgress, anyProgress, async (ours, theirs) => {
    const key = await store.add({ id: 'here', name: 'Ada' }, ours)
    const file = parseExport(exportOf({ id: 'there', name: 'A.' }, theirs))
    await importInto(store, key, file)
    const once = onDisk(key)
    expect(await importInto(store, key, file)).toMatchObject({ outcome: 'unchanged', gains: [] })
    expect(onDisk(key)).toBe(once)
  })
  await fc.assert(repeats, { seed: 9, numRuns: 8 })
})

test('a namesake stays apart, and a merged learner is known from then on', async () => {
  const { store } = copyOn()
  const key = await store.create('Ada')
  const namesake = parseExport(exportOf({ id: 'namesake', name: 'Ada' }))
  expect(profileOf(store, namesake.learner)).toBeUndefined()
  expect((await importAsNew(store, namesake)).name).toBe('Ada (2)')

  const atHome = parseExport(exportOf({ id: 'at-home', name: 'me' }))
  await importInto(store, key, atHome)
  expect(profileOf(store, atHome.learner)).toMatchObject({ key, learner: { name: 'Ada' } })
})

test('a damaged profile keeps its learner, and is never exported as empty', async () => {
  const { store, home, onDisk } = copyOn()
  const key = await store.add({ id: 'a', name: 'Ada' }, drafted('class Box'))
  writeFileSync(profilePath(home, key), onDisk(key).slice(0, -30))
  // The list reads no further than the learner, which is what keeps it quick.
  expect(names(store.list())).toEqual(['Ada'])
  await expect(exportProfile(store, key)).rejects.toThrow('cut short')

  const profile = await store.open(key)
  await profile.save()
  expect(profile.notices).toEqual([{ message: expect.stringContaining('.damaged-') }])
  expect(names(store.list())).toEqual(['Ada'])
})

test('a newer release’s profile is neither renamed, merged into nor overwritten', async () => {
  const newer = '{"format":2,"work":"in a new shape"}'
  const { store, onDisk } = copyOn(temporaryFolder({ 'profiles/default.json': newer }))
  const file = parseExport(exportOf({ id: 'a', name: 'Ada' }, drafted('class Box')))
  expect(store.list()[0].problem).toContain('newer release')
  await expect(store.rename('default', 'Ada')).rejects.toThrow('newer release')
  await store.open('default')
  for (const time of ['first', 'again'])
    await expect(importInto(store, 'default', file), time).rejects.toThrow('newer release')
  expect(onDisk('default')).toBe(newer)
})

test('a newer release that saves while this one is open is not overwritten', async () => {
  const { first, key, one } = await twoCopies()
  writeFileSync(profilePath(first.home, key), '{"format":2}')
  one.update(saveDraft(place, 'class Box'))
  await one.save()
  expect(first.heard).toEqual([notice('newer release')])
  expect(first.onDisk(key)).toBe('{"format":2}')
})

test('two copies that edit one answer and one snippet keep both texts, and say so', async () => {
  const { second, key, one, other } = await twoCopies()
  for (const [profile, code] of [
    [one, 'first'],
    [other, 'second'],
  ]) {
    profile.update(saveDraft(place, code, null))
    profile.update(keepSnippet('s', { name: 'S', code, scala: '3' }, 'as both knew it'))
    await profile.save()
  }
  const { lessons, snippets } = JSON.parse(second.onDisk(key))
  expect(lessons.boxes).toMatchObject({
    drafts: { '3': { code: 'second' } },
    otherDrafts: [{ code: 'first' }],
  })
  expect(
    Object.values(snippets)
      .map(({ code }) => code)
      .sort(),
  ).toEqual(['first', 'second'])
  expect(second.heard).toEqual([notice('Another copy')])
})

test('a name that the other copy gave stands', async () => {
  const { first, second, key, other } = await twoCopies()
  await first.store.rename(key, 'Ada L.')
  other.update(saveDraft(place, 'class Box'))
  await other.save()
  expect(names(first.store.list())).toEqual(['Ada L.'])
  expect(second.heard).toContainEqual({ kind: 'renamed', profile: key, name: 'Ada L.' })
})

test('a profile that the other copy deleted stays deleted, and its work can be rescued', async () => {
  const { first, second, key, other } = await twoCopies()
  await first.store.delete(key)
  other.update(saveDraft(place, 'class Box'))
  await other.save()
  expect(second.heard).toEqual([notice('has been deleted')])
  expect([first.store.list(), names(first.store.listDeleted())]).toEqual([[], ['Ada']])
  expect(writeExport(await exportProfile(second.store, key))).toContain('class Box')

  await first.store.restore(key)
  await other.save()
  expect(first.onDisk(key)).toContain('class Box')
})

test('an erased profile leaves no file, and no save brings it back', async () => {
  const { first, key, other } = await twoCopies()
  await first.store.delete(key)
  await first.store.erase(key)
  other.update(saveDraft(place, 'class Box'))
  await expect(other.close()).rejects.toThrow('has been deleted')
  expect(readdirSync(path.join(first.home, 'profiles'), { recursive: true })).toEqual(['deleted'])
})

test('copies that save in the same instant lose nothing', async () => {
  const { home, store, onDisk } = copyOn()
  const key = await store.create('Ada')
  await Promise.all(
    [0, 1, 2].map(async (copy) => {
      const profile = await copyOn(home).store.open(key)
      for (let n = 0; n < 8; n++) {
        profile.update(saveDraft({ lesson: `${copy}-${n}`, scala: '3' }, ''))
        await profile.saveOrFail()
      }
    }),
  )
  expect(Object.keys(JSON.parse(onDisk(key)).lessons)).toHaveLength(24)
})
