import { expect, test } from 'vitest'
import { scalaVersions } from '../../../main/typechecker/snippet'
import { scala2, scala3, testCauses } from '../../support/causes'
import { diagnosed } from '../../support/diagnoses'

testCauses({
  'enum cases without their enum': {
    code: `enum Signal:
  case Stop, Caution, Proceed

def speedLimit(signal: Signal): Int = signal match
  case Stop => 0
  case Caution => 40
  case Proceed => 120

println(speedLimit(Signal.Caution))`,
    cause: 'name-inside-object',
    says: '`Signal.Stop`',
    on: scala3,
    never: /lower/,
    origin: 'Stop',
  },
  'a name that an import would bring': {
    code: `def parseAge(field: String): Int =
  Try(field.trim.toInt).getOrElse(-1)

val column = List("34", "n/a", " 8")
val ages = column.map(parseAge)
println(ages)`,
    cause: 'not-imported',
    says: '`import scala.util.Try`',
    on: scala3,
  },
  'a type that an import would bring': {
    code: 'def keep(all: ListBuffer[Int]) = all',
    cause: 'not-imported',
    says: '`import scala.collection.mutable.ListBuffer`',
  },
  'a name outside its block': {
    code: `if (true) { val bonus = 1 }
println(bonus)`,
    cause: 'name-out-of-scope',
    says: 'not visible outside',
    origin: 'bonus',
  },
  'a misspelt name': {
    code: `val total = 1
println(totl)`,
    cause: 'misspelt-name',
    says: '`total`',
    origin: 'total',
  },
  'a type parameter that is not declared': {
    code: 'def first(all: List[A]) = all.head',
    cause: 'undeclared-type-parameter',
    says: '`[A]`',
  },
  'a class that needs new': {
    code: `class Dog(name: String)
val dog = Dog("Rex")`,
    cause: 'class-needs-new',
    says: '`new Dog(...)`',
    on: scala2,
    kind: 'type-as-value',
  },
  'an assignment to a new name': {
    code: 'score = 10',
    cause: 'assignment-without-definition',
    says: '`val` or `var`',
  },
  'a plain class in a pattern, spelled nearly like print': {
    code: 'class Point(val x: Int)\nnew Point(1) match { case Point(x) => x }',
    cause: 'no-unapply',
    says: 'not a case class',
    on: ['2.13'],
  },
})

test.each(scalaVersions)(
  "a name inside a lesson's given object is found, on Scala %s",
  async (scala) => {
    const { first } = await diagnosed(scala, 'println(north)', {
      given: [{ name: 'Given.scala', text: 'object Compass { val north = 0 }' }],
    })
    expect(first.plain).toContain('`Compass.north`')
  },
)

test('a lambda that was read as a type is not called an unknown type', async () => {
  const { diagnostics } = await diagnosed('2.13', 'List(1).map(n: Int => n + 1)')
  expect(diagnostics.find(({ kind }) => kind === 'lambda-parameter-parentheses').plain).toContain(
    'parentheses',
  )
})
