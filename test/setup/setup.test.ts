import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { checkNode } from '../../main/machine/prerequisites.mjs'
import { matchesLock } from '../../scripts/setup/packages.mjs'
import { inProject } from '../../scripts/setup/project.mjs'
import { hashOf } from '../../scripts/setup/step.mjs'
import { runCli } from '../support/cli'
import { temporaryFolder } from '../support/folders'

test('a missing JDK and a missing Maven are both named, with their remedies', async () => {
  const env = { PATH: temporaryFolder(), JAVA_HOME: undefined }
  const { status, stdout, stderr } = await runCli(['check', 'a.sc'], { env })
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(/javac is not on the PATH\.\s+Install a JDK, 17 or later/)
  expect(stderr).toMatch(/mvn is not on the PATH\.\s+Install Maven/)
})

test('Node is new enough if Vite runs on it', () => {
  const versions = ['18.20.0', '20.18.3', '20.19.0', '22.11.0', '22.12.0', '24.0.0']
  expect(versions.filter((version) => checkNode(version).ok)).toEqual([
    '20.19.0',
    '22.12.0',
    '24.0.0',
  ])
})

describe('packages are installed again', () => {
  const zod = { version: '4.0.0', integrity: 'a' }
  const locked = { '': {}, zod, fsevents: { version: '2.0.0', optional: true } }

  test('when one is missing or differs from the lock file', () => {
    expect(matchesLock(locked, undefined)).toBe(false)
    expect(matchesLock(locked, {})).toBe(false)
    expect(matchesLock(locked, { zod: { ...zod, version: '3.0.0' } })).toBe(false)
  })

  test('but not for want of those of other platforms', () => {
    expect(matchesLock(locked, { zod })).toBe(true)
  })
})

test('the lock file and the copy that npm packs are the same', () => {
  const [lock, copy] = ['package-lock.json', 'scripts/setup/tested-packages.json']
  const same = readFileSync(inProject(lock)).equals(readFileSync(inProject(copy)))
  expect(same, `Copy ${lock} to ${copy}.`).toBe(true)
})

test('a fingerprint follows the contents and names of files', () => {
  const folder = temporaryFolder({ 'a/b.ts': '1' })
  const before = hashOf([folder])
  writeFileSync(`${folder}/a/b.ts`, '1')
  expect(hashOf([folder])).toBe(before)
  writeFileSync(`${folder}/a/b.ts`, '2')
  const edited = hashOf([folder])
  renameSync(`${folder}/a/b.ts`, `${folder}/a/c.ts`)
  expect(new Set([before, edited, hashOf([folder])]).size).toBe(3)
})
