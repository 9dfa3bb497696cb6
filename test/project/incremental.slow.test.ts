import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { explainedTopics } from '../../main/explain'
import { Compiler } from '../../main/typechecker/compiler'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { compileFiles } from '../support/scalac'
import { typechecker } from '../support/typechecker'

/** The forms that each file may take. The first ones compile together, and `null` deletes the file. */
type Forms = Record<string, (string | null)[]>

const pets = (more: string) =>
  `package zoo.model\nsealed trait Pet\ncase class Cat(lives: Int) extends Pet\n${more}`
const shop = (body: string) => `package zoo\nimport zoo.model._\nobject Shop {\n${body}\n}`
const report = (body: string) => `package zoo.report\nobject Report {\n${body}\n}`
const nameOf = 'def name(pet: Pet): String = pet match { case Cat(_) => "cat" }'

const common: Forms = {
  'model/Pet.scala': [
    pets(''),
    pets('case object Dog extends Pet'),
    pets('object Wild { object Far { case object Fox extends Pet } }'),
    pets('object Stray { def any: Pet = new Pet {} }'),
    pets('object Stray { def any: Pet = Cat(1) }'),
    pets('').replace('Cat(lives: Int)', 'Cat(lives: String)'),
    pets('').replace('Cat', 'Kitten'),
    null,
  ],
  'model/Price.scala': [
    'package zoo.model\nclass Price(val cents: Int) extends AnyVal { def twice: Int = cents * 2 }\nobject Price { implicit val order: Ordering[Price] = Ordering.by(_.cents) }',
    'package zoo.model\nclass Price(val cents: Int) extends AnyVal { def twice = "many" }\nobject Price { implicit val order: Ordering[Price] = Ordering.by(_.cents) }',
    'package zoo.model\nclass Price(val cents: Int) { @deprecated("", "") def twice: Int = 2 }\nobject Price',
  ],
  'model/Base.scala': [
    'package zoo.model\ncase class Base(id: Int) { def size: Int = 1 }\ntrait Loud extends Base { override def size: Int = super.size + 1 }',
    'package zoo.model\ncase class Base(id: Int) { def size: Int = "one" }\ntrait Loud extends Base',
    'package zoo.model\nabstract class Base(id: Int) { def size: Int; def colour: Int }\ntrait Loud extends Base',
    'package zoo.model\ncase class Base(id: Int) { def size: Int = (1 }\ntrait Loud extends Base',
  ],
  'Shop.scala': [
    shop(`${nameOf}\ndef total = new Price(1).twice\nval cat: Pet = Cat(9)`),
    shop(`${nameOf}\ndef total = new Price(1).twice\nval cat: Pet = Cat(8)`),
    shop(`${nameOf}\ndef total = List(new Price(1)).max.cents.toLong`),
    shop(`def total = zoo.report.Report.sum`),
  ],
  'Kennel.scala': [
    'package zoo\nclass Kennel extends model.Base(1) with model.Loud { def open: Int = 1 }',
    'package zoo\nclass Kennel extends model.Base(1) with model.Loud { def open: Int = 2 }',
    'package zoo\nclass Kennel extends model.Base(1) { def size: Int = 2 }',
  ],
  'report/Report.scala': [
    report('val sum: Int = zoo.Shop.total'),
    report('val sum = zoo.Shop.total'),
    report('val sum: Int = implicitly[Int]'),
  ],
  'report/package.scala': [
    null,
    'package zoo\npackage object report { implicit val limit: Int = 3 }',
    'package zoo.report\nobject Report',
  ],
  'Main.scala': [
    'import zoo.report._\nobject Main { def sum: Int = Report.sum + Helper.one() }',
    'object Main { def sum: Int = new zoo.Kennel().size }',
  ],
  'Helper.java': [
    'public class Helper { public static int one() { return 1; } }',
    'public class Helper { public static String one() { return ""; } }',
  ],
}

const ofScala3: Forms = {
  'Checks.scala': [
    'package zoo\nobject Checks:\n  inline def small(inline n: Int): Int = inline if n < 5 then n else compiletime.error("big")',
    'package zoo\nobject Checks:\n  inline def small(inline n: Int): Int = inline if n < 2 then n else compiletime.error("big")',
    'package zoo\nobject Checks:\n  private val base: Int = 1\n  transparent inline def small(n: Int): Any = base + n',
  ],
  'Colour.scala': [
    'package zoo\nenum Colour:\n  case Red, Blue\nextension (colour: Colour) def code: Int = 1',
    'package zoo\nenum Colour:\n  case Red, Blue, Green\nextension (colour: Colour) def code: Int = 1',
    'package zoo\nenum Colour:\n  case Red, Blue',
  ],
  'Paint.scala': ['3', '4', '7'].map(
    (n) =>
      `package zoo\nobject Paint:\n  def of(colour: Colour): Int = colour match\n    case Colour.Red => colour.code\n    case Colour.Blue => Checks.small(${n})`,
  ),
}

const filesOf = (forms: Forms, chosen: Record<string, number> = {}) =>
  Object.entries(forms).flatMap(([name, texts]) => {
    const text = texts[(chosen[name] ?? 0) % texts.length]
    return typeof text === 'string' ? [{ name, text }] : []
  })

afterEach(() => vi.restoreAllMocks())

describe.each(scalaVersions)('Scala %s', (scala: ScalaVersion) => {
  const forms = scala === '3' ? { ...common, ...ofScala3 } : common
  let instances = 0
  const topics = explainedTopics

  /** An option that nothing else has forces a new compiler, and leaves nothing to reuse. */
  async function expectAsFresh(chosen: Record<string, number>, options: string[] = []) {
    const files = filesOf(forms, chosen)
    const warm = await typechecker.checkProject({ scala, options, files }, { topics })
    const fresh = await typechecker.checkProject(
      { scala, options: [...options, `-Wconf:msg=matches-nothing-${++instances}:s`], files },
      { topics, background: true },
    )
    expect(warm, JSON.stringify(chosen)).toEqual(fresh)
    return warm.outcome
  }

  test('after each of a sequence of edits, the result is that of a new compiler', async () => {
    const outcomes = new Set()
    const edit = fc.tuple(fc.constantFrom(...Object.keys(forms)), fc.integer({ min: 1, max: 7 }))
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 6, maxLength: 6 }),
      async (edits) => {
        let chosen: Record<string, number> = {}
        for (const [step, [name, form]] of edits.entries()) {
          // Starting again keeps some states sound enough to reach the late phases.
          chosen = { ...(step % 3 === 0 ? {} : chosen), [name]: form }
          outcomes.add(await expectAsFresh(chosen))
        }
      },
    )
    await fc.assert(property, { seed: 20262, numRuns: scala === '3' ? 3 : 1, endOnFailure: true })
    expect([...outcomes].sort()).toEqual(['accepted', 'rejected'])
  })

  test('errors stand where plain scalac puts them', async () => {
    const files = filesOf(forms, { 'model/Pet.scala': 5, 'model/Base.scala': 1 })
    const { files: results } = await typechecker.checkProject({ scala, files })
    const ours = results.flatMap(({ name, compilation }) =>
      compilation.diagnostics.map(({ line }) => `${/(\w+)\./.exec(name)?.[1]} ${line}`),
    )
    const plain = compileFiles(
      scala,
      Object.fromEntries(files.map(({ name, text }) => [name, text])),
      [],
    )
    expect(ours.sort()).toEqual(plain.diagnostics.map(({ file, line }) => `${file} ${line}`).sort())
    expect(ours).toEqual(['Base 2', 'Shop 6'])
  })

  test('a snippet with a package clause leaves nothing for the next', async () => {
    const outcomeOf = async (code: string) => (await typechecker.check({ code, scala })).outcome
    const definitions = {
      'com.acme.Old': 'package com.acme\nobject Old',
      'acme.old': 'package object acme { val old = 1 }',
      Old: 'object Old\npackage acme { class Other }',
      'scala.util.Old': 'package scala.util\nobject Old',
    }
    for (const [name, code] of Object.entries(definitions)) {
      expect([await outcomeOf(code), await outcomeOf(code)]).toEqual(['accepted', 'accepted'])
      expect(await outcomeOf(`object Use { val it = ${name} }\npackage other {}`), name).toBe(
        'rejected',
      )
    }
  })
})

describe('Scala 3 compiles again only what an edit can affect', () => {
  const forms = { ...common, ...ofScala3 }
  const check = (chosen: Record<string, number>, options: string[] = [], background = false) =>
    typechecker.checkProject(
      { scala: '3', options, files: filesOf(forms, chosen) },
      { topics: explainedTopics, background },
    )
  // This option makes every check one of the whole project.
  const whole = (chosen: Record<string, number>, options: string[] = []) =>
    check(chosen, [...options, '-Yretain-trees'], true)

  test('each single edit gives the result of compiling everything', async () => {
    for (const [name, texts] of Object.entries(forms))
      for (let form = 1; form < texts.length; form++) {
        expect((await check({})).outcome).toBe('accepted')
        expect(await check({ [name]: form }), `${name} ${form}`).toEqual(
          await whole({ [name]: form }),
        )
      }
  })

  test('children of a sealed trait count when only the match is compiled again', async () => {
    for (const pet of [1, 2, 3])
      for (const shop of [0, 1]) {
        const chosen = { 'model/Pet.scala': pet, 'Shop.scala': shop }
        const checked = await check(chosen, ['-Werror'])
        expect(checked).toEqual(await whole(chosen, ['-Werror']))
        const rejected = checked.files.filter(
          ({ compilation }) => compilation.outcome === 'rejected',
        )
        expect(rejected.map(({ name }) => name)).toEqual(['Shop.scala'])
      }
    expect((await check({ 'model/Pet.scala': 4 }, ['-Werror'])).outcome).toBe('accepted')
  })

  test('a body affects its own file, and a signature the files that can see it', async () => {
    const options = ['-Wconf:msg=counts-runs:s']
    await check({}, options)
    const compile = vi.spyOn(Compiler.prototype, 'compile')
    async function focusesOf(chosen: Record<string, number>) {
      compile.mockClear()
      await check(chosen, options)
      return compile.mock.calls
        .filter(([{ project }]) => !project?.outlineOnly)
        .map(([{ project }]) => project?.focus)
    }
    expect(await focusesOf({ 'Kennel.scala': 1 })).toEqual([['Kennel.scala']])
    expect(await focusesOf({ 'model/Base.scala': 2 })).toEqual([
      ['model/Base.scala', 'Kennel.scala'],
    ])
    expect(await focusesOf({})).toEqual([])
  })
})
