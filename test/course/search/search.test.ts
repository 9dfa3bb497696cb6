import { readFileSync } from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { loadCourse } from '../../../main/course'
import { searchCourse } from '../../../main/course/search'
import { readPasted } from '../../../main/course/search/pasted'
import { kinds } from '../../../main/explain/plain/kinds'
import { errorIds, recognisePrinted } from '../../../main/explain/plain/printed'
import { runCli } from '../../support/cli'
import { adding, miniature } from '../miniature'
// What plain scalac printed for code that is in no lesson. The right lessons are model-labelled.
import messages from './messages.json'

const course = loadCourse('lessons')
const ids = async (query, within = course) =>
  (await searchCourse(within, query)).hits.map(({ id }) => id)

const labelled = (file) =>
  readFileSync(new URL(file, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' → '))
    .map(([query, right]) => ({ query, right: right.split(' ') }))

async function shareFound(cases, among) {
  let found = 0
  for (const { query, right } of cases)
    if ((await ids(query)).slice(0, among).some((id) => right.includes(id))) found++
  return found / cases.length
}

describe('words and operators', () => {
  test('most queries have a right hit first, by model-labelled answers', async () => {
    const cases = labelled('queries.txt')
    expect(await shareFound(cases, 1)).toBeGreaterThan(0.8)
    expect(await shareFound(cases, 3)).toBeGreaterThan(0.9)
  })

  test("a beginner's own words find a right lesson or its term first, by model-labelled answers", async () => {
    const { glossary } = course.outline()
    const missed = []
    for (const { query, right } of labelled('beginner-queries.txt')) {
      const [{ kind, id }] = (await searchCourse(course, query)).hits
      const lesson = kind === 'term' ? glossary.find((term) => term.id === id).lesson : id
      if (!right.includes(lesson)) missed.push(`${query} → ${kind} ${id}`)
    }
    expect(missed).toEqual([])
  })

  test('a lesson is found by the words of its `also`', async () => {
    const { course } = miniature({ 'lesson.md': [['scala:', 'also: [hound hut]\nscala:']] })
    expect(await ids('how to make a hut of hounds', course)).toEqual(['kennel'])
  })

  test.each([
    ['>:', 'lower-bound', 'lower-bounds'],
    ['what is >:?', 'lower-bound', 'lower-bounds'],
    ['=>', 'function-type', 'lambdas', 'lambda'],
    ['=:=', 'evidence', 'type-evidence'],
    ['_*', 'varargs', 'varargs-ambiguity'],
    ['[+T]', 'covariant', 'covariance'],
    ['-A', 'contravariant', 'contravariance'],
    ['←', 'generator', 'collections'],
    ['?=>', 'context-function', 'context-functions'],
  ])('%s finds what teaches it before what uses it', async (query, ...teaching) => {
    expect((await ids(query)).slice(0, teaching.length).sort()).toEqual(teaching.sort())
  })

  test('an excerpt is text, with the match marked', async () => {
    const { course } = miniature(adding('\nA <b>wolf</b> & `Wolf <: Dog` howls.'))
    const [{ excerpt }] = (await searchCourse(course, '<:')).hits
    expect(excerpt.map(({ text }) => text).join('')).toBe('A <b>wolf</b> & Wolf <: Dog howls.')
    expect(excerpt.filter(({ marked }) => marked)).toEqual([
      { text: '<:', code: true, marked: true },
    ])
  })

  test("no hint, solution or prediction's answer is found", async () => {
    const { course } = miniature({
      'lesson.md': [['It does.', 'It does, beagle.']],
      'exercise.md': [['Add a plus.', 'Add a poodle.']],
      'solution.scala': 'class Terrier',
    })
    expect(await ids('dogs', course)).toContain('kennel')
    expect(await ids('beagle poodle terrier', course)).toEqual([])
  })

  test('a malformed lesson is still found by its title', async () => {
    const { course } = miniature(adding('::: nonsense'))
    const { hits } = await searchCourse(course, 'kennel')
    expect(hits.map(({ title }) => title)).toContain('Why no kennel?')
  })
})

describe('a pasted message', () => {
  const cases = messages.flatMap(({ lessons, printed }) =>
    Object.values(printed).map((query) => ({ query, right: lessons })),
  )

  test('mostly has a right lesson first', async () => {
    expect(await shareFound(cases, 1)).toBeGreaterThan(0.9)
  })

  const prefixed = (prefix) => (text) => text.replace(/^/gm, prefix)
  test.each([
    ['without colour', stripVTControlCharacters],
    ['with the remains of colour codes', (text) => text.replaceAll('\x1b', '')],
    [
      'as sbt prints it',
      (text) =>
        '[info] compiling 2 Scala sources to /my app/target ...\n' +
        prefixed('[\x1b[31merror\x1b[0m] ')(
          text.replace(/^(\w+\.scala:\d+): error:/gm, '/my app/src/$1:7:'),
        ),
    ],
    [
      'as Maven prints it on Windows',
      (text) =>
        prefixed('[ERROR] ')(text.replace(/Shop\d+\.scala/g, 'C:\\my app\\$&')).replaceAll(
          '\n',
          '\r\n',
        ),
    ],
    ['from a log with times', prefixed('2026-01-05T10:15:00.1234567Z ')],
  ])('reads the same %s', (_, dressed) => {
    const read = (text) => recognisePrinted(readPasted(text)[0])
    for (const { query } of cases) {
      expect(read(query), query).toBeDefined()
      expect(read(dressed(query)), query).toEqual(read(query))
    }
  })

  test.each([
    'type mismatch; found : Option[Option[Sku]] required: Option[Sku]',
    'Found:    (x : Option[Option[Sku]]) Required: Option[Sku]',
    'Error:(3, 9) type mismatch;\n found   : Option[Option[Sku]]\n required: Option[Sku]',
    'scala> f(x)\n         ^\n       error: type mismatch;\n        found   : Option[Option[Sku]]\n        required: Option[Sku]',
    '[error] ./a.sc:2:3\n[error] Found:    Option[Option[Sku]]\n[error] Required: Option[Sku]\n[error] f(x)\n[error]   ^',
  ])('is understood in the form %j', async (query) => {
    const { message, hits } = await searchCourse(course, query)
    expect(message.plain).toContain('`Option[Option[Sku]]`')
    expect(hits[0]).toMatchObject({ id: 'map-or-flatmap', teachesMessage: true })
  })

  test.each([
    ['value x is not a member', 'extension-methods'],
    ['is not a member of', 'extension-methods'],
    ['diverging implicit expansion for type Ordering[B]', 'implicit-divergence'],
  ])('is found from the piece %j', async (query, lesson) => {
    expect((await ids(query)).slice(0, 3)).toContain(lesson)
  })

  test.each([
    ['Found:    (n : Int)\nRequired: Option[Int]', 'mismatch-unwrapped'],
    ['type mismatch;\n found   : String("1")\n required: Int', 'mismatch-text-for-number'],
    ['Found:    (a, b) => Int\nRequired: ((a, b)) => Int', 'mismatch-tupled'],
    ['Found:    (key : K)\nRequired: K²', 'mismatch-same-name'],
    ['value += is not a member of Int - did you mean Int.!=?', 'assignment-operator'],
    ['value sku is not a member of type parameter Item', 'member-of-type-parameter'],
  ])('gets its kind from the text of its types: %j', (query, kind) => {
    expect(recognisePrinted(readPasted(query)[0]).kind).toBe(kind)
  })

  test('has a number for each error id that a kind names', () => {
    const named = kinds
      .flatMap(({ when }) => when)
      .flatMap((pattern) => (typeof pattern === 'string' ? pattern : (pattern.id ?? [])))
      .filter((id) => /^[A-Z]/.test(id))
    expect(Object.values(errorIds)).toEqual(expect.arrayContaining(named))
  })

  test('may be cut, mixed or huge', async () => {
    const lines = cases.flatMap(({ query }) => query.split('\n'))
    const piece = fc.oneof(fc.constantFrom(...lines), fc.string({ unit: 'binary' }))
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 8 }), async (pieces) => {
      const found = await searchCourse(course, pieces.join('\n'))
      const keys = found.hits.map(({ kind, id }) => `${kind} ${id}`)
      expect(new Set(keys).size).toBe(keys.length)
    })
    await fc.assert(property, { seed: 8, numRuns: 100 })
    for (const filler of [' ', '\n', '[', 'q', '[error] ', '|', '1'])
      expect(await ids(filler.repeat(500_000))).toBeInstanceOf(Array)
  })
})

test('typetutor search prints a line for each hit', async () => {
  const { status, stdout } = await runCli(['search', '--json', '--', '-A'])
  expect(status).toBe(0)
  expect(JSON.parse(stdout.split('\n')[0])).toMatchObject({ kind: 'lesson', id: 'contravariance' })
})

test('an index that failed to be built is built again for the next search', async () => {
  let faults = 1
  const faltering = Object.create(course, {
    chapters: {
      get() {
        if (faults-- > 0) throw new Error('The disk is busy.')
        return course.chapters
      },
    },
  })
  await expect(ids('variance', faltering)).rejects.toThrow('The disk is busy.')
  expect(await ids('variance', faltering)).toEqual(await ids('variance'))
})
