import { execFileSync, spawn } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  chmodSync,
} from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { ensureElectron } from '../../scripts/setup/fixtures.mjs'
import { inProject, root } from '../../scripts/setup/project.mjs'
import { resultOf } from '../support/cli'
import { openDisplay } from '../support/display'
import { temporaryFolder } from '../support/folders'
import { callOverIpc } from '../support/ipc'
import { output } from './installers'
import { attach } from './window'

const cache = temporaryFolder()

beforeAll(() => {
  // The compilers are stored by a hash of their sources, so those already built serve the copy.
  mkdirSync(path.join(cache, 'scala-type-tutor'))
  symlinkSync(inProject('.toolchain'), path.join(cache, 'scala-type-tutor/toolchain'))
})

function tarball() {
  const folder = temporaryFolder()
  output('npm', 'pack', root, '--pack-destination', folder)
  return path.join(folder, readdirSync(folder)[0])
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const folder = temporaryFolder()
  const files = output('git', '-C', root, 'ls-files', '-z', '-co', '--exclude-standard').split('\0')
  for (const file of files.filter((name) => name && existsSync(inProject(name))))
    cpSync(inProject(file), path.join(folder, file))
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid']
  for (const command of ['init', 'add .', 'commit --no-gpg-sign -m test'])
    output('git', '-C', folder, ...identity, ...command.split(' '))
  return `git+${pathToFileURL(folder)}`
}

/** Stands where Electron is looked for, and starts the real one with a port for the test. */
async function debuggableElectron() {
  const { executable } = await ensureElectron()
  const script = `#!/bin/sh\nexec "${executable}" --remote-debugging-port=0 --disable-gpu "$@"`
  const folder = temporaryFolder({ electron: script })
  chmodSync(path.join(folder, 'electron'), 0o755)
  return folder
}

function versionsIn(lockFile: string) {
  return Object.entries(JSON.parse(readFileSync(lockFile, 'utf8')).packages).map(
    ([place, { version }]) => `${place.split('node_modules/').at(-1)}@${version}`,
  )
}

test.each([
  ['the npm pack tarball, globally', tarball, ['--global'], 'bin'],
  ['a local git URL, into a project', gitUrl, ['--allow-git=all'], 'node_modules/.bin'],
])('installed from %s, it checks a file and opens the app', async (_, source, flags, bin) => {
  const prefix = path.join(temporaryFolder(), 'mes outils é')
  mkdirSync(prefix)
  output('npm', 'install', '--no-audit', '--prefix', prefix, ...flags, source())
  // Root could write in spite of this, so the listing is compared too.
  output('chmod', '-R', 'a-w', prefix)
  onTestFinished(() => void execFileSync('chmod', ['-R', 'u+w', prefix]))
  const listing = () => output('find', prefix, '-printf', '%p %T@\n')
  const before = listing()

  const display = await openDisplay()
  onTestFinished(display.close)
  const env = {
    ...process.env,
    ...display.env,
    XDG_CACHE_HOME: cache,
    TYPETUTOR_HOME: temporaryFolder(),
    ELECTRON_OVERRIDE_DIST_PATH: await debuggableElectron(),
  }
  const cwd = temporaryFolder({ 'Box.scala': 'val size: Int = "three"' })
  const start = (...args: string[]) =>
    spawn(path.join(prefix, bin, 'typetutor'), args, { cwd, env })

  const checked = await resultOf(start('check', 'Box.scala', '--json'))
  expect(checked.json(), checked.stderr).toMatchObject([{ file: 'Box.scala', outcome: 'rejected' }])

  const builds = path.join(cache, 'scala-type-tutor')
  const [build] = readdirSync(builds).filter((name) => name.startsWith('build-'))
  const installed = versionsIn(path.join(builds, build, 'node_modules/.package-lock.json'))
  expect(installed).toContainEqual(expect.stringMatching(/^zod@/))
  expect(installed).not.toContainEqual(expect.stringMatching(/^vitest@/))
  expect(versionsIn(inProject('package-lock.json'))).toEqual(expect.arrayContaining(installed))

  const app = start()
  const ended = resultOf(app)
  onTestFinished(async () => void (app.kill(), await ended))
  const address = await new Promise<string>((resolve, reject) => {
    app.stderr.on('data', (text) => {
      const found = /DevTools listening on (\S+)/.exec(text)
      if (found) resolve(found[1])
    })
    void ended.then(({ stderr }) => reject(new Error(stderr)))
  })
  const { course } = await callOverIpc(await attach(address), 'startup', {})
  expect(course.chapters.length).toBeGreaterThan(10)
  expect(listing()).toBe(before)
})
