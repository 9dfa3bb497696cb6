import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { loadCourse } from '../../../main/course'
import { scalaVersions } from '../../../main/shared/snippet'
import { cleanPaste } from '../../../renderer/editor/paste/clean'
import { inProject } from '../../../scripts/setup/project.mjs'
import { typechecker } from '../../support/typechecker'

const lines = (...each: string[]) => each.join('\n')
const paste = (text: string, before = '', after = '') =>
  cleanPaste(before + text + after, { from: before.length, to: before.length + text.length })
const seeded = { seed: 8, numRuns: 300 }

describe('a REPL session', () => {
  // Copied from a terminal, with Scala 2.12.21, 2.13.18 and 3.7.4.
  const ofScala2 = [
    'val res5 = xs.head',
    'xs.length; val res6 = xs.isEmpty',
    'trait Pet\n',
    'object Pet { val all = 1 }',
    'val res7 = "abc"',
    'val res8 = res7.length',
  ]
  const ofScala3 = [
    'val res3 = xs.head',
    'val res4 = xs.length; val res5 = xs.isEmpty',
    'enum Way:',
    '  case Up, Down',
    'locally { // its implicits apply from here on',
    '  given Int = 3',
    '  locally { // its implicits apply from here on',
    '    extension (n: Int) def twice = n * 2',
    '    def f(n: Int) =',
    '      val m = n.twice',
    '      m + 1',
    '    val res6 = f(2)',
    '  }',
    '}',
  ]
  test.each([
    ['2.12', ofScala2],
    ['2.13', ofScala2],
    ['3', ofScala3],
  ])('as Scala %s really shows it gives back what was typed', (scala, ending) => {
    const session = readFileSync(inProject(`test/renderer/editor/sessions/${scala}.txt`), 'utf8')
    expect(paste(session).text).toBe(
      lines(
        'val xs = List(1, 2, 3)',
        'val res0 = xs.map(_ * 2)',
        'val res1 = res0.sum',
        'def sign(n: Int) = n match {\n  case 0 => "zero"\n  case _ => "other"\n}',
        'sign("a")',
        'case class Box[A](content: A)',
        'import scala.util.Try',
        'type Name = String',
        'locally { // its implicits apply from here on',
        '  implicit val sep: String = ", "',
        '  lazy val late = 1',
        '  var count = 0',
        '  count = count + 1',
        '  val (a, b) = (1, "two")',
        '  println("first\\n\\nsecond")',
        '  def partial(o: Option[Int]) = o match { case Some(n) => n }',
        '  def old = 1 + "a" == Stream(1)',
        '  Nil.head',
        '  val text = """one\n  |two""".stripMargin',
        '  // :type xs',
        '  locally { // defines xs again',
        '    val xs = Vector("é")',
        ...ending.map((line) => `    ${line}`),
        '  }',
        '}\n',
      ),
    )
  })

  test('of 2.12 loses its banner, prompts, bars, results and errors', () => {
    const session = lines(
      '$ scala',
      'Welcome to Scala 2.12.21 (OpenJDK 64-Bit Server VM, Java 17.0.2).',
      'Type in expressions for evaluation. Or try :help.',
      '',
      'scala> def sign(n: Int) = n match {',
      '     |   case 0',
      '     |      | 1 => "small"',
      '     | }',
      'sign: (n: Int)String',
      '',
      'scala> sign("a")',
      '<console>:13: error: type mismatch;',
      ' found   : String("a")',
      '       sign("a")',
      '            ^',
      '',
      'scala> sign(0)',
      'res1: String = small',
      '',
      'scala> .length',
      'res2: Int = 5',
      '',
      'scala> def broken(',
      '     |',
      '     |',
      'You typed two blank lines.  Starting a new command.',
      '',
      'scala> :quit',
    )
    expect(paste(session)).toEqual({
      text: lines(
        'def sign(n: Int) = n match {',
        '  case 0',
        '     | 1 => "small"',
        '}',
        'sign("a")',
        'val res1 = sign(0)',
        'val res2 = res1.length',
      ),
      changes: [
        'removed 6 REPL prompts, 5 continuation bars and 11 lines of REPL output',
        'named `res1`, `res2` as the REPL did',
      ],
    })
  })

  test.each([
    [
      'of 2.13, whose results look like code',
      'scala> class Box\nclass Box\n\nscala> import math._\nimport math._\n\nscala> val n: Int = "a"\n                    ^\n       error: type mismatch;\n\nscala> val m = { println(); 1 }\n\nval m: Int = 1\n',
      'class Box\nimport math._\nval n: Int = "a"\nval m = { println(); 1 }\n',
    ],
    [
      'of 3, whose errors have bars too',
      'scala> enum Way:\n     |   case Up\n     | \n// defined class Way\n\nscala> val n: Int = "a"\n-- [E007] Type Mismatch Error: ----\n1 |val n: Int = "a"\n  |             ^^^\n  | longer explanation available\n1 error found',
      'enum Way:\n  case Up\nval n: Int = "a"',
    ],
    [
      'in paste mode',
      'scala> :paste\n// Entering paste mode (ctrl-D to finish)\n\nclass A\n\nobject A {\n  val s = """x\n    |y""".stripMargin\n}\n\n// Exiting paste mode, now interpreting.\n\nclass A\nobject A\n\nscala> A.s\nval res0: String =\nx\ny',
      'class A\n\nobject A {\n  val s = """x\n    |y""".stripMargin\n}\nval res0 = A.s',
    ],
    [
      'with a margin under the bars',
      'scala> val s = """a\n     |   |b\n     | """.stripMargin\ns: String =\n"a\nb\n"',
      'val s = """a\n  |b\n""".stripMargin',
    ],
    [
      'without bars',
      'scala> object A {\n  def f = 1\n}\nobject A\n\nscala> def g =\n  val a = 1\n  a\ndef g: Int',
      'object A {\n  def f = 1\n}\ndef g =\n  val a = 1\n  a',
    ],
    [
      'with an input that ends in an operator',
      'scala> import a.*\nimport a.*\n\nscala> val all = xs.map(_ +\n     | 1)\nval all: Int = 1',
      'import a.*\nval all = xs.map(_ +\n1)',
    ],
    [
      'indented on a web page',
      '    scala>\u00a0List(“a”,\n    \u00a0 \u00a0 \u00a0|   “b”)\n    res0: List[String] = List(a, b)',
      'val res0 = List("a",\n  "b")',
    ],
    [
      'between ordinary code',
      'trait Pet\n\nscala> new Pet {}\nres0: Pet = $anon$1@1\n\nclass Cat extends Pet',
      'trait Pet\nval res0 = new Pet {}\nclass Cat extends Pet',
    ],
    [
      'with a stack trace',
      'scala> Nil.head\njava.util.NoSuchElementException\n  at Nil$.head(List.scala:663)',
      'Nil.head',
    ],
    ['that prints a table', 'scala> show()\n| a | b |', 'show()'],
    ['whose spaces were collapsed', 'scala> f(1,\n| 2)', 'f(1,\n2)'],
    ['with a command', 'scala> :type List(1)\nList[Int]\n\nscala>', '// :type List(1)'],
    [
      'with two statements in a line',
      'scala> val a = 1; a + 1\na: Int = 1\nres0: Int = 2',
      'val a = 1; val res0 = a + 1',
    ],
    [
      'that redefines an outer name after using it',
      'scala> def f = 1\nscala> val x = 1\nscala> val x = f\nscala> def f = 2',
      'def f = 1\nval x = 1\nlocally { // defines x again\n  val x = f\n' +
        '  locally { // defines f again\n    def f = 2\n  }\n}',
    ],
    [
      'that is followed by notes and code',
      'scala> val x = 1\nval x: Int = 1\n\n// mine\nprintln(x)',
      'val x = 1\n// mine\nprintln(x)',
    ],
    [
      'that is followed by a call and a definition',
      'scala> val x = 1\nval x: Int = 1\n\nprintln(x)\nval y = x',
      'val x = 1\nprintln(x)\nval y = x',
    ],
    [
      'with a body under its condition',
      'scala> if (true)\n     | 1 else 2\nres3: Int = 1',
      'val res3 = if (true)\n1 else 2',
    ],
    [
      'with an indented paste',
      'scala> :paste\n// Entering paste mode\n  val a = 1\n  a + 1\n// Exiting paste mode\nres0: Int = 2',
      'val a = 1\nval res0 = a + 1',
    ],
    [
      'whose names are only reused as parameters and members',
      'scala> def f(n: Int) = List(n).map(x => x).size\nscala> val n, x = 1\nscala> val size = 2',
      'def f(n: Int) = List(n).map(x => x).size\nval n, x = 1\nval size = 2',
    ],
    [
      'with a given below mere declarations',
      'scala> trait Show[A]\nscala> case class P(n: Int)\nscala> given Show[P] = null',
      'trait Show[A]\ncase class P(n: Int)\ngiven Show[P] = null',
    ],
    ['with a type and a value of one name', 'scala> trait A\nscala> object A', 'trait A\nobject A'],
    [
      'with a redefinition in a pattern',
      'scala> val a = 1\nscala> val (a, b) = (2, 3)',
      'val a = 1\nlocally { // defines a again\n  val (a, b) = (2, 3)\n}',
    ],
  ])('%s', (_, session, code) => {
    expect(paste(session).text).toBe(code)
  })

  test.each(['2.13', '3'] as const)(
    'with redefinitions means the same to Scala %s',
    async (scala) => {
      const { text, changes } = paste(
        lines(
          'scala> val x = 1',
          'scala> def twice = x * 2',
          'scala> case class P(n: Int)',
          'scala> val x = """a',
          '     | b"""',
          'scala> case class P(s: String)',
          'scala> P(x)',
          'val res0: P = P(a',
          'b)',
          'scala> val x = 3',
          'scala> println(x)',
          'scala> { println(s"$twice ${res0.s}") }',
        ),
      )
      expect(changes).toContain('opened a block to redefine `x`, `P`')
      expect(await typechecker.run({ code: text, scala })).toMatchObject({ output: '3\n2 a\nb\n' })
    },
  )

  const session = (...inputs: string[]) =>
    paste(lines(...inputs.map((each) => `scala> ${each}`))).text

  test.each(scalaVersions)('lets no input change an earlier one, on Scala %s', async (scala) => {
    const code = session(
      'println(List(2, 1, 3).sorted)',
      'implicit val down: Ordering[Int] = Ordering.Int.reverse',
      'println(List(2, 1, 3).sorted)',
      'println(Some(1))',
      'def Some(n: Int) = "mine"',
      'println(Some(1))',
      'object A { val v = "a" }; object B { val v = "b" }',
      'import A._',
      'import B._',
      'println(v)',
      'implicit class Twice(val n: Int) extends AnyVal { def twice = n * 2 }',
      'val four = 2.twice',
    )
    expect(await typechecker.run({ code, scala }, { values: true })).toMatchObject({
      output: 'List(1, 2, 3)\nList(3, 2, 1)\nSome(1)\nmine\nb\n',
      values: expect.arrayContaining([expect.objectContaining({ name: 'four', value: '4' })]),
    })
  })

  test('takes the latest given or extension, and leaves earlier uses alone', async () => {
    const code = session(
      'given first: Int = 1',
      'println(summon[Int])',
      'given second: Int = 2',
      'println(summon[Int])',
      'given Int = 3',
      'given Int = 4',
      'extension (s: String) def shout = s + "!"',
      'println(summon[Int].toString.shout)',
      'extension (s: String) def shout = s + "?"',
      'println("5".shout)',
    )
    expect(await typechecker.run({ code, scala: '3' })).toMatchObject({ output: '1\n2\n4!\n5?\n' })
  })
})

describe('code from a web page', () => {
  test('is mended, and each kind of change is counted', () => {
    expect(paste('val\u00a0s\u200b = s“it’s ${f(“a\u00a0b”, ‘c’)}” \u2013 1')).toEqual({
      text: 'val s = s"it’s ${f("a\u00a0b", \'c\')}" - 1',
      changes: [
        'straightened 6 curly quotes',
        'replaced 1 non-breaking space',
        'replaced 1 typeset hyphen',
        'removed 1 invisible character',
      ],
    })
  })

  test.each([
    ['f(“http://a”, “b”) // “c”', 'f("http://a", "b") // “c”'],
    ['“””a “b”\nc””” + ”d”', '"""a “b”\nc""" + "d"'],
    ['println("half”)', 'println("half")'],
    ['“a \\”b\\”” + “”', '"a \\"b\\"" + ""'],
    ['s"“${f(“a”)}”"', 's"“${f("a")}”"'],
  ])('%s becomes %s', (pasted, code) => {
    expect(paste(pasted).text).toBe(code)
  })

  test('is mended only where it was pasted', () => {
    expect(paste('“b”', 'f(“a”, ', ')').text).toBe('"b"')
  })
})

describe('ordinary code stays as it is', () => {
  const stays = (text: string, before?: string, after?: string) =>
    expect(paste(text, before, after)).toEqual({ text, changes: [] })

  test.each([
    'val s = """\n     | a\n     | b""".stripMargin',
    'n match {\n  case 1\n     | 2 => 0\n}',
    'val help = """\nscala> 1\nres0: Int = 1\n"""',
    '/** {{{\nscala> f(1)\n}}} */',
    'val scala = 2\nscala> 1',
    `List("“", "”", "”", '“', '’', "it’s\u00a0so")`,
    'val `a\u00a0“b”` = 1',
    'val می\u200cرود = 1',
    's"“${\n  1}”"',
    'my_s"${"“"}"',
    'def −(b: Int) = b ⇒ 1',
  ])('%j', (code) => stays(code))

  test('once the editor holds more than 100,000 characters', () => {
    expect(paste('“a”', ' '.repeat(99_997)).text).toBe('"a"')
    stays('“a”', ' '.repeat(99_998))
  })

  test('inside a string or a comment of the editor', () => {
    stays('“a”\u00a0', 'val s = "', '"')
    stays('scala> 1\nres0: Int = 1', '/*\n', '\n*/')
    stays('“a”', '// ')
  })

  test('in all of the course', () => {
    const course = loadCourse(inProject('lessons'))
    const codes = new Set<string>()
    for (const { id, scala } of course.outline().chapters.flatMap(({ lessons }) => lessons))
      for (const version of scala) {
        const { samples, exercise } = course.edition(id, version)
        for (const { block } of samples) codes.add(block.snippet.code)
        for (const { text } of exercise.starter.given ?? []) codes.add(text)
        codes.add(exercise.starter.code).add(course.solution(id, version))
      }
    expect(codes.size).toBeGreaterThan(1000)
    // The comment makes the cleaner read all of the code, and shows that it ends outside a string.
    for (const code of codes) {
      stays(`${code}\n/*\nscala> “a”\u00a0*/`)
      expect(paste(`${code}\n“a”`).text).toBe(`${code}\n"a"`)
    }
  })

  const joined = (part, separator = '') =>
    fc.array(part, { maxLength: 8 }).map((parts) => parts.join(separator))
  const bait = ['“', '”', '‘', '’', '\u00a0', '\u200b', '–', 'scala> ', ' | ', 'a', "'", '{', ')']
  const inLine = joined(fc.constantFrom(...bait, '//'))
  const inLines = joined(fc.constantFrom(...bait, '\nscala> 1', '\n     | ', '\n', ' " '))
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('1', "'“'", "'’'", `'"'`, "'\\''", '"\\"“"', 'a\n  | b'),
      inLine.map((text) => `"${text}"`),
      inLines.map((text) => `"""${text}""".stripMargin`),
      fc
        .tuple(inLines, tie('expression'))
        .map(([text, inner]) => `s"""${text}\${${inner}}${text}"""`),
      fc.tuple(inLine, tie('expression')).map(([text, inner]) => `s"${text}\${${inner}}${text}"`),
      fc
        .tuple(inLines, tie('expression'))
        .map(([text, inner]) => `/* ${text} /* */ ${text} */ ${inner}`),
      fc.tuple(inLine, tie('expression')).map(([text, inner]) => `f( // ${text}\n${inner})`),
    ),
  }))

  test('whatever its strings and comments hold, and whichever part is pasted', () => {
    fc.assert(
      fc.property(joined(expression, '\n'), fc.nat(), fc.nat(), (code, a, b) => {
        const [from, to] = [a % (code.length + 1), b % (code.length + 1)].sort((x, y) => x - y)
        stays(code)
        stays(code.slice(from, to), code.slice(0, from), code.slice(to))
      }),
      seeded,
    )
  })

  test('and comes back from a session that it was typed into', () => {
    fc.assert(
      fc.property(expression, (value) => {
        const code = `val v = ${value}`
        const session = `scala> ${code.replaceAll('\n', '\n     | ')}\nval v: Any = 1\n\nscala> `
        expect(paste(session).text).toBe(code)
      }),
      seeded,
    )
  })
})

test('any text is taken, and no change goes untold', () => {
  const parts = [
    'scala> ',
    '\n',
    '     | ',
    ':paste',
    '// Exiting paste mode',
    '"',
    '"""',
    '“',
    '”',
    's',
    '${',
    '}',
    '(',
    '/*',
    '\\',
    'val x = ',
    'res0: ',
    '\u00a0',
    '😀',
    '`',
    "'",
  ]
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 40, size: 'max' }), (chosen) => {
      const { text, changes } = paste(chosen.join(''))
      expect(changes.length === 0).toBe(text === chosen.join(''))
    }),
    { ...seeded, numRuns: 2000 },
  )
})
