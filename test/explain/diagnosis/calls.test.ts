import { expect, test } from 'vitest'
import { scala3, testCauses } from '../../support/causes'
import { diagnosed } from '../../support/diagnoses'

testCauses({
  'an argument for a using list': {
    code: `def padded(using width: Int): Int = width + 2
val n = padded(10)`,
    cause: 'argument-without-using',
    says: 'needs the word `using`',
    on: scala3,
  },
  'one argument for a plain and a repeated parameter': {
    code: `object Bag {
  def of[A](one: A): List[A] = List(one)
  def of[A](many: A*): List[A] = many.toList
}
val bag = Bag.of("nail")`,
    cause: 'versions-tie',
    says: 'The one argument fits both',
    on: ['2.12'],
  },
  'two versions that tie': {
    code: `def pick(a: Int, b: Any) = 1
def pick(a: Any, b: Int) = 2
pick(1, 1)`,
    cause: 'versions-tie',
    says: 'no version is the more specific one',
  },
  'a reason for each version': {
    code: `def area(side: Int) = 1
def area(name: String, sides: Int) = 2
def area(a: Int, b: String) = 3
area(1, 2)`,
    cause: 'no-version-fits',
    says: '`area(side: Int): Int` takes only 1 argument.',
  },
  'too few arguments': {
    code: `case class Point(x: Int, y: Int)
Point(1)`,
    cause: 'too-few-arguments',
    says: 'no value for `y: Int`',
  },
  'two lists in one': {
    code: `def add(a: Int)(b: Int) = a + b
add(1, 2)`,
    cause: 'arguments-in-one-list',
    says: '2 separate lists',
  },
  'parentheses after a method that has none': {
    code: 'val n = List(1).size()',
    cause: 'needless-parentheses',
    says: 'without parentheses',
  },
  'a call in an interpolated string': {
    code: 'val all = List(1)\nprintln(s"${all.size()} of them")',
    cause: 'needless-parentheses',
    says: 'without parentheses',
  },
  'a version that takes the type, and one more argument': {
    code: 'def dose(n: Int) = 1; def dose(s: String) = 2; def dose(n: Double, unit: String) = 3\nprintln(dose(2.5))',
    cause: 'no-version-fits',
    says: 'also needs `unit: String`',
  },
  'a companion without apply': {
    code: 'class Lens(size: Int); object Lens\nval lens = Lens(2)',
    cause: 'object-without-apply',
    says: 'made with `new Lens(...)`',
    on: ['2.12', '2.13'],
  },
  'an argument for a using list, where the result can be called': {
    code: 'class Zone; val home = Zone()\ndef next(stop: String)(using Zone) = stop\nprintln(next("a")(home))',
    cause: 'argument-without-using',
    says: 'needs the word `using`',
    origin: 'home',
    on: scala3,
  },
})

test('the search that a missing using leads to is put aside', async () => {
  const code = 'class Rate; val night = Rate()\ndef fare(km: Int)(using Rate) = km\nfare(1)(night)'
  const { explanations } = await diagnosed('3', code)
  expect(
    explanations.filter(({ root }) => root.status === 'fails').map(({ aside }) => aside),
  ).toEqual([true])
})
