import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createTypechecker } from '../../main/typechecker'
import { limits } from '../../main/typechecker/limits'
import { scalaVersions } from '../../main/typechecker/snippet'
import { endlessOverride, macro } from '../support/hostile-code'
import { changeLimits } from '../support/limits'
import { toolchain } from '../support/typechecker'

const sound = { code: 'val a = 1', scala: '2.13' }

function own(setup = {}) {
  const typechecker = createTypechecker({ toolchain, cacheFolders: [], ...setup })
  onTestFinished(() => typechecker.close())
  return typechecker
}

// every-fault.slow.test.ts has every kind of fault, on every compiler.
test('a compiler that dies is reported, one that idles is released, and checks go on', async () => {
  const typechecker = own()
  const states = []
  typechecker.onStatus(({ state }) => states.push(state))

  expect(await typechecker.check(macro('2.13', 'Runtime.getRuntime.halt(9)'))).toMatchObject({
    outcome: 'crashed',
    reason: 'The compiler ended unexpectedly (status 9).',
  })
  expect(states.splice(0)).toEqual(['starting', 'ready', 'failed'])

  onTestFinished(changeLimits({ idleCompilerMs: 50 }))
  expect((await typechecker.check(sound)).outcome).toBe('accepted')
  await expect.poll(() => states).toEqual(['starting', 'ready', 'stopped'])
  expect((await typechecker.check(sound)).outcome).toBe('accepted')
})

test.each(scalaVersions)(
  'Scala %s leaves out the later phases of a cancelled check',
  async (scala) => {
    onTestFinished(changeLimits({ abandonedCompileMs: limits.compileWallMs }))
    const typechecker = own()
    const states = []
    typechecker.onStatus(({ state }) => states.push(state))
    const controller = new AbortController()
    const endless = typechecker.check(
      { code: endlessOverride, scala },
      { signal: controller.signal },
    )
    await expect.poll(() => states, { interval: 1 }).toEqual(['starting'])
    controller.abort()

    expect((await endless).outcome).toBe('cancelled')
    expect((await typechecker.check({ ...sound, scala })).outcome).toBe('accepted')
    expect(states).toEqual(['starting', 'ready'])
  },
)

test('a missing Java is named, for a check and for a run', async () => {
  const typechecker = own({ toolchain: { ...toolchain, java: 'no-such-java' } })
  const reason = expect.stringContaining('Java was not found as "no-such-java"')
  expect(await typechecker.check(sound)).toMatchObject({ outcome: 'crashed', reason })
  expect(await typechecker.run(sound)).toMatchObject({ outcome: 'refused', reason })
  await expect(typechecker.hover(sound, 4)).rejects.toThrow('Java was not found')
})

test('a Java that cannot even be tried is named at once, each time', async () => {
  const typechecker = own({
    toolchain: { ...toolchain, java: path.join(process.execPath, 'java') },
  })
  typechecker.warm(sound)
  const failed = { outcome: 'crashed', reason: expect.stringMatching(/^Java /) }
  expect([await typechecker.check(sound), await typechecker.check(sound)]).toMatchObject([
    failed,
    failed,
  ])
})

test('the cache answers without a compiler, for that very snippet only, unless it is damaged', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'cache-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const first = await own({ cacheFolders: [folder] }).check(sound, { cache: true })
  expect(first.outcome).toBe('accepted')

  const withoutJava = own({
    toolchain: { ...toolchain, java: 'no-such-java' },
    cacheFolders: [folder],
  })
  const outcome = async (snippet) => (await withoutJava.check(snippet, { cache: true })).outcome
  expect(await withoutJava.check(sound, { cache: true })).toEqual(first)
  for (const change of [
    { code: 'val a = 2' },
    { scala: '3' },
    { options: ['-Xlint'] },
    { libraries: ['scalaz'] },
  ]) {
    expect(await outcome({ ...sound, ...change })).toBe('crashed')
  }

  const stored = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.json'))
  expect(stored).toHaveLength(1)
  writeFileSync(path.join(folder, stored[0]), '{"outcome":')
  expect(await outcome(sound)).toBe('crashed')
})

test('work that arrives after closing starts no JVM', async () => {
  const typechecker = own()
  await typechecker.close()
  const children = () => process.getActiveResourcesInfo().filter((kind) => kind === 'ProcessWrap')
  const before = children().length
  expect((await typechecker.run(sound)).outcome).toBe('stopped')
  expect((await typechecker.check(sound)).outcome).toBe('cancelled')
  expect(children().length).toBeLessThanOrEqual(before)
})
