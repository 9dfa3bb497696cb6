import { existsSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseBundle, writeBundle } from '../../main/classroom/packs/bundle'
import { filesInFolder, writeFiles } from '../../main/classroom/packs/files'
import { provePack } from '../../main/classroom/packs/proving'
import { idFrom, scaffold } from '../../main/classroom/packs/scaffold'
import { PackStore } from '../../main/classroom/packs/store'
import { loadCourse } from '../../main/course'
import { inProject } from '../../scripts/setup/project.mjs'
import { runCli } from '../support/cli'
import { temporaryFolder } from '../support/folders'
import { typechecker } from '../support/typechecker'

const course = loadCourse(inProject('lessons'))
const lessonFile = 'basics/mixed-list/lesson.md'

/** The scaffold, with every `old` in its paths and texts replaced. */
function sample(...changes: [string, string][]) {
  const changed = (text: string) =>
    changes.reduce((all, [old, to]) => all.replaceAll(old, to), text)
  const files = scaffold('club', 'Type club', inProject('docs'))
  return new Map([...files].map(([name, text]) => [changed(name), changed(text)]))
}

function packStore(home = temporaryFolder()) {
  const packs = new PackStore(home, () => {})
  const install = async (files) => {
    const offer = await packs.offer(files, 'club.typepack')
    packs.install(files, offer.pack)
    return offer
  }
  return { home, packs, install }
}

describe('proving', () => {
  test('a new pack passes as it stands', async () => {
    const proof = await provePack(sample(), { typechecker, course })
    expect(proof).toMatchObject({
      passed: true,
      problems: [],
      pack: { id: 'club', version: '1.0' },
    })
  })

  test.each([
    ['required: Int', 'required: Long', lessonFile, 24],
    ['term:element-type', 'term:nowhere', lessonFile, 17],
    ['version: 1.0', 'version: new', 'pack.yaml', 4],
    ['  - basics', '  - other', 'course.yaml', 4],
  ])('"%s" made "%s" is a problem at its file and line', async (old, to, file, line) => {
    const { passed, problems } = await provePack(sample([old, to]), { typechecker, course })
    expect(passed).toBe(false)
    expect(problems).toContainEqual(expect.objectContaining({ file, line }))
  })
})

describe('an installed pack', () => {
  test("may reuse the course's ids, and its links find its own first", async () => {
    const { packs, install } = packStore()
    const links =
      '[own](lesson:function-variance) [theirs](lesson:contravariance) [t](term:subtype)'
    await install(
      sample(['mixed-list', 'function-variance'], ['basics', 'variance'], ['One of these', links]),
    )
    const whole = packs.addTo(course)
    const page = whole.page('club.function-variance')
    const targets = JSON.stringify(page).match(/(?<=href=\\")[^\\]+/g)
    expect(targets).toEqual([
      'lesson:club.function-variance',
      'lesson:contravariance',
      'term:subtype',
      'term:club.element-type',
    ])
    expect(page.chapter).toBe('club.variance')
    expect(whole.page('function-variance').title).toBe(course.page('function-variance').title)
    expect(whole.outline().glossary).toContainEqual(
      expect.objectContaining({ id: 'club.element-type', lesson: 'club.function-variance' }),
    )
  })

  test('is replaced whole by an update, which says what changes', async () => {
    const { home, packs, install } = packStore()
    await install(sample(['version: 1.0', 'version: 1.10']))
    const { warnings } = await install(
      sample(['version: 1.0', 'version: 1.9'], ['mixed-list', 'renamed'], ['# author', 'author']),
    )
    expect(warnings).toEqual([
      expect.stringContaining('holds Scala code'),
      'Version 1.9 is older than the installed 1.10.',
      expect.stringContaining('two packs with the same id'),
      expect.stringContaining('club.mixed-list'),
    ])
    expect(packs.list()).toMatchObject([{ version: '1.9', lessons: [{ id: 'club.renamed' }] }])
    expect(readdirSync(path.join(home, 'packs'))).toEqual(['club'])
  })

  test('outlasts a malformed update, and one that was cut short', async () => {
    const { home, packs, install } = packStore()
    await install(sample())
    await expect(install(sample([':::\n', '\n']))).rejects.toThrow(`${lessonFile}:16: `)
    renameSync(path.join(home, 'packs/club'), path.join(home, 'packs/club.replaced'))
    expect(packs.addTo(course).has('club.mixed-list')).toBe(true)
    await install(sample())
    expect(readdirSync(path.join(home, 'packs'))).toEqual(['club'])
  })

  test('cannot have two lessons with one id', async () => {
    const files = sample(['  - basics', '  - basics\n  - more'])
    for (const [name, text] of sample())
      if (name.startsWith('basics/')) files.set(name.replace('basics', 'more'), text)
    await expect(packStore().install(files)).rejects.toThrow(
      `${lessonFile}:1: ${path.join('more', 'mixed-list')} has the same id.`,
    )
  })

  test('harms nothing else when damaged, and can be removed', async () => {
    const { home, packs, install } = packStore()
    await install(sample())
    writeFileSync(path.join(home, 'packs/club/pack.yaml'), 'id: [')
    const whole = packs.addTo(course)
    expect(whole.entries).toHaveLength(course.entries.length)
    expect(whole.notices()).toEqual([expect.stringContaining('pack.yaml:1')])
    expect(() => packs.remove('..')).toThrow('No pack ".." is installed.')
    packs.remove('club')
    expect(packs.list()).toEqual([])
  })
})

describe('a bundle', () => {
  const holding = (name: string, text = '') => writeBundle(sample().set(name, text))

  test.each([
    '../out.md',
    'a/../../out.md',
    '/out.md',
    'C:/out.md',
    'a\\..\\..\\out.md',
    'a.md:stream.md',
    'nul.md',
    'a./b.md',
    'a\0.md',
    'run.sh',
    'a/b/c/d/e/f/g.md',
    'PACK.yaml',
    'Basics/x.md',
    'pack.yaml/x.md',
  ])('that holds %j is refused', (name) => {
    expect(() => parseBundle(holding(name), 'p')).toThrow(/^Cannot use p: .*"/)
  })

  test('is refused past its limits, from a newer release, or cut short', () => {
    const many = (count: number, text: string) =>
      writeBundle(
        new Map([...sample(), ...Array.from({ length: count }, (_, n) => [`${n}.md`, text])]),
      )
    expect(() => parseBundle(many(5000, ''), 'p')).toThrow('more than 5,000 files')
    expect(() => parseBundle(many(10, 'x'.repeat(1e6)), 'p')).toThrow('more than 10,000,000 bytes')
    const text = writeBundle(sample())
    expect(() => parseBundle(text.replace('"format": 1', '"format": 2'), 'p')).toThrow('newer')
    expect(() => parseBundle(text.slice(0, -9), 'p')).toThrow('cut short')
  })

  test('keeps any path that it accepts inside the folder, on any system', () => {
    const piece = fc.constantFrom('a', 'é', '..', '.', '/', '\\', ':', ' ', 'con', '.md', '\n', '~')
    const name = fc.array(piece, { maxLength: 6 }).map((pieces) => `${pieces.join('')}.md`)
    let accepted = 0
    fc.assert(
      fc.property(name, (file) => {
        const files = [
          { path: 'pack.yaml', text: '' },
          { path: file, text: '' },
        ]
        try {
          parseBundle(JSON.stringify({ kind: 'typetutor-pack', format: 1, files }), 'p')
        } catch (error) {
          return void expect(error.message).toMatch(/^Cannot use p: /)
        }
        accepted++
        expect(path.posix.resolve('/pack', file)).toBe(`/pack/${file}`)
        expect(path.win32.resolve('C:\\pack', file)).toBe(`C:\\pack\\${file.replaceAll('/', '\\')}`)
      }),
      { seed: 9, numRuns: 2000 },
    )
    expect(accepted).toBeGreaterThan(50)
  })

  test('is the same from files saved as UTF-16 with CRLF, beside hidden and foreign ones', () => {
    const saved = [...sample()].map(([name, text]) => [
      name,
      Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    ])
    const folder = temporaryFolder({ ...Object.fromEntries(saved), '.git/a.md': '', 'a.png': '\0' })
    expect(writeBundle(filesInFolder(folder))).toBe(writeBundle(sample()))
  })
})

test('an id is made from a title where it can be', () => {
  expect(idFrom('Génériques, 2e année')).toBe('generiques-2e-annee')
  expect(() => idFrom('型')).toThrow('so give one')
})

test('the command line makes, bundles, installs, updates and removes a pack', async () => {
  const home = temporaryFolder()
  const work = temporaryFolder()
  const folder = path.join(work, 'Type club é')
  const file = path.join(work, 'club.typepack')
  const pack = (...args: string[]) => runCli(['pack', ...args], { home })

  expect(await pack('new', folder)).toMatchObject({ status: 0 })
  expect(await pack('bundle', folder, '-o', file)).toMatchObject({ status: 0 })
  const installed = await pack('install', file)
  expect(installed.stderr).toContain('A pack holds Scala code')
  expect(installed.stdout).toBe('Installed type-club-e 1.0, "Type club é" (1 lesson).\n')
  expect((await pack('update', file)).stdout).toContain('in place of version 1.0')
  expect((await runCli(['lessons'], { home })).stdout).toContain('type-club-e.mixed-list')
  expect(await pack('remove', 'type-club-e')).toMatchObject({ status: 0 })

  expect(await pack('install')).toMatchObject({ status: 2 })

  const broken = path.join(work, 'broken')
  writeFiles(sample(['version: 1.0', 'version: new']), broken)
  const refused = await pack('bundle', broken, '-o', `${file}2`)
  expect(refused).toMatchObject({ status: 1, stdout: expect.stringContaining('pack.yaml:4: ') })
  expect(existsSync(`${file}2`)).toBe(false)
})
