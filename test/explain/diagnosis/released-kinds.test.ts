import { expect, test } from 'vitest'
import { diagnosed } from '../../support/diagnoses'

// The first release gave these kinds. The types now show more, which goes into the cause.
test.each([
  ['3', 'class Jar[A](var in: A)\ndef fill(jar: Jar[?]) = jar.in = 42', 'type-mismatch'],
  ['3', 'def ask(test: Function1[?, Boolean]) = test(2)', 'type-mismatch'],
  ['3', 'type Test = Int => Boolean\ndef count(test: Test) = test.size', 'not-a-member'],
  ['2.13', 'val name = "Ivy"\nprintln(f"$name%6d")', 'type-mismatch'],
  ['2.13', 'Map(1 -> 2).map((k, v) => k + v)', 'mismatch-tupled'],
  ['2.13', 'val all: List[Int] = scala.collection.mutable.ArrayBuffer[Int]()', 'type-mismatch'],
] as const)('on Scala %s, %j keeps the kind %s', async (scala, code, kind) => {
  const { diagnostics } = await diagnosed(scala, code)
  expect(diagnostics.map((each) => each.kind)).toContain(kind)
})
