import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { ensureDebianPackages } from '../../scripts/setup/debian.mjs'
import { inProject, run } from '../../scripts/setup/project.mjs'
import { course } from '../end-to-end/titles'
import { firstRelease } from '../progress/samples'
import { temporaryFolder } from '../support/folders'
import { awkwardFolder, installUnderWine, onWindows } from './wine'

let windows
beforeAll(async () => void (windows = await installUnderWine()))
afterAll(() => windows?.close())

const scala = '2.13'
const place = { lesson: 'covariance', scala }
const storedIn = (home) =>
  JSON.parse(readFileSync(path.join(home, 'profiles/default.json'), 'utf8'))

test('the doctor finds all three compilers working, and names no folder and no learner', async () => {
  const home = awkwardFolder({
    'profiles/default.json': '{"format":1,"learner":{"id":"1","name":"Ada King"},"lessons":{}}',
  })
  const { status, stdout } = await windows.tutor(['doctor'], { home })
  expect(stdout).toMatch(/Windows_NT[^]*ok +Scala 2\.12[^]*ok +Scala 2\.13[^]*ok +Scala 3/)
  expect(stdout).toContain(
    '<temporary folder> is outside the home folder, with spaces, with letters outside ASCII',
  )
  expect(stdout).not.toMatch(/Ada|Zoë|Programme/)
  expect(status).toBe(0)
})

test('typetutor.cmd checks a file from Notepad, and passes its text and its status on', async () => {
  const cwd = awkwardFolder()
  const code = '\uFEFFclass Boîte[A]\r\nval 箱: Boîte[Any] = new Boîte[Int]\r\n'
  writeFileSync(path.join(cwd, 'Übung 1.scala'), Buffer.from(code, 'utf16le'))
  const script = onWindows(path.join(windows.app, 'typetutor.cmd'))
  const { status, stdout, stderr } = await windows.start(
    ['cmd', '/c', 'call', script, 'check', 'Übung 1.scala', '--explain', '--scala', scala],
    { cwd },
  ).ended
  expect(stdout + stderr).toMatch(/Übung 1\.scala:2[^]*✗ Boîte\[Int\] <: Boîte\[Any\]/)
  expect(status).toBe(1)
})

test('run takes input and arguments, works in the current folder, and ends', async () => {
  const program = `@main def greet(word: String) =
  println(s"$word, \${scala.io.StdIn.readLine()} ✓")
  java.io.FileWriter("notes.txt").close()`
  const cwd = awkwardFolder({ 'Greet.scala': program })
  const ran = await windows.tutor(['run', 'Greet.scala', '--arg=Привет'], { cwd, input: 'Zoë\r\n' })
  expect(ran).toMatchObject({ status: 0, stdout: 'Привет, Zoë ✓\n' })
  expect(existsSync(path.join(cwd, 'notes.txt'))).toBe(true)
  expect(await windows.programs()).not.toContain('java.exe')
  expect(readdirSync(windows.temporary).filter((name) => name.startsWith('typetutor'))).toEqual([])
})

test('grade passes a solution and fails a starter, whatever the line ends', async () => {
  const { solution, starter } = course.exercise(place.lesson, scala)
  const cwd = awkwardFolder({
    'a.scala': solution.code.replaceAll('\n', '\r\n'),
    'b.scala': starter.code,
  })
  const graded = await windows.tutor(
    ['grade', place.lesson, 'a.scala', 'b.scala', '--scala', scala, '--json'],
    { cwd },
  )
  expect(graded.json()).toMatchObject([{ passed: true }, { passed: false }])
})

test('a project is checked together', async () => {
  const cwd = awkwardFolder({
    'mon projet/src/Artículo.scala': 'package shop\r\ncase class Item(price: Int)',
    'mon projet/src/Till.scala':
      'package shop\r\nobject Till { def total(item: Item) = item.prise }',
  })
  const lines = (
    await windows.tutor(['check', 'mon projet', '--scala', scala, '--json'], { cwd })
  ).json()
  expect(lines).toMatchObject([
    { diagnostics: [] },
    { outcome: 'rejected', diagnostics: [{ line: 2, cause: 'misspelt-member' }] },
  ])
})

test('a pack is made, proved, installed, updated and removed', async () => {
  const options = { home: awkwardFolder(), cwd: awkwardFolder() }
  const pack = async (...args) =>
    expect(await windows.tutor(['pack', ...args], options)).toMatchObject({ status: 0 })
  await pack('new', 'club')
  const lesson = path.join(options.cwd, 'club/basics/mixed-list/lesson.md')
  writeFileSync(
    lesson,
    readFileSync(lesson, 'utf8').replace('[3, 2.13]', '[2.13]').replaceAll('\n', '\r\n'),
  )
  await pack('bundle', 'club')
  await pack('install', 'club-1.0.typepack')
  await pack('update', 'club-1.0.typepack')
  expect((await windows.tutor(['lessons'], options)).stdout).toContain('club.mixed-list')
  await pack('remove', 'club')
  expect(readdirSync(path.join(options.home, 'packs'))).toEqual([])
})

test('an export of the first release’s profile opens on another computer', async () => {
  const cwd = awkwardFolder()
  const home = awkwardFolder({ 'profiles/default.json': firstRelease })
  const other = awkwardFolder()
  const [{ file }] = (
    await windows.tutor(['profile', 'export', '--name', 'CON: 李?', '--json'], { home, cwd })
  ).json()
  const [{ key }] = (
    await windows.tutor(['profile', 'import', file, '--json'], { home: other, cwd })
  ).json()
  const imported = JSON.parse(readFileSync(path.join(other, 'profiles', `${key}.json`), 'utf8'))
  expect(imported.lessons).toEqual(JSON.parse(firstRelease).lessons)
})

test('a class meets in a folder, which may be gone for a while', async () => {
  const cwd = awkwardFolder()
  const teacher = { cwd, home: awkwardFolder() }
  const learner = { cwd, home: awkwardFolder({ 'profiles/default.json': firstRelease }) }
  const folder = path.join(cwd, 'Klasse 7ü')
  await windows.tutor(
    ['assignment', 'create', place.lesson, '--title', 'Woche 1', '-o', 'w.json'],
    teacher,
  )
  await windows.tutor(
    ['class', 'new', 'Klasse 7ü', '--title', 'Scala', '--assignment', 'w.json'],
    teacher,
  )
  expect(
    await windows.tutor(['class', 'join', onWindows(folder), '--name', '李 Zoë'], learner),
  ).toMatchObject({ status: 0, stderr: '' })
  expect(Object.values(storedIn(learner.home).assignments)).toContainEqual(
    expect.objectContaining({ title: 'Woche 1' }),
  )
  renameSync(folder, `${folder}2`)
  expect(await windows.tutor(['class', 'send'], learner)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not there'),
  })
  renameSync(`${folder}2`, folder)
  expect((await windows.tutor(['class', 'send'], learner)).status).toBe(0)
  const lines = (await windows.tutor(['report', 'Klasse 7ü', '--json'], teacher)).json()
  expect(lines.find(({ kind }) => kind === 'learner').work.length).toBeGreaterThan(0)
})

test('two copies save one profile in turns, and Ctrl-C saves the last keystroke', async () => {
  const home = awkwardFolder()
  const copies = [await windows.serve(home), await windows.serve(home)]
  const lessons = course.entries.slice(0, 20).map(({ id }) => id)
  for (const [index, lesson] of lessons.entries()) {
    await copies[index % 2].call('saveDraft', { lesson, scala, code: `// ${lesson} ✓` })
    await new Promise((resolve) => setTimeout(resolve, index < 18 ? 100 : 0))
  }
  // Wine turns this signal into Windows' Ctrl-C.
  for (const { child } of copies) child.kill('SIGINT')
  expect(await Promise.all(copies.map(({ ended }) => ended))).toMatchObject([
    { status: 0 },
    { status: 0 },
  ])
  const stored = storedIn(home).lessons
  expect(lessons.map((lesson) => stored[lesson]?.drafts[scala].code)).toEqual(
    lessons.map((lesson) => `// ${lesson} ✓`),
  )
  expect(
    readdirSync(path.join(home, 'profiles')).filter((name) => /lock|writing/.test(name)),
  ).toEqual([])
})

test('Stop ends a program, and the app makes class-data archives that fit this computer', async () => {
  // Java cannot name an archive whose path has letters outside the code page.
  const home = path.join(temporaryFolder(), 'Zoë Müller')
  mkdirSync(home)
  // And it records a jar's classes only under a plain path, which the app's own folder lacks.
  windows.useTemporary(temporaryFolder())
  onTestFinished(() => windows.useTemporary(windows.temporary))
  const archives = () =>
    readdirSync(home, { recursive: true })
      .filter((name) => name.endsWith('.jsa'))
      .map((name) => path.join(home, name))
  const first = await windows.serve(home)
  const snippet = { scala, code: 'println("started")\nwhile (true) {}' }
  expect(await first.call('run', { snippet }, (_text, stop) => stop())).toMatchObject({
    outcome: 'stopped',
    reason: expect.not.stringContaining('seconds'),
  })
  await expect.poll(() => archives().length, { timeout: 240_000 }).toBe(2)
  const asked = {
    scala,
    code: 'print(System.getProperty("java.vm.info") + java.lang.management.ManagementFactory.getRuntimeMXBean.getInputArguments)',
  }
  await first.call('run', { snippet: asked })
  expect((await first.call('run', { snippet: asked })).output).toMatch(
    /sharing.*SharedArchiveFile=.*runner/is,
  )
  first.child.kill('SIGINT')
  await first.ended
  expect(await windows.programs()).not.toContain('java.exe')

  // A jar with another time, as after an installation, makes the JVM refuse the compiler's archive.
  const made = () =>
    archives()
      .sort()
      .map((file) => existsSync(file) && statSync(file).mtimeMs)
  const [compiler, runner] = made()
  const jars = path.join(windows.app, 'resources/toolchain')
  utimesSync(
    path.join(
      jars,
      readdirSync(jars).find((name) => name.startsWith('scala-compiler-2.13')),
    ),
    1e9,
    1e9,
  )
  const second = await windows.serve(home)
  expect(await second.call('check', { snippet: { scala, code: 'val a = 1' } })).toMatchObject({
    outcome: 'accepted',
  })
  await expect
    .poll(() => made().length === 2 && made()[0] > compiler, { timeout: 240_000 })
    .toBe(true)
  expect(made()[1]).toBe(runner)
}, 900_000)

test('the installer makes a folder of its own inside the one that it is given', async () => {
  await ensureDebianPackages(['nsis'])
  const cwd = awkwardFolder({
    'trial.nsi': `Target amd64-unicode
!define APP_FILENAME "Scala Type Tutor"
!include "${inProject('scripts/package/files/installer.nsh')}"
OutFile trial.exe
RequestExecutionLevel user
SilentInstall silent
Function .onInit
  !insertmacro customInit
FunctionEnd
Section
  CreateDirectory "$INSTDIR"
SectionEnd`,
  })
  await run('makensis', ['-V1', 'trial.nsi'], { cwd, env: { ...process.env, LC_ALL: 'C.UTF-8' } })
  const target = path.join(path.dirname(cwd), 'Tools')
  await windows.start(['trial.exe', '/S', `/D=${onWindows(target)}`], { cwd }).ended
  expect(readdirSync(target)).toEqual(['Scala Type Tutor'])
})
