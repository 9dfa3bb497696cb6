import { scala2, scala3, testCauses } from '../../support/causes'

const strict = (code: string, says: string) => ({
  code: `import scala.language.strictEquality\n${code}`,
  cause: 'missing-can-equal',
  says,
  never: /sense|another type|different/,
  on: scala3,
})

testCauses({
  'one type under strict equality': strict(
    'case class Point(x: Int)\nval same = Point(1) == Point(2)',
    'needs a given `CanEqual[Point, Point]`',
  ),
  'a pattern under strict equality': strict(
    'class Id\nval root = Id()\ndef isRoot(id: Id) = id match { case `root` => true; case _ => false }',
    '`CanEqual',
  ),
  'a number and a text on Scala 3': {
    code: 'val same = 1 == "1"',
    cause: 'compares-other-types',
    says: 'different types, `Int` and `String`',
    on: scala3,
  },
  'a number and a text on Scala 2': {
    code: 'val differs = 1 != "1"',
    cause: 'compares-other-types',
    says: 'always `true`',
    on: scala2,
  },
  'an option and its content': {
    code: 'val same = Option(1) == 1',
    cause: 'compares-other-types',
    says: '`Option[Int]` and `Int`',
  },
})
