import { afterAll, describe, expect, test } from 'vitest'
import { Builder } from '../../main/typechecker/builder'
import { ClassFolders } from '../../main/typechecker/class-folders'
import { compileSnippet } from '../../main/typechecker/compilation'
import { Compiler } from '../../main/typechecker/compiler'
import { javaCommand } from '../../main/typechecker/toolchain'
import { plainScalac } from '../support/scalac'
import { toolchain } from '../support/typechecker'

// One lambda brings in its whole kind, so each program has few kinds.
const programs = [
  {
    about: 'functions and tuples but no lambda',
    body: `class Half[A] extends (Int => Double) { def apply(n: Int) = n / 2.0 }
      case class Point(x: Int, y: Int)
      class Box[@specialized(Int) A](val a: A) { def pair = (a, a) }
      def use(add: (Int, Int) => Int, make: () => Long) = (add(1, 2), make()).swap._1 + Tuple1(1)._1`,
  },
  {
    about: 'lambdas that it only makes',
    body: `def twice(n: Int) = n * 2
      def later(value: => Any) = ()
      def all: Array[Any] = Array(twice _, (a: Int, b: Long) => a < b, later(()), () => 1.0)`,
  },
  {
    about: 'the optimiser',
    body: 'def sum(a: Int, b: Int) = { val pair = (a, b); pair._1 + pair._2 }',
    options: ['-opt:l:method'],
  },
  {
    about: 'a tuple that the optimiser meets in the library',
    body: 'def first(a: Int) = (a -> "b").hashCode + Option(a).fold(0)(_ + 1)',
    options: ['-opt:l:inline', '-opt-inline-from:scala.**'],
  },
]

describe.each(['2.12', '2.13'])('Scala %s', (scala) => {
  const compiler = new Compiler(javaCommand(toolchain), toolchain.compilers[scala], () => {})
  const builder = new Builder(toolchain, { [scala]: compiler }, new ClassFolders())
  afterAll(() => compiler.close())

  async function classesOf(code, options) {
    const work = { emit: true, urgent: true }
    const { compilation, last } = await compileSnippet(builder, { code, scala, options }, work)
    expect(compilation).toMatchObject({ outcome: 'accepted' })
    return last.built.files
  }

  test.each(programs)('with $about, the classes are plain scalac’s', async ({ body, options }) => {
    const code = `package shop\nobject Till {\n${body}\n}`
    const classes = await classesOf(code, options)
    expect(classes).toHaveProperty(['shop/Till$.class'])
    expect(classes).toEqual(plainScalac(scala, code, options).files)
  })

  test('what a warm compiler left out for one worksheet is there for the next', async () => {
    await classesOf('def name(pair: (String, Int => Any, () => Any)) = List(("a", "b")).toMap')
    for (const { body } of programs.filter(({ options }) => !options)) {
      const expected = specialisedNames(plainScalac(scala, `object Till {\n${body}\n}`).files)
      expect(expected).not.toEqual([])
      expect(specialisedNames(await classesOf(body))).toEqual(expected)
    }
  })
})

/** A worksheet's classes have names of their own, so their bytes cannot be compared. */
function specialisedNames(files) {
  const texts = Object.values(files).map((bytes) => Buffer.from(bytes, 'base64').toString('latin1'))
  return [...new Set(texts.join().match(/(Tuple\d|Function\d|apply|_\d|swap)\$mc\w+\$sp/g))].sort()
}
