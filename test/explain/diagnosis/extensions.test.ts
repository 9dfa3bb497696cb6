import { expect, test } from 'vitest'
import { scala3, testCauses } from '../../support/causes'
import { diagnosed } from '../../support/diagnoses'

const typeClass = 'trait Show[A]:\n  extension (a: A) def show: String\n'

testCauses({
  'an extension that gives another type': {
    code: 'extension (word: String) def half: Double = word.length / 2.0\nval middle: Int = "lantern".half',
    cause: 'extension-gives-other-type',
    says: '`half` is found, but it gives `Double` where `Int` is needed',
    never: /has no/,
    origin: 'half',
    on: scala3,
  },
  'an extension for another receiver': {
    code: 'extension (all: List[Int]) def total = all.sum\nList("a").total',
    cause: 'extension-for-other-type',
    says: 'is for `List[Int]`, but here it is called on `List[String]`',
    origin: 'total',
    on: scala3,
  },
  'an implicit class for another receiver': {
    code: 'implicit class Loud(text: String) { def shout = text }\n1.shout',
    cause: 'extension-for-other-type',
    says: '`Loud` adds `shout` to `String`, but here it is called on `Int`',
    origin: 'Loud',
  },
  'an extension for what is inside an Option': {
    code: 'implicit class Twice(n: Int) { def twice = n * 2 }\nOption(1).twice',
    cause: 'member-inside-container',
    says: 'the `Int` inside',
  },
  'a class that is not implicit': {
    code: 'class Loud(text: String) { def shout = text }\n"a".shout',
    cause: 'extension-not-marked',
    says: 'is not marked `implicit`',
    origin: 'Loud',
  },
  'syntax for every type that is not implicit': {
    code: 'class Shouting[A](a: A) { def shout = a.toString }\n1.shout',
    cause: 'extension-not-marked',
    says: '`Shouting` would add `shout` to `Int`',
  },
  'an extension that a nearer one hides': {
    code: 'extension (n: Int) def twice = n * 2\ndef use =\n  extension (s: String) def twice = s + s\n  1.twice',
    cause: 'extension-hidden',
    says: 'another `twice` hides its name',
    on: scala3,
  },
  "a library's syntax that is not imported": {
    code: 'def less[A: Ordering](a: A, b: A) = a < b',
    cause: 'extension-not-imported',
    says: 'add `import scala.math.Ordering.Implicits.',
  },
  'two implicit classes': {
    code: 'implicit class One(s: String) { def yell = 1 }\nimplicit class Two(s: String) { def yell = 2 }\n"a".yell',
    cause: 'ambiguous-extensions',
    says: '`One` and `Two` fit equally well',
  },
  'two imported extensions': {
    code: `object One { extension (s: String) def yell = 1 }
object Two { extension (s: String) def yell = 2 }
import One.*, Two.*
"a".yell`,
    cause: 'ambiguous-extensions',
    says: 'from `One` and `Two`',
    on: scala3,
  },
  'an implicit class that lacks an instance': {
    code: 'trait Loud[A]\nimplicit class Shouting[A: Loud](a: A) { def shout = 1 }\ntrue.shout',
    cause: 'extension-lacks-instance',
    says: '`Loud[Boolean]` in scope',
  },
  'an extension that lacks a given': {
    code: 'trait Loud[A]\nextension [A](a: A) def shout(using Loud[A]) = 1\ntrue.shout',
    cause: 'extension-lacks-instance',
    says: 'The extension method `shout` needs `Loud[Boolean]`',
    on: scala3,
  },
  "a type class's extension without an instance": {
    code: `${typeClass}given Show[Int] = ???\ntrue.show`,
    cause: 'extension-lacks-instance',
    says: 'needs a given `Show[Boolean]`',
    on: scala3,
  },
  "a type class's extension without a context bound": {
    code: `${typeClass}def log[Item](item: Item) = item.show`,
    cause: 'missing-context-bound',
    says: 'needs a given `Show[Item]`',
    origin: 'Item',
    on: scala3,
  },
  "an extension's argument is matched with its own parameter, and not with the receiver": {
    code: 'extension (text: String) def times(count: Int) = text * count\n"a".times("b")',
    cause: 'text-for-number',
    says: 'for its parameter `count`',
    on: scala3,
  },
  'a member that wins, and gives another type': {
    code: `class Ticket { def seat: String = "4" }
implicit class Rich(t: Ticket) { def seat: Int = 4 }
val seat: Int = new Ticket().seat`,
    cause: 'extension-loses-to-member',
    says: '`Ticket` has its own `seat`, and the compiler tries a member first',
    origin: 'Rich',
  },
})

test('a member wins over an extension, though there is no error', async () => {
  const { first, explanations } = await diagnosed(
    '3',
    `class Ticket(val seat: Int):
  def describe: String = "ticket"
extension (t: Ticket) def describe: String = s"seat \${t.seat}"
println(Ticket(4).describe)`,
  )
  expect(first).toMatchObject({
    severity: 'warning',
    plain: expect.stringContaining('tries a member'),
  })
  expect(explanations.find(({ topic }) => topic === 'implicits')).toMatchObject({
    line: 4,
    root: { why: expect.stringContaining('The extension method `describe` is not called') },
  })
})
