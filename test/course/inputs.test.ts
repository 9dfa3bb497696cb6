import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { faultsInText, readPackFolder } from '../../main/classroom/packs/reading'
import { describeProblem, loadCourse } from '../../main/course'
import { readLesson } from '../../main/course/reading/lesson'
import { inProject } from '../../scripts/setup/project.mjs'
import { temporaryFolder } from '../support/folders'
import { adding, example, miniature, sections, type Changes } from './miniature'

function textsIn(folder: string): Record<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  return Object.fromEntries(
    names
      .filter((name) => path.extname(name))
      .map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]),
  )
}

const mapped = (texts, change) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, change(text, name)]))

describe('a lesson reads the same', () => {
  const texts = textsIn(
    miniature({
      ...adding('Café “au lait” costs €2,\nor less.'),
      'starter.scala': 'class Kennel[A](guest: A) {\n  def guests: List[A] = List(guest)\n}\n',
      ...sections(
        '## Sound: two lines',
        '~~~diff starter',
        '- [A](guest: A) {',
        '-   def',
        '+ [+A](guest: A) {',
        '+   def',
        '~~~',
      ),
    }).folder,
  )
  const read = (files, inner = '') => {
    const folder = path.join(temporaryFolder(files), inner)
    const course = loadCourse(folder)
    const all = [course.outline(), course.problems(), course.edition('kennel')]
    return JSON.stringify(all, (key, value) =>
      key === 'file' ? path.relative(folder, value) : value,
    )
  }
  const legacy = (text) =>
    Buffer.from(text.replace('€', '\x80').replace('“', '\x93').replace('”', '\x94'), 'latin1')

  test.each([
    ['with a byte-order mark', (text) => `\uFEFF${text}`],
    ['in UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['in UTF-16 that is big-endian and unmarked', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['in Windows-1252', legacy],
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['with CR', (text) => text.replaceAll('\n', '\r')],
    ['with no final newline', (text, name) => (name.endsWith('.scala') ? text : text.trimEnd())],
    [
      'with tabs after its markers',
      (text) => text.replace(/(?<=^(?:##|:::|\d\.|\/\/\||title:|## \w+:)) /gm, '\t'),
    ],
  ])('%s', (_, save) => {
    expect(read(mapped(texts, save))).toBe(read(texts))
  })

  test.each(['.md', '.yaml', '.scala'])('with trailing space in %s, which code keeps', (ending) => {
    const spaced = mapped(texts, (text, name) =>
      name.endsWith(ending) ? text.replaceAll('\n', ' \t  \n') : text,
    )
    expect(read(spaced).replaceAll(' \\t  ', '')).toBe(read(texts))
  })

  test('under any folder name', () => {
    const inner = "İı é 課 😀 #1 100% $& 'a' [b]"
    const moved = Object.entries(texts).map(([name, text]) => [path.join(inner, name), text])
    expect(read(Object.fromEntries(moved), inner)).toBe(read(texts))
  })
})

test.each([
  ['format:\u00a01\nchapters:\u00a0[pets]', 'with a plain space after each colon'],
  ['format: 1', '`chapters`: this is missing'],
])('the YAML %j is refused with the cause', (text, cause) => {
  expect(miniature({ '../../course.yaml': text }).course.notices()[0]).toContain(cause)
})

describe('past a limit, the fault has its file and line', () => {
  const numbered = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('')
  const fronted = (yaml): Changes => ({ 'lesson.md': [['[2.13]\n', `[2.13]\n${yaml}\n`]] })
  const firstFault = (changes: Changes) => {
    const { course } = miniature(changes)
    const [first] = [
      ...course.problems(),
      ...course.entries.flatMap((one) => readLesson(one).problems),
    ]
    return first && describeProblem({ ...first, file: path.basename(first.file) })
  }

  test.each([
    ['given.scala:1', 'characters in this file', { 'given.scala': '//\n'.repeat(70_000) }],
    ['lesson.md:27', 'boxes within boxes', adding('::: note\n'.repeat(20_000))],
    ['lesson.md:407', 'boxes in this file', adding('::: note\n:::\n'.repeat(201))],
    ['lesson.md:407', 'fences in this file', adding('~~~text\n~~~\n'.repeat(201))],
    ['lesson.md:207', 'headings in this file', adding('## A\n'.repeat(201))],
    ['lesson.md:508', 'directives in this file', example('//| prints: a\n'.repeat(10_000))],
    ['lesson.md:8', 'characters in this line', example(`//| a${' '.repeat(100_000)}b`)],
    [
      'exercise.md:1037',
      'lines of diffs',
      sections('## Sound: a', '~~~diff starter', '+ a\n'.repeat(2000), '~~~'),
    ],
    ['lesson.md:8', 'levels of nesting in this text', adding(`\n${'> - '.repeat(40_000)}a`)],
    [
      'lesson.md:8',
      'levels of nesting in this text',
      adding(`\n${'*a '.repeat(30)}${' b*'.repeat(30)}`),
    ],
    [
      'lesson.md:8',
      'characters in this link',
      adding(`\n[a]\n\n[a]: term:kennel "${'a'.repeat(400)}"`),
    ],
    ['lesson.md:2', 'characters in this YAML', fronted('#\n'.repeat(30_000))],
    ['lesson.md:4', 'levels of nesting in this YAML', fronted(`a: ${'['.repeat(40_000)}`)],
    ['lesson.md:502', 'keys in this YAML', fronted(numbered(600, (n) => `k${n}: a\n`))],
    ['lesson.md:4', 'items in this YAML', fronted(`teaches: [${'a, '.repeat(3000)}a]`)],
    ['lesson.md:4', 'aliases in this YAML', fronted(`teaches: [&a a${', *a'.repeat(101)}]`)],
    [
      'lesson.md:137',
      "characters in this page's examples",
      {
        ...adding('~~~scala\n//| compiles\n//| given: given\n1\n~~~\n'.repeat(30)),
        'given.scala': '/'.repeat(190_000),
      },
    ],
  ])('%s: too many %s', (place, what, changes) => {
    expect(firstFault(changes)).toContain(`${place}: There are too many ${what}`)
  })

  test('as has a table that would swell', () => {
    const table = `\n${'|a'.repeat(250)}\n${'|-'.repeat(250)}\n${'a\n'.repeat(250)}`
    expect(firstFault(adding(table))).toMatch(
      /^lesson\.md:\d+: This table has too many empty cells/,
    )
  })

  test('and at a limit there is none', () => {
    expect(firstFault(adding(`${'::: note\n'.repeat(20)}a\n${':::\n'.repeat(20)}`))).toBeUndefined()
    expect(firstFault(adding(`\n${'- '.repeat(20)}a`))).toBeUndefined()
  })

  test('and a flood of faults is cut short', () => {
    const { problems } = readLesson(
      miniature(adding(':::\n'.repeat(40_000))).course.entry('kennel'),
    )
    expect(problems).toHaveLength(201)
    expect(problems[200].message).toContain('too many faults')
  })
})

describe('any pack is read, or has faults with a place in it', () => {
  const frame = {
    ...textsIn(miniature().folder),
    'pack.yaml': 'id: club\ntitle: Club\nversion: 1\n',
  }
  const inLesson = (name) => path.join('pets', 'kennel', name)
  const real = loadCourse(inProject('lessons')).entries.map(({ folder }) => folder)

  /** Code is shown as text, so it may hold markup. */
  const withoutCode = (key: string, value: unknown) =>
    ['code', 'given', 'edits'].includes(key) ? undefined : value

  /** Returns whether it was sound. */
  function judge(files: Record<string, string>) {
    const folder = temporaryFolder(files)
    const faults = faultsInText(readPackFolder(folder))
    for (const { file, line, message } of faults) {
      expect(file.startsWith(folder)).toBe(true)
      expect(line).toBeGreaterThanOrEqual(1)
      expect(line).toBeLessThanOrEqual(
        (files[path.relative(folder, file)] ?? '').split(/\r\n?|\n/).length + 1,
      )
      expect(message).not.toMatch(/undefined|\[object |TypeError|RangeError/)
    }
    if (faults.length > 0) return false
    const course = loadCourse(folder)
    for (const { id, scala } of course.entries)
      for (const version of scala)
        expect(JSON.stringify(course.page(id, version), withoutCode)).not.toContain('<script>x')
    return true
  }

  const oneOf = (list: string) => fc.constantFrom(...list.split('¦'))
  const directive = fc
    .tuple(
      oneOf(
        'compiles¦fails¦warns¦prints¦throws¦holds¦id¦given¦only¦scala¦compare¦show¦choice¦misses¦passes¦uses¦at-most¦allow¦detail¦lesson¦constructor¦',
      ),
      oneOf('¦¦¦ (3)¦ (2, 2.13)¦ ()¦ (9'),
      oneOf('¦:¦: ...¦: 3¦: 2¦: given¦: a, a¦: __proto__¦: 1 cast¦: Widens¦: \\n'),
    )
    .map((parts) => `//| ${parts.join('')}`)
  const structure = oneOf(
    '```scala¦```¦```¦````¦```diff starter¦```diff¦```scala sketch¦:::¦:::¦::: note <script>x¦::: predict a¦' +
      '::: try¦::: after a¦## Check a: a¦//| choice a: 1¦' +
      '::: only 3¦::: only¦::: takeaway¦## Hints¦## Starter¦## Check: a¦## Wrong: a¦## Sound: a¦## ¦1. a¦- A¦+ ¦-¦' +
      'val a = 1¦¦---¦<script>x¦[a](term:)¦[a](lesson:a "<script>x")¦a | b\n- | -¦\u2028¦\r¦😀¦\t¦' +
      'title: &a [*a]¦scala: *a¦options: { __proto__: [a] }¦? [a]¦<<: a¦lessons: [..]¦chapters: [pets, pets]¦!!binary a',
  )
  const soup = fc.array(fc.oneof(directive, structure), { maxLength: 8 })
  const edit = fc.tuple(fc.nat(), fc.nat(), fc.nat(2), soup)

  /** Each edit puts some lines in place of up to two. */
  function mutated(texts: Record<string, string>, edits) {
    const files = { ...texts }
    const names = Object.keys(files)
      .flatMap((name) => (/(lesson|exercise)\.md$/.test(name) ? [name, name, name] : name))
      .sort()
    for (const [which, where, removed, added] of edits) {
      const name = names[which % names.length]
      const lines = files[name].split('\n')
      lines.splice(where % lines.length, removed, ...added)
      files[name] = lines.join('\n')
    }
    return files
  }

  test('after changes to a real lesson', () => {
    const around = Object.entries(frame).filter(([name]) => !name.startsWith(inLesson('')))
    const verdicts = new Set()
    const property = fc.property(
      fc.constantFrom(...real),
      fc.array(edit, { minLength: 1, maxLength: 2 }),
      (folder, edits) => {
        const lesson = Object.entries(textsIn(folder)).map(([name, text]) => [inLesson(name), text])
        verdicts.add(judge(mutated(Object.fromEntries([...around, ...lesson]), edits)))
      },
    )
    fc.assert(property, { seed: 10, numRuns: 150 })
    expect(verdicts.size).toBe(2)
  })

  test('when it is a soup of directives', () => {
    const property = fc.property(fc.array(edit, { minLength: 4, maxLength: 12 }), (edits) => {
      judge(mutated(frame, edits))
    })
    fc.assert(property, { seed: 10, numRuns: 200 })
  })
})
