import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { runCli, startCli } from '../support/cli'
import { temporaryFolder } from '../support/folders'

const mismatch = 'val a = 1\nval b: Int = "é"\n'

describe('check', () => {
  test('answers for each file in order, and leaves the data folder alone', async () => {
    const home = temporaryFolder()
    const cwd = temporaryFolder({
      'good.sc': 'val a = 1',
      'bad.sc': mismatch,
      'from Notepad.sc': Buffer.from(`\uFEFF${mismatch.replaceAll('\n', '\r\n')}`, 'utf16le'),
    })
    const files = ['good.sc', 'missing.sc', 'bad.sc', 'from Notepad.sc']
    const { status, json } = await runCli(['check', ...files, '--scala', '2.13', '--json'], {
      cwd,
      home,
    })

    const [good, missing, bad, fromNotepad] = json()
    expect(json().map(({ file, scala }) => [file, scala])).toEqual(
      files.map((file) => [file, '2.13.18']),
    )
    expect(good).toMatchObject({ outcome: 'accepted', diagnostics: [], ms: expect.any(Number) })
    expect(missing).toMatchObject({
      outcome: 'refused',
      reason: expect.stringContaining('no such file'),
    })
    expect(bad).toMatchObject({
      outcome: 'rejected',
      diagnostics: [{ severity: 'error', line: 2, column: 14, lessons: expect.any(Array) }],
      explanations: expect.any(Array),
    })
    expect(fromNotepad.diagnostics).toEqual(bad.diagnostics)
    expect(status).toBe(2)
    expect(readdirSync(home)).toEqual([])
  })

  test('shows a person the line, without its control characters', async () => {
    const cwd = temporaryFolder({ 'a.sc': 'val b: Int = "two" // \x1b[2J' })
    const { status, stdout } = await runCli(['check', 'a.sc'], { cwd })
    expect(stdout).toMatch(/^a\.sc:1:14: error: Found/)
    expect(stdout).toContain('1 | val b: Int = "two" // ␛[2J')
    expect(stdout).toContain('a.sc: rejected by Scala 3.9.0, with 1 error.')
    expect(stdout).not.toContain('\x1b')
    expect(status).toBe(1)
  })

  test('prints only what went wrong, unless it is asked to explain', async () => {
    const cwd = temporaryFolder({
      'a.sc': [
        'class Box[A](val content: A)',
        'val sizes = for (n <- List(1, 2)) yield n match { case 1 => "one"; case _ => "more" }',
        'val words = new Box("a")',
        'val things: Box[Any] = words',
        'val n: Int = "one"',
        'println(totl)',
        'println(totl + 1)',
      ].join('\n'),
    })
    const check = async (...flags) =>
      (await runCli(['check', 'a.sc', '--scala', '2.13', ...flags], { cwd })).stdout
    const terse = await check()
    expect(terse.match(/^\S+ \w+/gm)).toEqual([
      'a.sc:4:24: error',
      'a.sc:5:14: error',
      'a.sc:6:9: error',
      'a.sc: rejected',
    ])
    expect(terse).toContain('1 | class Box[A](val content: A)\n    |           - With no sign')
    expect(terse).toContain('✗ Box[String] <: Box[Any]')
    expect(terse).toContain('  Follows from it: a.sc:7:9: not found: value totl\n')
    const full = await check('--explain')
    for (const part of [
      'String <: Int',
      'n match\n',
      'how the compiler read it',
      '7 | println(totl + 1)',
    ]) {
      expect(full).toContain(part)
      expect(terse).not.toContain(part)
    }
  })

  test('adds proved fixes only if it is asked to, and changes no file', async () => {
    const code = 'class Cell[+T](var item: T)\nval c: Cell[AnyVal] = new Cell[Int](1)\n'
    const file = `${temporaryFolder({ 'a.scala': code })}/a.scala`
    const check = (...flags: string[]) => runCli(['check', file, '--scala', '2.13', ...flags])
    const json = await check('--fixes', '--json')
    expect(json.status).toBe(1)
    expect(JSON.parse(json.stdout).diagnostics[0].fixes[0]).toMatchObject({
      title: 'Make `item` a `val`',
      code: code.replace('var', 'val'),
    })
    expect((await check('--fixes')).stdout).toMatch(
      /Fix: Make `item` a `val`\n.+\n +- class Cell\[\+T\]\(var item: T\)\n +\+ class Cell\[\+T\]\(val item: T\)\n/,
    )
    expect((await check('--json')).stdout).not.toContain('"fixes"')
    expect(readFileSync(file, 'utf8')).toBe(code)
  })

  test('passes options and libraries on, and a warning is no failure', async () => {
    const cwd = temporaryFolder({
      'a.sc': 'val empty = shapeless.HNil\nval wide: Long = empty.hashCode',
    })
    const flags = [
      '--scala',
      '2.13',
      '--option=-Wnumeric-widen',
      '--library',
      'shapeless',
      '--json',
    ]
    const { status, json } = await runCli(['check', 'a.sc', ...flags], { cwd })
    expect(json()).toMatchObject([
      { outcome: 'accepted', diagnostics: [{ severity: 'warning', line: 2 }] },
    ])
    expect(status).toBe(0)
  })
})

describe('run', () => {
  const files = {
    'prints.sc': 'println(6 * 7)',
    'throws.sc': 'println("before")\nsys.error("oops")',
    'bad.sc': mismatch,
    'İ 課 $x.SCALA':
      'println("é € 😀 " + "title".toUpperCase + f" ${1.5}%.1f " + "é".getBytes.length)',
  }

  test('reports how each program ended, whatever the locale', async () => {
    const args = ['run', ...Object.keys(files), '--scala', '2.12', '--json']
    const env = { LC_ALL: 'C', JAVA_TOOL_OPTIONS: '-Duser.language=tr -Dfile.encoding=ISO-8859-9' }
    const { status, json } = await runCli(args, { cwd: temporaryFolder(files), env })
    expect(json()).toMatchObject([
      { file: 'prints.sc', outcome: 'finished', output: '42\n' },
      { outcome: 'threw', output: 'before\n', reason: expect.stringContaining('oops') },
      { outcome: 'rejected', output: '' },
      { file: 'İ 課 $x.SCALA', outcome: 'finished', output: 'é € 😀 TITLE 1.5 2\n' },
    ])
    expect(status).toBe(1)
  })

  test('passes on arguments, piped input and the folder, and prints values beside the lines', async () => {
    const code = [
      'val name = scala.io.StdIn.readLine()',
      'object A { def main(args: Array[String]): Unit = () }',
      'object B { def main(args: Array[String]): Unit = {',
      '  print(args.mkString("|") + scala.io.Source.fromFile("end.txt").mkString)',
      '  args.length',
      '} }',
    ]
    const cwd = temporaryFolder({ 'two.scala': code.join('\n'), 'end.txt': '!' })
    const flags = ['--scala', '2.13', '--values', '--main', 'B', '--arg=-v', '--arg', 'a b']
    const { status, stdout } = await runCli(['run', 'two.scala', ...flags], { cwd, input: 'Zoë\n' })
    expect(stdout.split('\n')).toEqual([
      '-v|a b!',
      '',
      `1 | ${code[0]}  // name: String = "Zoë"`,
      `2 | ${code[1]}`,
      `3 | ${code[2]}`,
      `4 | ${code[3]}`,
      `5 | ${code[4].padEnd(code[0].length)}  // Int = 2`,
      '6 | } }',
      '',
    ])
    expect(status).toBe(0)
  })

  test('prints as the program goes, until Ctrl-C stops it', async () => {
    const cwd = temporaryFolder({ 'a.sc': 'println("started")\nThread.sleep(60000)' })
    const running = startCli(['run', 'a.sc', '--scala', '2.12'], { cwd })
    expect(await running.firstLine()).toBe('started')
    const { stdout, stderr } = await running.interrupt()
    expect(stdout).toBe('started\n')
    expect(stderr).toContain('a.sc: stopped')
  })
})

test.each([
  [['chek'], 'Did you mean check?'],
  [['check'], 'missing required argument'],
  [['check', 'a.sc', '--scala', '2.11'], '2.12, 2.13, 3'],
])('%j is wrong usage', async (args, advice) => {
  const { status, stdout, stderr } = await runCli(args)
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toContain(advice)
})

test('doctor names what is wrong and how to fix it', async () => {
  const home = temporaryFolder({ 'profiles/default.json': '{"format":99}' })
  const { status, json } = await runCli(['doctor', '--json'], { home, env: { JAVA_HOME: home } })
  const findings = Object.fromEntries(json().map((finding) => [finding.name, finding]))
  expect(findings).toMatchObject({
    'Node.js': { ok: true },
    JDK: { ok: false, remedy: expect.stringContaining('Install a JDK') },
    'Scala 3': { ok: false },
    Lessons: { ok: true },
    'Data folder': { ok: true, detail: home },
    Progress: { ok: false, detail: expect.stringContaining('newer release') },
  })
  expect(status).toBe(1)
})

test('doctor does not take a folder of profiles that it cannot read for an empty one', async () => {
  const home = temporaryFolder({ profiles: 'a file in the place of the folder' })
  const { json } = await runCli(['doctor', '--json'], { home, env: { JAVA_HOME: home } })
  expect(json().find(({ name }) => name === 'Progress')).toMatchObject({
    ok: false,
    detail: expect.stringContaining('Cannot read'),
  })
})

test('where there can be no window, the app says so and is served to a browser', async () => {
  const env = { ELECTRON_OVERRIDE_DIST_PATH: temporaryFolder(), DISPLAY: '', WAYLAND_DISPLAY: '' }
  const app = startCli([], { env })
  const response = await app
    .firstLine()
    .then((address) => fetch(address))
    .finally(app.interrupt)
  const { status, stderr } = await app.ended
  expect([response.status, status]).toEqual([200, 0])
  expect(stderr).toContain('runs in browser mode')
})

test('kinds lists those that match, and says so if none does', async () => {
  const { json } = await runCli(['kinds', 'extends-final', '--json'])
  expect(json()).toMatchObject([{ kind: 'extends-final', area: 'inheritance' }])
  expect(await runCli(['kinds', 'no-such'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"no-such"'),
  })
})
