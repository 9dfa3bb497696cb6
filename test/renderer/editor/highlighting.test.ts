import fc from 'fast-check'
import { expect, test } from 'vitest'
import { highlight } from '../../../renderer/editor/scala/language'

/** The pieces of `code` that have this highlighting. */
function tagged(tag: string, code: string) {
  return highlight(code)
    .filter(({ classes }) => classes.split(' ').includes(`tok-${tag}`))
    .map(({ text }) => text)
}

test('keywords, types, definitions and literals are told apart', () => {
  const code = 'implicit def wrap[A <: Pet](a: A): List[A] = if (true) List(0x1F, 2.5e3, 1_000L)'
  expect(tagged('keyword', code)).toEqual(['implicit', 'def', '<:', '=', 'if'])
  expect(tagged('typeName', code)).toEqual(['A', 'Pet', 'A', 'List', 'A', 'List'])
  expect(tagged('definition', code)).toEqual(['wrap'])
  expect(tagged('number', code)).toEqual(['0x1F', '2.5e3', '1_000L'])
})

test.each([
  ['given Show[Int] with', ['given', 'with']],
  ['def f(using s: S)', ['def', 'using']],
  ['extension (s: String)', ['extension']],
  ['opaque type Id', ['opaque', 'type']],
  ['transparent inline def f', ['transparent', 'inline', 'def']],
  ['enum Colour derives Eq:', ['enum', 'derives']],
  ['end match', ['end', 'match']],
  ['val end: Int', ['val']],
  ['range.end + open(door) + extension', []],
  ['end - start', []],
  ['`type`.valid', []],
])('in %j the keywords are %j', (code, keywords) => {
  expect(tagged('keyword', code)).toEqual(keywords)
})

test('comments nest, and hide what they hold', () => {
  const code = '/* a /* b */ val\n"x */ def f // class'
  expect(tagged('keyword', code)).toEqual(['def'])
  expect(tagged('string', code)).toEqual([])
})

test('the code in an interpolated string is code, and only there', () => {
  const code = 's"$a ${if (b) { "}" } else c} $$d" + "${val}"'
  expect(tagged('keyword', code)).toEqual(['if', 'else'])
  expect(tagged('meta', code)).toEqual(['$a', '${', '}'])
})

test.each([
  'val s = "a \\" class"\nobject',
  'val s = """a "class"\n\\"""\nobject',
  'val s = """say "class""""\nobject',
  'val s = "never closed class\nobject',
  'val s = "\nobject',
  `val s = '"'; object`,
])('the literal in %j ends where it should', (code) => {
  expect(tagged('keyword', code)).toEqual(['val', '=', 'object'])
})

test('any text comes back whole', () => {
  const parts = [
    '"',
    '"""',
    's"',
    '${',
    '}',
    '{',
    '$',
    '\\',
    '/*',
    '*/',
    '//',
    "'",
    '`',
    '\n',
    ' ',
    'a_',
    '+',
    '1',
    '😀',
    'é',
  ]
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 30 }), (chosen) => {
      const code = chosen.join('')
      expect(
        highlight(code)
          .map(({ text }) => text)
          .join(''),
      ).toBe(code)
    }),
    { seed: 1, numRuns: 500 },
  )
})
