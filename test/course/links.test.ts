import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { loadCourse } from '../../main/course'
import { diagnosed } from '../support/diagnoses'

const course = loadCourse('lessons')

test.each([
  [
    'a parent for a child',
    'class Pet; class Cat extends Pet\nval cat: Cat = new Pet',
    ['subtyping'],
  ],
  ['a number for a text', 'val name: String = 1', []],
  ['a misspelt member', '"abc".lenght', []],
  ['a misspelt name', 'val total = 1\nprintln(totl)', []],
  [
    'a name outside its block',
    'def f = { val inner = 1 }\nprintln(inner)',
    ['ways-to-bind-a-name'],
  ],
  ['a habit that is misread as a lambda', '1 match {\n  case 1 => 2\n  default => 3\n}', []],
  ['a kind that has no cause', 'type Tree = List[Tree]', ['cyclic-alias']],
])('%s links only to what teaches it', async (_, code, lessons) => {
  const { first } = await diagnosed('2.13', code)
  expect(course.lessonsFor(first)).toEqual(lessons)
})

test('a lesson without `causes` is linked by its kind, unless from an echo', () => {
  const diagnostic = { kind: 'cyclic-type', cause: 'any-cause' }
  expect(course.lessonsFor(diagnostic)).toEqual(['cyclic-alias'])
  expect(course.lessonsFor({ ...diagnostic, echoOf: 0 })).toEqual([])
})

test('each cause that a lesson names is one that a diagnoser gives', () => {
  const folder = 'main/explain/diagnosis'
  const source = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(path.join(folder, file), 'utf8'))
    .join('\n')
  const named = course.entries.flatMap(({ causes = [] }) => causes)
  expect(named).not.toEqual([])
  expect(named.filter((cause) => !source.includes(`'${cause}'`))).toEqual([])
})

test('a lesson that teaches a broad kind names its causes', () => {
  const broad = [
    'type-mismatch',
    'not-a-member',
    'unknown-name',
    'unknown-type',
    'missing-argument',
  ]
  const tooWide = course.entries.filter(
    ({ teaches, causes }) => !causes && teaches.some((kind) => broad.includes(kind)),
  )
  expect(tooWide.map(({ id }) => id)).toEqual([])
})
