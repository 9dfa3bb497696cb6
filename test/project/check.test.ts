import { describe, expect, test } from 'vitest'
import { checkProject, snippetIn } from '../../main/project/check'
import { proveProjectFixes } from '../../main/project/fixes'
import { scalaVersions, type Project, type ScalaVersion } from '../../main/typechecker/snippet'
import { typechecker } from '../support/typechecker'

const projectOf = (scala: ScalaVersion, files: Record<string, string>): Project => ({
  scala,
  files: Object.entries(files).map(([name, text]) => ({ name, text })),
})

describe.each(scalaVersions)('Scala %s', (scala) => {
  test('each file is explained as it is on its own', async () => {
    const texts = {
      'a/Same.scala':
        'package a\nclass Box[T](val item: T)\nobject A { val box = new Box("x"); val any: Box[Any] = box }',
      'b/Same.scala':
        'package b\nclass Key\nobject B { val keys = for (n <- List(1)) yield new Key; val all = keys.sorted }',
    }
    const { files } = await checkProject(typechecker, projectOf(scala, texts))
    for (const [index, [name, text]] of Object.entries(texts).entries()) {
      const [alone] = (await checkProject(typechecker, projectOf(scala, { [name]: text }))).files
      expect(files[index]).toEqual(alone)
      expect(alone?.diagnostics).toMatchObject([{ key: 0, line: 3, cause: expect.any(String) }])
      expect(alone?.explanations.some(({ diagnostic }) => diagnostic === 0)).toBe(true)
    }
  })

  test('no span of another file is shown as one of this file', async () => {
    const model = `package a\n${'// far down\n'.repeat(100)}class Box[T](val item: T)
sealed trait Pet; case class Cat(lives: Int) extends Pet
object Model { val name = "x"; private val secret = 1; def feed(pet: Pet, grams: Int) = ()
        implicit val one: Long = 1; implicit val two: Long = 2; val box = new Box(Cat(1)); var none = None
        def top[T <: Pet](pet: T) = pet; def label(pet: Pet) = pet match { case Cat(n) => s"$n" } }`
    const use = `package b\nimport a._, a.Model._\nobject Use { val n: Int = name; Model.secret; feed(Cat(1))
      feed(Cat("1"), 2); implicitly[Long]; val pets: Box[Pet] = box; Model.nam; name = "y"; none = Some(1)
      top(1); val Cat(x, y) = Cat(1); val m: Int = label(Cat(1)) }`
    const project = projectOf(scala, { 'a/Model.scala': model, 'b/Model.scala': use })
    const [first, second] = (await checkProject(typechecker, project)).files
    expect(first).toMatchObject({ outcome: 'accepted', stoppedEarly: true, diagnostics: [] })
    expect(second?.diagnostics.length).toBeGreaterThan(9)
    expect(second?.unexplained).toBeUndefined()
    const why = await typechecker.traceType(snippetIn(project, 'b/Model.scala'), {
      from: use.indexOf('box'),
      to: use.indexOf('box') + 3,
    })
    expect(why).not.toBeNull()
    const offsets = JSON.stringify([second, why]).matchAll(/"(?:from|to|offset)":(\d+)/g)
    expect(Math.max(...Array.from(offsets, ([, offset]) => Number(offset)))).toBeLessThanOrEqual(
      use.length,
    )
    expect(JSON.stringify(second)).not.toMatch(/line 10\d\b(?![^"]*\.scala)(?<!\.scala[^"]*)/)
  })

  test('hover and completion know the other files', async () => {
    const use = 'object Use { val n = a.Model.name }'
    const project = projectOf(scala, {
      'Model.scala': 'package a\nobject Model { val name = "x"; val broken: Int = "" }',
      'Use.scala': use,
    })
    const snippet = snippetIn(project, 'Use.scala')
    const at = use.indexOf('name')
    expect((await typechecker.hover(snippet, at))?.text).toBe('val name: String')
    const { items } = await typechecker.complete(snippet, at + 2)
    expect(items.map(({ label }) => label)).toEqual(['name'])
  })

  test('scripts have args, and see the sources and each other', async () => {
    const { files } = await checkProject(
      typechecker,
      projectOf(scala, {
        'Model.scala': 'package a\nobject Model { val size = 1 }',
        'tools.sc': 'def twice(n: Int) = n * 2\nprintln(twice(a.Model.size))',
        'run.sc': '#!/usr/bin/env scala\nval text: String = tools.twice(args.length)',
      }),
    )
    expect(
      files.map(({ diagnostics }) => diagnostics.map(({ line, kind }) => [line, kind])),
    ).toEqual([[], [], [[2, expect.stringContaining('mismatch')]]])
  })

  describe('fixes', () => {
    const titlesOf = async (files: Record<string, string>) =>
      (await proveProjectFixes(typechecker, projectOf(scala, files), 'Cell.scala')).fixes.map(
        ({ fix }) => fix.title,
      )

    test('one that breaks another file is not offered', async () => {
      const cell = { 'Cell.scala': 'class Cell[+T](var item: T)' }
      const alone = await titlesOf(cell)
      const together = await titlesOf({
        ...cell,
        'Use.scala': 'object Use { def set(cell: Cell[Int]) = cell.item = 1 }',
      })
      expect(alone).toContainEqual(expect.stringContaining('`val`'))
      expect(together).toEqual(['Make `T` invariant: `Cell[T]`'])
    })

    test('errors in other files, and the warnings that they hide, keep none back', async () => {
      const cell = { 'Cell.scala': 'object Cell { val size = List(1).lenght }' }
      const others = {
        'Wrong.scala': 'object Wrong { val n: Int = new Object }',
        'Hidden.scala':
          'object Hidden { def get(n: Option[Int]) = n match { case Some(it) => it } }',
      }
      expect((await titlesOf({ ...cell, ...others }))[0]).toContain('`length`')
    })
  })
})

test("Scala 3 runs a project's own macro", async () => {
  const macro = `import scala.quoted.*
inline def even(inline n: Int): Int = \${ check('n) }
def check(n: Expr[Int])(using Quotes): Expr[Int] =
  if n.valueOrAbort % 2 == 0 then n else quotes.reflect.report.errorAndAbort("It is odd.")`
  const messagesOf = async (n: number) => {
    const project = projectOf('3', { 'Even.scala': macro, 'Use.scala': `val n = even(${n})` })
    const { outcome, files } = await checkProject(typechecker, project)
    return [
      outcome,
      ...files.flatMap(({ diagnostics }) => diagnostics.map(({ message }) => message)),
    ]
  }
  expect(await messagesOf(2)).toEqual(['accepted'])
  expect(await messagesOf(3)).toEqual(['rejected', 'It is odd.'])
})

test('a project past a limit is refused with the cause', async () => {
  const reasonOf = async (files: Record<string, string>) =>
    (await checkProject(typechecker, projectOf('3', files))).reason
  expect(await reasonOf({})).toContain('no Scala or Java file')
  expect(await reasonOf({ 'A.scala': ' '.repeat(2_000_001) })).toContain('the limit is 2,000,000')
  expect(await reasonOf({ 'a/B.scala': '('.repeat(300) })).toContain('line 1 of a/B.scala')
})
