import { existsSync, mkdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { printCatalogue } from '../../main/course/catalogue'
import { ensureDebianPackages } from '../../scripts/setup/debian.mjs'
import { workbench } from '../end-to-end/workbench'
import { resultOf } from '../support/cli'
import { openVirtualDisplay } from '../support/display'
import { callOverIpc } from '../support/ipc'
import { artifact, dpkgIn, output } from './installers'
import { createLab, type Lab } from './lab'
import { course, testAsALearner } from './learner'
import { renderersOf } from './processes'
import { openWindow } from './window'

let lab: Lab
const at = (file: string) => path.join(lab.place, file)
const inApp = (file: string) => at(`opt/scala-type-tutor/${file}`)
const profile = 'etc/apparmor.d/scala-type-tutor'

beforeAll(async () => {
  lab = await createLab()
  // As on Ubuntu 24.04.
  mkdirSync(at('etc/apparmor.d/abi'), { recursive: true })
  writeFileSync(at('etc/apparmor.d/abi/4.0'), '')
  dpkgIn(lab.place, '--install', artifact(/\.deb$/))
})
afterAll(() => lab?.remove())

testAsALearner(() => ({
  lab,
  executable: inApp('scala-type-tutor'),
  typetutor: at('usr/bin/typetutor'),
}))

test('every lesson reads with no Java at all', async () => {
  const hidden = [inApp('resources/toolchain/java')]
  const env = { TYPETUTOR_HOME: path.join(lab.home, 'new') }
  const { page, close } = await openWindow(lab, inApp('scala-type-tutor'), { hidden, env })
  onTestFinished(close)
  await page.evaluate(() => (location.hash = '#/lesson/function-variance'))
  await workbench(page, 'Example 1').root.scrollIntoViewIfNeeded()
  await page.locator('.status:is([data-state=accepted], [data-state=rejected])').first().waitFor()

  const snippet = { code: 'val unseen = 1', scala: '3' }
  expect(await callOverIpc(page, 'check', { snippet })).toMatchObject({ outcome: 'crashed' })
  const calls = course.entries.flatMap(({ id, scala }) => scala.flatMap((v) => callsOf(id, v)))
  expect(calls.length).toBeGreaterThan(1000)
  expect(await page.evaluate(unanswered, JSON.stringify(calls))).toEqual([])
})

test('its catalogue is that of its lessons', () => {
  const shipped = readFileSync(inApp('resources/catalogue.json'), 'utf8')
  expect(shipped).toBe(printCatalogue(inApp('resources/lessons')))
})

/** What a lesson's page asks before anything is edited. */
function callsOf(lesson: string, scala: string) {
  const { samples, exercise } = course.edition(lesson, scala)
  const blocks = samples.map(({ block }) => block)
  const snippets = blocks.flatMap(({ snippet, counterparts = [] }) => [snippet, ...counterparts])
  return [
    ...[...snippets, exercise.starter].map((snippet) => ['check', { snippet, unedited: true }]),
    ...blocks
      .filter(({ asks }) => asks === 'prints')
      .map(({ id, choices }) => ['predict', { lesson, scala, prediction: id, choice: choices[0] }]),
  ]
}

/** Runs in the page, with one listener for all the calls. */
async function unanswered(calls: string) {
  const waiting = new Map()
  window.tutorIpc.listen((message) => waiting.get(message.id)?.(message))
  const failed = []
  for (const [index, [name, input]] of JSON.parse(calls).entries()) {
    const id = -1000 - index
    const { output } = await new Promise((resolve) => {
      waiting.set(id, resolve)
      window.tutorIpc.send({ kind: 'call', id, name, input })
    })
    if (!output?.answer && !/accepted|rejected/.test(output?.outcome)) failed.push(input)
  }
  return failed
}

test('with no cache, its own Java proves lessons with Java code, Mockito, Slick and JSON', async () => {
  const lessons = ['varargs-ambiguity', 'reading-a-query-type', 'matching-a-json-result']
  const { stdout, stderr, status } = await lab.run(
    at('usr/bin/typetutor'),
    ['verify', ...lessons],
    {
      hidden: [inApp('resources/cache')],
      env: { TYPETUTOR_HOME: path.join(lab.home, 'uncached') },
    },
  )
  expect(stdout.match(/^✓/gm) ?? [], stdout + stderr).toHaveLength(lessons.length)
  expect(status).toBe(0)
})

test('typetutor alone opens the window', async () => {
  const display = await openVirtualDisplay()
  onTestFinished(display.close)
  const app = lab.start(at('usr/bin/typetutor'), [], { env: display.env })
  const ended = resultOf(app)
  onTestFinished(() => void app.kill())
  await expect.poll(() => renderersOf(app.pid)).not.toEqual([])
  app.kill()
  expect(await ended).toMatchObject({ status: 0, stdout: '' })
})

test('its dependencies can be met, and bring every library that it loads', () => {
  const deb = artifact(/\.deb$/)
  expect(output('apt-get', 'install', '--simulate', deb)).toContain('Inst scala-type-tutor')
  const depends = output('dpkg-deb', '--field', deb, 'Depends').match(/(?<=^|[,|] )[\w+.-]+/g)
  const weaker = ['recommends', 'suggests', 'conflicts', 'breaks', 'replaces', 'enhances']
  const only = weaker.map((relation) => `--no-${relation}`)
  const brought = output('apt-cache', 'depends', '--recurse', ...only, ...depends).split('\n')

  const java = ['bin/java', 'lib/server/libjvm.so'].map((f) => `resources/toolchain/java/${f}`)
  const loaded = output('ldd', ...['scala-type-tutor', ...java].map(inApp))
  expect(loaded).not.toContain('not found')
  const libraries = [...loaded.matchAll(/=> (\/.*) \(/g)]
    .map(([, file]) => realpathSync(file))
    .filter((file) => !file.startsWith(lab.place))
  const patterns = libraries.map((file) => `*/${file.split('/').slice(-2).join('/')}`)
  const owners = output('dpkg-query', '--search', ...patterns).match(/^[^:]+/gm)
  expect(owners.filter((owner) => !brought.includes(owner))).toEqual([])
})

test('the desktop entry and the AppArmor profile name the executable', async () => {
  await ensureDebianPackages(['desktop-file-utils'])
  const entry = at('usr/share/applications/scala-type-tutor.desktop')
  expect(output('desktop-file-validate', entry)).toBe('')
  const [, executable] = /^Exec=(.*)/m.exec(readFileSync(entry, 'utf8'))
  expect(at(executable)).toBe(inApp('scala-type-tutor'))
  expect(readFileSync(at(profile), 'utf8')).toContain(
    `"${executable}" flags=(unconfined) {\n  userns,`,
  )
  expect(statSync(inApp('chrome-sandbox'))).toMatchObject({ uid: 0, mode: 0o104755 })
})

test('its fuses are set, and its licences cover Electron, Java, the jars and the fonts', async () => {
  const [off, on] = [...'01'].map((digit) => digit.charCodeAt(0))
  expect(await getCurrentFuseWire(inApp('scala-type-tutor'))).toMatchObject({
    [FuseV1Options.RunAsNode]: on,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
    [FuseV1Options.EnableNodeCliInspectArguments]: off,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: on,
    [FuseV1Options.OnlyLoadAppFromAsar]: on,
    [FuseV1Options.GrantFileProtocolExtraPrivileges]: off,
  })
  const licences = readFileSync(inApp('resources/licences.txt'), 'utf8')
  for (const words of ['  electron ', '"CLASSPATH" EXCEPTION', '  slick_', 'SIL OPEN FONT'])
    expect(licences.includes(words), words).toBe(true)
  expect(existsSync(inApp('LICENSES.chromium.html'))).toBe(true)
})

test('removing it leaves only the learner’s work', () => {
  dpkgIn(lab.place, '--purge', 'scala-type-tutor')
  expect([at('opt'), at('usr'), at(profile)].filter(existsSync)).toEqual([])
  expect(existsSync(path.join(lab.home, '.local/share/scala-type-tutor'))).toBe(true)
})
