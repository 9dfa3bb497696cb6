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
  ['a misspelt member', '"abc".lenght', ['reading-an-error']],
  ['a misspelt name', 'val total = 1\nprintln(totl)', ['reading-an-error']],
  [
    'a block that ends with a definition',
    'def total: Int = { val sum = 1 }',
    ['expressions-and-blocks'],
  ],
  ['two placeholders for one parameter', 'List(1).map(_ * _)', ['lambdas']],
  ['an assignment to a val', 'val n = 1\nn = 2', ['values-and-types']],
  ['an if without else', 'def sign(n: Int): Int = if (n > 0) 1', ['if-expressions']],
  ['an option for its value', 'val n: Int = List(1).headOption', ['value-inside-an-option']],
  ['a member of the value in an option', 'Option("a").toUpperCase', ['value-inside-an-option']],
  ['a variable that starts as None', 'var best = None\nbest = Some(1)', []],
  ['a mutable map', 'val m: Map[Int, Int] = collection.mutable.Map(1 -> 1)', []],
  ['an option and a list in one for', 'for (a <- Option(1); b <- List(2)) yield a + b', []],
  [
    'an option and a future in one for',
    'def f(later: concurrent.Future[Int])(implicit on: concurrent.ExecutionContext) =\n' +
      '  for (a <- later; b <- Option(2)) yield a + b',
    ['mixing-future-and-option'],
  ],
  ['an option pattern on a Try', 'util.Try(1) match { case Some(n) => n }', []],
  ['a missing class tag', 'def make[A] = new Array[A](1)', []],
  [
    'a covariant parameter that is taken in',
    'class Box[+A] { def put(a: A) = () }',
    ['position-rule', 'lower-bounds'],
  ],
  ['a kind named as a cause', 'val next = n => n + 1', ['lambda-parameter-inference']],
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

test('no diagnostic links to more than two lessons', () => {
  const diagnostic = { kind: 'cyclic-type', cause: 'invariance' }
  expect(course.lessonsFor(diagnostic)).toEqual(['cyclic-alias', 'covariance'])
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
