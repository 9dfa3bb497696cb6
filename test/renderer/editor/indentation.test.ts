import { indentOnInput } from '@codemirror/language'
import { EditorState } from '@codemirror/state'
import { describe, expect, test } from 'vitest'
import { scala } from '../../../renderer/editor/scala/language'
import { insertNewline } from '../../../renderer/editor/scala/newline'

/** Types keys at the end of `doc`. `⌫` takes back one level of indentation. */
function type(version, keys: string, doc = '', caret = doc.length) {
  const extensions = [scala(version), indentOnInput()]
  let state = EditorState.create({ doc, selection: { anchor: caret }, extensions })
  for (const key of keys) {
    const { head } = state.selection.main
    if (key === '\n') insertNewline({ state, dispatch: (next) => (state = next.state) })
    else if (key === '⌫') state = state.update({ changes: { from: head - 2, to: head } }).state
    else state = state.update(state.replaceSelection(key), { userEvent: 'input.type' }).state
  }
  return state.doc.toString()
}

/** Typed without its indentation, the code must come out as it stands. */
function check(version, ...lines: string[]) {
  const code = lines.join('\n')
  expect(type(version, code.replace(/^ +/gm, ''))).toBe(code.replaceAll('⌫', ''))
}

describe.each(['2.13', '3'])('braces in Scala %s', (version) => {
  test('blocks, cases and their bodies', () =>
    check(
      version,
      'object Zoo {',
      '  def feed(a: Animal) = a match {',
      '    case Cat(n) =>',
      '      println(n)',
      '      n',
      '    case _ => ""',
      '  }',
      '  case class Keeper()',
      '}',
      'val done = true',
    ))

  test('arguments over several lines', () =>
    check(version, 'def f(', '  a: Int,', '  b: Int', '): Int = {', '  a', '}'))

  test('a lambda in braces', () => check(version, 'xs.map { x =>', '  val y = x', '  y', '}'))

  test('a chain of calls', () => check(version, 'xs', '  .map(f)', '  .sum', 'next()'))

  test('if and else without braces', () => check(version, 'if (a > f(b))', '  a', 'else', '  b'))

  test('braces on lines of their own', () => {
    check(
      version,
      'def f =',
      '{',
      '  if (a)',
      '  {',
      '    b',
      '  }',
      '  else',
      '  {',
      '    c',
      '  }',
      '}',
    )
    expect(type(version, '\nx', 'def f =\n  {}', 11)).toBe('def f =\n{\n  x\n}')
  })

  test('brackets in strings and comments do not count', () =>
    check(version, 'val a = "{" // (', "val b = '['", 'val c = s"${a}" /* { */', 'val d = 1'))

  test('Enter between braces opens a line', () => {
    expect(type(version, '\nx', 'class A {}', 9)).toBe('class A {\n  x\n}')
  })

  test('a line inside a string is left alone', () => {
    expect(type(version, '\nelse', 'if (a)\n  """{')).toBe('if (a)\n  """{\n  else')
  })
})

test('in Scala 2, a body without braces ends after one expression', () =>
  check('2.13', 'class A {', '  def f =', '    if (a)', '      b', '  def g = 1', '}'))

describe.each(['2.12', '2.13'])('in Scala %s', (version) => {
  test.each([
    ['else', ['def f =', '  if (a) b', '  else if (c) d', '  else e']],
    ['the else of an inner if', ['def f =', '  if (a)', '    if (b) c', '    else d', '  else e']],
    ['catch and finally', ['def f =', '  try a', '  catch handler', '  finally b']],
    ['yield', ['def f =', '  for (a <- as)', '  yield a']],
    ['what follows a do-while', ['do {', '  a()', '} while (b)']],
    ['an operand', ['def f =', '  a &&', '  b']],
    ['what follows a lambda', ['val f: F = x =>', '  x + 1']],
  ])('%s finds its column', (_, lines) => check(version, ...lines, 'elsewhere()'))
})

describe('significant indentation', () => {
  test('a block goes on until the writer leaves it', () =>
    check('3', 'class Box:', '  def f =', '    val a = 1', '    a', '  ⌫def g = 2', '⌫val b = 3'))

  test('a dedent survives a blank line', () => {
    expect(type('3', 'class A:\nval a = 1\n⌫\nval b = 2')).toBe(
      'class A:\n  val a = 1\n\nval b = 2',
    )
  })

  test('cases, nested and left by hand', () =>
    check(
      '3',
      'a match',
      '  case 1 =>',
      '    b match',
      '      case 2 =>',
      '        two',
      '      case 3 => three',
      '  ⌫⌫case _ => none',
    ))

  test('enum cases', () => check('3', 'enum Colour:', '  case Red', '  case Green', 'end Colour'))

  test('if, then and else', () =>
    check(
      '3',
      'if a then',
      '  1',
      'else if b then',
      '  if c then',
      '    2',
      '  else',
      '    3',
      'else',
      '  4',
    ))

  test('for and yield', () => check('3', 'for', '  a <- as', '  b <- bs', 'yield a + b'))

  test('try, catch and finally', () =>
    check('3', 'try', '  f()', 'catch', '  case e: E =>', '    g()', 'finally', '  h()'))

  test('givens and extensions', () =>
    check(
      '3',
      'given Show[Int] with',
      '  def show = ""',
      '⌫extension (s: String)',
      '  def shout = s',
    ))

  test('a name that starts like a keyword stays put', () => {
    check('3', 'for a <- as do', '  dog(a)', '  cases(a)')
    check('3', 'if a then', '  b()', '  elsewhere()')
  })

  test('do and then find their column at the end of their line', () => {
    check('3', 'for', '  a <- as', 'do', '  f(a)')
    check('3', 'if', '  a', 'then', '  b')
  })

  test('a dedent survives comments', () => {
    expect(type('3', 'class A:\nval a = 1\n⌫// B\n/* and\n * C */\nval b = 2')).toBe(
      'class A:\n  val a = 1\n// B\n/* and\n * C */\nval b = 2',
    )
  })

  test('an end marker finds the definition of its name', () => {
    check('3', 'object Show:', '  given Show[Int] with', '    def show = ""', 'end Show')
    check('3', 'object Show:', '  object Shown:', '    def show = ""', '  end Shown')
    check('3', 'object A:', '  given int: Show[Int] with', '    def show = ""', '  end int')
  })
})
