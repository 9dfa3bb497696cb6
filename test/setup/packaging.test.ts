import { readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { dataFolder, packagedDataPlace } from '../../main/api/data-folder'
import { describeJar } from '../../scripts/licences/jars.mjs'
import { checkSize } from '../../scripts/package/size'
import { setUpWindow } from '../../scripts/setup/index.mjs'
import { inProject } from '../../scripts/setup/project.mjs'
import { zipSync } from 'fflate'
import { temporaryFolder } from '../support/folders'

test('an installer over 300 MB fails the build', () => {
  expect(checkSize('a.deb', 300_000_000)).toBe('a.deb (300 MB)')
  expect(() => checkSize('a.deb', 300_000_001)).toThrow('a.deb is 301 MB, over the limit of 300 MB')
})

test('the licences name what is bundled, and no tool', async () => {
  await setUpWindow()
  const listed = readFileSync(inProject('dist/licences.txt'), 'utf8').split('====')[0]
  for (const name of ['solid-js', 'lowdb', 'commander', 'jetbrains-mono', 'scala3-compiler'])
    expect(listed).toContain(name)
  expect(listed).not.toMatch(/vitest|esbuild/)
})

test('a jar of unknown licence stops the set-up', async () => {
  const folder = temporaryFolder({ 'novel_3-1.0.jar': zipSync({ 'A.class': new Uint8Array() }) })
  await expect(describeJar(path.join(folder, 'novel_3-1.0.jar'))).rejects.toThrow(
    'Put its licence in scripts/licences/notices/novel.txt',
  )
})

test.each([
  ['linux', 'resources'],
  ['win32', 'resources'],
  ['darwin', 'Tutor.app/Contents/Resources'],
])('on %s, a data folder beside the app makes it portable', (platform, resources) => {
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv('TYPETUTOR_HOME', '')
  const placeIn = (app: string) => packagedDataPlace(path.join(app, resources), platform)
  expect(placeIn(temporaryFolder())).toEqual({ home: dataFolder() })

  const portable = temporaryFolder({ 'tutor-data/README.txt': '' })
  expect(placeIn(portable)).toEqual({ home: path.join(portable, 'tutor-data') })
  vi.stubEnv('TYPETUTOR_HOME', 'chosen')
  expect(placeIn(portable)).toEqual({ home: path.resolve('chosen') })
})
