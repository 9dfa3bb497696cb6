import { scala3, testCauses } from '../../support/causes'

const byMirror = `import scala.deriving.Mirror
trait Csv[A]
object Csv { def derived[A](using Mirror.Of[A]): Csv[A] = new Csv[A] {} }
`
const byFields = `import scala.compiletime.*, scala.deriving.Mirror
trait Csv[A]
object Csv:
  given Csv[Int] = ???
  given [A: Csv] => Csv[List[A]] = ???
  inline def all[T <: Tuple]: List[Csv[?]] = inline erasedValue[T] match
    case _: EmptyTuple => Nil
    case _: (head *: tail) => summonInline[Csv[head]] :: all[tail]
  inline def derived[A](using m: Mirror.Of[A]): Csv[A] = { all[m.MirroredElemTypes]; ??? }
`
const noMirror = (code: string, says: string, origin: string) => ({
  code: byMirror + code,
  cause: 'no-mirror',
  says,
  never: /import|define/i,
  origin,
  on: scala3,
})

testCauses({
  'a type class without `derived`': {
    code: 'case class Score(points: Int) derives CanEqual, Ordering',
    cause: 'no-derived-method',
    says: 'the companion object of `Ordering` has no `derived`',
    on: scala3,
  },
  'a context bound on a case class': noMirror(
    'case class Score[N: Numeric](points: N) derives Csv',
    'has a context bound, which adds a second parameter list',
    'Score',
  ),
  'a plain class': noMirror('class Row(id: Int) derives Csv', 'it is not a case class', 'Row'),
  'an open trait': noMirror('trait Shape derives Csv', 'it is not sealed', 'Shape'),
  'a subclass at fault': noMirror(
    'sealed trait Shape derives Csv\ncase class Dot() extends Shape\nclass Blob extends Shape',
    'its subclass `Blob` is not a case class',
    'Blob',
  ),
  'a field without an instance': {
    code: `${byFields}case class Row(id: Int, done: Boolean) derives Csv`,
    cause: 'field-lacks-instance',
    says: 'The field `done` of `Row` needs `Csv[Boolean]`',
    origin: 'done',
    on: scala3,
  },
  'a part of a field without an instance': {
    code: `${byFields}case class Row(id: Int, tags: List[String])\ngiven Csv[Row] = Csv.derived`,
    cause: 'field-lacks-instance',
    says: 'There is no given `Csv[String]`',
    origin: 'tags',
    on: scala3,
  },
  'summonInline, with a near miss': {
    code: 'trait Csv[A]\nval chars: Csv[Char] = ???\nval found = scala.compiletime.summonInline[Csv[Char]]',
    cause: 'instance-not-marked',
    says: '`chars` has that type',
    on: scala3,
  },
})
