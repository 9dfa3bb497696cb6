import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { runBundle } from '../../main/desktop/code-cache'

async function cachedBundle() {
  const folder = mkdtempSync(path.join(tmpdir(), 'bytecode-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const [bundle, cache, said] = ['app.cjs', 'cache', 'said'].map((name) => path.join(folder, name))
  const saying = (word) =>
    writeFileSync(bundle, `require('node:fs').writeFileSync(__dirname + '/said', '${word}')`)
  const run = () => [runBundle(bundle, cache).fromCache, readFileSync(said, 'utf8')]
  saying('one')
  const first = runBundle(bundle, cache)
  expect(first.fromCache).toBe(false)
  await first.keep()
  rmSync(said)
  return { bundle, cache, saying, run }
}

test('a bundle runs from its cache, until it changes, even to one of the same length', async () => {
  const { saying, run } = await cachedBundle()
  expect(run()).toEqual([true, 'one'])
  saying('two')
  expect(run()).toEqual([false, 'two'])
})

test('a cache that is cut short or damaged is not used', async () => {
  const { cache, run } = await cachedBundle()
  const whole = readFileSync(cache)
  const flipped = whole.map((byte, index) => (index === whole.length - 9 ? ~byte : byte))
  for (const damaged of [whole.subarray(0, 5), whole.subarray(0, -1), flipped]) {
    writeFileSync(cache, damaged)
    expect(run()).toEqual([false, 'one'])
  }
})

test('another user’s cache is not used', async () => {
  const { cache, run } = await cachedBundle()
  const other = statSync(cache).uid + 1
  vi.stubGlobal('process', Object.assign(Object.create(process), { getuid: () => other }))
  onTestFinished(() => vi.unstubAllGlobals())
  expect(run()).toEqual([false, 'one'])
})

test('where files have no owner, only one in the user’s home folder is used', async () => {
  const { cache, run } = await cachedBundle()
  vi.stubGlobal('process', Object.assign(Object.create(process), { getuid: undefined }))
  onTestFinished(() => void vi.unstubAllGlobals().unstubAllEnvs())
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, path.dirname(cache))
  expect(run()).toEqual([true, 'one'])
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, cache.slice(0, -1))
  expect(run()).toEqual([false, 'one'])
})

test('a cache that cannot be written does no harm', async () => {
  const { bundle } = await cachedBundle()
  await expect(runBundle(bundle, path.join(bundle, 'cache')).keep()).resolves.toBeUndefined()
})
