import { describe, expect, test } from 'vitest'
import { scalaVersions } from '../../main/typechecker/snippet'
import { typechecker } from '../support/typechecker'

describe.each(scalaVersions)('checking on Scala %s', (scala) => {
  const check = (code, rest = {}, topics = []) =>
    typechecker.check({ code, scala, ...rest }, { topics })
  const places = ({ diagnostics }) => diagnostics.map(({ severity, line }) => `${severity} ${line}`)

  test('a worksheet mixes definitions and statements, and has value classes', async () => {
    const result = await check(
      'class Metres(val n: Int) extends AnyVal\nimplicit val m: Metres = new Metres(1)\nprintln(m.n)',
    )
    expect(result).toMatchObject({ outcome: 'accepted', diagnostics: [], stoppedEarly: false })
  })

  test('an empty snippet, and one of only a comment, are accepted', async () => {
    expect(await check('')).toMatchObject({ outcome: 'accepted', diagnostics: [] })
    expect(await check('// nothing')).toMatchObject({ outcome: 'accepted', diagnostics: [] })
  })

  test("a type error has the learner's names and place, counted in code points", async () => {
    const code = 'class Cat; class Dog\nval\t/* 🐈 */ cat: Cat = new Dog'
    const { outcome, diagnostics, stoppedEarly } = await check(code)
    expect([outcome, stoppedEarly]).toEqual(['rejected', true])
    expect(diagnostics).toMatchObject([{ severity: 'error', line: 2, column: 24 }])
    expect(diagnostics[0].message).toMatch(/found *: *Dog\s+required: Cat/i)
    expect(code.slice(diagnostics[0].span.from, diagnostics[0].span.to)).toBe('new Dog')
  })

  test.each([
    ['variance', 'class Box[+A] {\n  def put(a: A): Unit = ()\n}', 'error 2'],
    ['overrides', 'class A { def f = 1 }\nclass B extends A {\n  def f = 2\n}', 'error 3'],
    ['exhaustivity', 'val o = Option(1)\nval n = o match { case Some(x) => x }', 'warning 2'],
    ['tail calls', 'val x = 1\n@annotation.tailrec def f(n: Int): Int = 1 + f(n)', 'error 2'],
    ['erasure', 'class C {\n  def f(a: List[Int]) = 1\n  def f(a: List[String]) = 2\n}', 'error 3'],
  ])('late phases report: %s', async (_, code, place) => {
    expect(places(await check(code))).toEqual([place])
  })

  test.each(['val a = 1\n}\nobject Out {', 'val a = 1 /* open', 'def f = {\n  1', 'self => 1'])(
    '%j cannot reach the wrapper',
    async (code) => {
      const result = await check(code)
      expect(result.outcome).toBe('rejected')
      expect(JSON.stringify(result)).not.toMatch(/tutorsheet/i)
    },
  )

  test('a file with a package clause leaves nothing behind', async () => {
    expect((await check('package zoo\nclass Cat')).outcome).toBe('accepted')
    expect((await check('val cat = new zoo.Cat')).outcome).toBe('rejected')
    expect((await check('val word = "package zoo" // package')).outcome).toBe('accepted')
  })

  test('the compiler and the bridge are not on the classpath', async () => {
    expect(
      places(
        await check(
          'val a = tutor.Json\nval b = com.google.gson.JsonNull.INSTANCE\nval c = dotty.tools.dotc.Main\nval d = scala.tools.nsc.Main',
        ),
      ),
    ).toHaveLength(4)
  })

  test('a variance error says that more may follow', async () => {
    expect((await check('class Box[+A] { def put(a: A) = () }')).stoppedEarly).toBe(true)
  })

  test('options apply to their own check alone', async () => {
    const code = '@deprecated("no", "1") def old = 1\nval x = old'
    expect((await check(code, { options: ['-Xfatal-warnings'] })).outcome).toBe('rejected')
    expect((await check(code)).diagnostics).toMatchObject([
      { severity: 'warning', id: 'deprecation' },
    ])
  })

  test("given code is in scope, yields to the snippet's names, and is no unused import", async () => {
    const given = [
      { name: 'given.scala', text: 'class Cat\nimplicit val size: Int = 1\nval name = 1' },
    ]
    const options = [scala === '3' ? '-Wunused:imports' : '-Ywarn-unused:imports']
    const result = await check(
      'val name = "own"\nval both: (Cat, Int, String) = (new Cat, implicitly[Int], name)',
      { given, options },
    )
    expect(result).toMatchObject({ outcome: 'accepted', diagnostics: [] })
    expect((await check('val a = 1', { given, options })).diagnostics).toEqual([])
  })

  test('definitions come with their inferred types, even beside an error', async () => {
    const code =
      'case class Cat(n: Int)\nval cats = List(Cat(1))\ndef twice(n: Int = 2) = n * 2\nval told: Int = "x"\nval (a, b) = (1, "")\ndef assert(b: Boolean) = { var seen = b; seen }'
    const { facts, failedTopics } = await check(code, {}, ['definitions'])
    expect(failedTopics).toBeUndefined()
    const spliced = facts.definitions
      .flatMap(({ inferred }) => inferred ?? [])
      .sort((one, other) => other.offset - one.offset)
      .reduce(
        (text, { offset, type }) => `${text.slice(0, offset)}/*${type}*/${text.slice(offset)}`,
        code,
      )
    expect(spliced.split('\n').slice(1)).toEqual([
      'val cats/*List[Cat]*/ = List(Cat(1))',
      'def twice(n: Int = 2)/*Int*/ = n * 2',
      'val told: Int = "x"',
      'val (a/*Int*/, b/*String*/) = (1, "")',
      'def assert(b: Boolean)/*Boolean*/ = { var seen/*Boolean*/ = b; seen }',
    ])
    expect(facts.definitions.filter(({ shadows }) => shadows).map(({ name }) => name)).toEqual([
      'assert',
    ])
  })

  test('every sort of definition is listed, and an object can hide a name too', async () => {
    const code = 'trait T\ncase class C(n: Int)\ncase object O\ntype A = Int\nobject assert'
    const { definitions } = (await check(code, {}, ['definitions'])).facts
    const listed = definitions.map(
      ({ kind, name, shadows }) => `${kind} ${name}${shadows ? '!' : ''}`,
    )
    expect(listed).toEqual(['trait T', 'class C', 'object O', 'type A', 'object assert!'])
  })

  test('uses are found in the tree, under any name, and not in text or generated code', async () => {
    const uses = async (code) =>
      (await check(code, {}, ['uses'])).facts.uses.map(({ name }) => name)
    const shortcuts = [
      '???',
      'cast',
      'null',
      '@uncheckedVariance',
      '@unchecked',
      '@nowarn',
      'var',
      'throw',
      'implicit-conversion',
    ]
    const innocent = await uses(
      '// ??? null\ncase class Box[+A](a: A, n: Int = 1)\nval s = f"asInstanceOf ${1}%d"\nval (a, b) = (1, Seq("a@b"))\nlazy val l = for ((x, y) <- List((1, 2))) yield x\nimplicit class Ops(n: Int)\nval p: PartialFunction[Int, Int] = { case 1 => 2 }',
    )
    expect(innocent.filter((name) => shortcuts.includes(name))).toEqual([])
    const guilty = await uses(
      [
        'import Predef.{??? => later}',
        'import scala.annotation.unchecked.{uncheckedVariance => fine}',
        'class Box[+A] { def put(a: List[A @fine]): Int = later }',
        'def f(a: Any = null) = s"${a.asInstanceOf[Int]}"',
        '@annotation.nowarn var v = (Option(1): @unchecked) match { case Some(x) => throw new Error }',
        'implicit def cheat(n: Int): String = ""',
      ].join('\n'),
    )
    expect(guilty).toEqual(
      expect.arrayContaining([...shortcuts, ':List', 'match', 'top-level-implicit']),
    )
  })

  test('hover gives the signature of a name and the type of an expression', async () => {
    const code =
      'val words = List("a")\nval sizes = words.filter(word => word.length > 1 + 2)\nval broken: Int = words'
    const hover = async (at) => (await typechecker.hover({ code, scala }, code.indexOf(at)))?.text
    expect(await hover('sizes')).toBe('val sizes: List[String]')
    expect(await hover('words.')).toBe('val words: List[String]')
    expect(await hover('filter')).toBe('def filter(p: String => Boolean): List[String]')
    expect(await hover('word.l')).toBe('word: String')
    expect(await hover('"a"')).toBe('String')
    expect(await hover(' List')).toBeUndefined()
  })

  test('completion offers members, extensions, names in scope and types, in unfinished code', async () => {
    const labels = async (marked) =>
      (
        await typechecker.complete({ code: marked.replace('|', ''), scala }, marked.indexOf('|'))
      ).items.map(({ label }) => label)
    const cat =
      'class Cat { def purr(n: Int) = 1; private def pur = 2 }\nimplicit class Ops(c: Cat) { def pounce = 1 }\n'
    expect(await labels(`${cat}new Cat().p|`)).toEqual(['pounce', 'purr'])
    expect(await labels('val n = "a".|')).toEqual(expect.arrayContaining(['length', 'toInt']))
    expect(await labels('List("a").map(word => word.toUpperC|')).toContain('toUpperCase')
    expect(await labels('val whisker = 1\ndef f(whistle: Int) = { val whim = 2; whi| }')).toEqual([
      'whim',
      'whisker',
      'whistle',
    ])
    expect(await labels('printl|')).toContain('println')
    expect(await labels('val a: Opti|')).toContain('Option')
    expect(await labels('import scala.collection.mut|')).toContain('mutable')
  })
})

describe('what a check can be given', () => {
  test('Scala 3 takes indentation, end markers and leading language imports', async () => {
    const code =
      'import scala.language.future\nenum Pet:\n  case Cat, Dog\nend Pet\nextension (p: Pet)\n  def says = if p == Pet.Cat then 1 else 2\nopaque type Id = Int\nprintln(Pet.Cat.says)'
    expect(await typechecker.check({ code, scala: '3' })).toMatchObject({
      outcome: 'accepted',
      diagnostics: [],
    })
  })

  test.each([
    ['2.12', 'def \\u0061ssert(b: Boolean) = ()'],
    ['3', 'object F { def assert(b: Boolean) = () }\nexport F.*'],
  ])('Scala %s lists a hiding name that is not spelt out', async (scala, code) => {
    const { facts } = await typechecker.check({ code, scala }, { topics: ['definitions'] })
    expect(facts.definitions.filter(({ shadows }) => shadows)).toMatchObject([{ name: 'assert' }])
  })

  test('code above a divider is compiled once while the code below it changes', async () => {
    const above = `import scala.language.experimental.macros
      def impl(c: scala.reflect.macros.blackbox.Context): c.Tree = c.abort(c.enclosingPosition, c.classPath.mkString)
      def where: String = macro impl
      // ---- compiled separately ----\n`
    const said = async (below) =>
      (
        await typechecker.check({
          code: above + below,
          scala: '2.13',
          libraries: ['scala-reflect'],
        })
      ).diagnostics[0].message
    expect(await said('val a = where')).toBe(await said('val b = where'))
  })

  test('a library and a plugin are there only when named', async () => {
    const code = 'import shapeless._\ntrait Functor[F[_]]\ntype F = Functor[Either[HNil, *]]'
    expect(
      (
        await typechecker.check({ code, scala: '2.13', libraries: ['shapeless', 'kind-projector'] })
      ).diagnostics.filter(({ severity }) => severity === 'error'),
    ).toEqual([])
    expect((await typechecker.check({ code, scala: '2.13' })).outcome).toBe('rejected')
  })

  test.each([
    [{ options: ['-d:/tmp'] }, /not available/, 'unsafe-option'],
    [{ options: ['-stop:parser'] }, /not available/, 'unsafe-option'],
    [{ options: ['-Xmaxerrs:0'] }, /not available/, 'unsafe-option'],
    [{ options: ['Other.scala'] }, /no compiler option/, 'not-an-option'],
    [{ options: ['-Xno-such-flag'] }, /bad option/, 'bad-options'],
    [{ libraries: ['zio'] }, /no bundled library "zio"/, 'unknown-library'],
    [{ libraries: ['slick'], scala: '3' }, /bundled for Scala 2.13/, 'library-for-other-scala'],
    [{ given: [{ name: '../a.scala', text: '' }] }, /no name for given code/, 'bad-given-code'],
    [
      { given: [{ name: 'a.scala', text: '\nval a: Int = ""' }] },
      /a.scala, line 2/,
      'bad-given-code',
    ],
    [{ code: ' '.repeat(500_001) }, /limit is 500,000/, 'too-large'],
  ])('refusal %# names its cause', async (rest, reason, refusal) => {
    const result = await typechecker.check({ code: '', scala: '2.13', ...rest })
    expect(result).toMatchObject({ outcome: 'refused', refusal })
    expect(result.reason).toMatch(reason)
  })

  test('a cancelled check does not take the answer of the next', async () => {
    const controller = new AbortController()
    const checks = ['val a: Int = ""', 'val b: Int = ""'].map((code) =>
      typechecker.check({ code, scala: '2.13' }, { signal: controller.signal }),
    )
    const next = typechecker.check({ code: 'val c = 1', scala: '2.13' })
    await new Promise(setImmediate)
    controller.abort()
    expect((await Promise.all([...checks, next])).map(({ outcome }) => outcome)).toEqual([
      'cancelled',
      'cancelled',
      'accepted',
    ])
  })

  test.each(scalaVersions)('Scala %s takes nesting up to the limit, and no more', async (scala) => {
    const nested = (depth) => `val a = 1\nval b = ${'identity('.repeat(depth)}a${')'.repeat(depth)}`
    const check = (depth) => typechecker.check({ code: nested(depth), scala })
    expect((await check(200)).outcome).toBe('accepted')
    expect(await check(201)).toMatchObject({
      outcome: 'refused',
      reason: 'On line 2 of the code, brackets are nested more than 200 deep, which is the limit.',
    })
  })
})
