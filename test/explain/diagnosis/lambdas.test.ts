import { expect, test } from 'vitest'
import { scala2, testCauses } from '../../support/causes'
import { diagnosed } from '../../support/diagnoses'

const twice = 'def twice(n: Int) = n * 2\n'

testCauses({
  'one parameter as two placeholders': {
    code: 'val squares = List(1).map(_ * _)',
    cause: 'placeholder-count',
    says: '`_ * _` takes 2 parameters, but the function that `map` needs takes 1',
    on: ['2.13'],
  },
  'two placeholders for a pair': {
    code: 'val sums = List((1, 2)).map(_ + _)',
    cause: 'placeholder-count',
    says: 'takes one tuple',
    never: /used twice/,
    on: ['2.13'],
  },
  'two placeholders with nothing expected': {
    code: 'val times = _ * _',
    cause: 'untyped-placeholders',
    says: 'takes 2 parameters',
    on: scala2,
  },
  'a placeholder inside println': {
    code: 'List(1).foreach(println(_ + 1))',
    cause: 'lambda-ends-early',
    says: '`println` is given the function `_ + 1`',
    on: ['2.13', '3'],
  },
  'a placeholder inside a later argument': {
    code: 'def add(a: Int, b: Int) = a + b\nval ns = List(1).map(add(1, _ * 2))',
    cause: 'lambda-ends-early',
    says: '`add` is given the function `_ * 2`',
    on: ['2.13', '3'],
  },
  'a placeholder inside two calls': {
    code: `${twice}val ns = List(1).map(twice(twice(_)))`,
    cause: 'lambda-ends-early',
    says: '`twice` is given the function `twice(_)`, where it needs `Int`',
  },
  'two parameters for an entry of a map': {
    code: 'val lines = Map("a" -> 1).map((team, total) => team + total)',
    cause: 'parameters-for-tuple',
    says: '`{ case (team, total) => ... }`',
    on: scala2,
  },
  'a curried method without its last list': {
    code: 'def add(a: Int)(b: Int) = a + b\nval next = add(1)',
    cause: 'method-is-no-function',
    says: '`add(1)` leaves out an argument list of `add`',
    on: scala2,
  },
})

test.each(scala2)('each lambda of the wrong shape is one error on Scala %s', async (scala) => {
  const code = [
    'def a = Map("a" -> 1).map((team, total) => s"$team: $total")',
    'def b = List((1, 2, 3)).filter((x, y, z) => x > y)',
    'def c = List(1).map(_ * _)',
    'def d = List(1).filter(_ > 1 && _ < 5)',
    'def e = List(1).map(twice(_ + 1))',
    twice,
  ].join('\n')
  const { diagnostics } = await diagnosed(scala, code)
  const unfolded = diagnostics.filter(({ echoOf }) => echoOf === undefined)
  expect(unfolded.map(({ line }) => line)).toEqual([1, 2, 3, 4, 5])
})
