import { expect, test } from 'vitest'
import { fixesOf, outputOf } from '../../support/fixes'
import { testFirstFixes } from '../../support/mending'

const show = 'trait Show[A]\ndef show[A](a: A)(implicit s: Show[A]) = ""\n'
const lists = `${show}implicit def list[A: Show]: Show[List[A]] = ???\n`
const config = 'case class Config(n: Int)\ndef size(implicit c: Config) = c.n\n'
const csv = `import scala.compiletime.*, scala.deriving.Mirror
trait Csv[A]
object Csv:
  given Csv[Int] = ???
  inline def all[T <: Tuple]: List[Csv[?]] = inline erasedValue[T] match
    case _: EmptyTuple => Nil
    case _: (head *: tail) => summonInline[Csv[head]] :: all[tail]
  inline def derived[A](using m: Mirror.Of[A]): Csv[A] = { all[m.MirroredElemTypes]; ??? }
`

// prettier-ignore
testFirstFixes({
  'a val without implicit': [`${config}val small = Config(1)\nprintln(size)`, 'implicit val small: Config =', ['2.13']],
  'a val that is no given': [`${config}val small = Config(1)\nprintln(size)`, 'given small: Config =', ['3']],
  'a def that is not marked': [`${show}def all[A]: Show[List[A]] = ???\nshow(List(1))`, 'given all[A]', ['3']],
  'an object that is not marked': [`${show}object Longs extends Show[Long]\nshow(1L)`, 'implicit object Longs'],
  'a class that is not marked': ['class Loud(s: String) { def shout = s + "!" }\nprintln("a".shout)', 'implicit class Loud'],
  'a conversion that is not applied': ['case class Km(n: Int)\ndef toKm(n: Int): Km = Km(n)\nval far: Km = 3', '= toKm(3)'],
  'a value that is neither marked nor imported': [`${show}object Extra { val chars: Show[Char] = ??? }\nshow('c')`, 'import Extra.chars'],
  'a parameter that is not marked': [`${config}def twice(n: Int)(c: Config) = n * size`, '(using c: Config)', ['3']],
  'a parameter that callers pass': [`${config}def twice(n: Int, c: Config) = n * size\ntwice(1, Config(2))`, 'size(c)', ['2.13']],
  'a list that callers leave out': ['class Db\nimplicit val db: Db = new Db\ndef load(id: Int)(db: Db): String = ""\nval row: String = load(1)', ' db: Db): String'],
  'an instance with an ordinary parameter': [`${show}implicit val ints: Show[Int] = ???\nimplicit def all[A](item: Show[A]): Show[List[A]] = ???\nshow(List(1))`, ' item: Show[A])'],
  'a method that does not ask': [`${config}def twice(n: Int) = n * size\ndef run() = {\n  implicit val c: Config = Config(1)\n  twice(2)\n}`, 'Config) = n * size'],
  'an instance that is not imported': [`${show}object Extra { implicit val chars: Show[Char] = ??? }\nshow('c')`, 'import Extra.chars\nshow'],
  'an import without the givens': [`${show}object Extra:\n  given Show[Char] = ???\nimport Extra.*\nshow('c')`, 'import Extra.{*, given}', ['3']],
  'an extension that is not imported': ['object Syntax:\n  extension (n: Int) def twice = n * 2\nprintln(2.twice)', 'import Syntax.twice', ['3']],
  'no ExecutionContext': ['val answer = scala.concurrent.Future(42)', 'import scala.concurrent.ExecutionContext.Implicits.global'],
  durations: ['val pause = 3.seconds', 'import scala.concurrent.duration.'],
  'an Ordering for a type parameter': ['def top[A](all: List[A]) = all.max', '[A: Ordering]'],
  'a Numeric for a type parameter': ['def total[A](all: List[A]): A = all.sum', '[A: Numeric]'],
  'a Numeric and its operators': ['def mean[A](all: List[A]): Double = all.sum.toDouble / all.size', 'Numeric.Implicits'],
  'a last parameter that callers leave out': ['class Db\nimplicit val db: Db = new Db\ndef load(id: Int, db: Db) = id\nload(1)', 'load(id: Int)('],
  'a ClassTag': ['def blank[A](n: Int) = new Array[A](n)', 'ClassTag](n: Int)'],
  "the learner's type class": [`${lists}def all[T <: AnyRef](items: List[T]) = show(items)`, '[T <: AnyRef: Show]'],
  'the extension of a type class': ['trait Show[A]:\n  extension (a: A) def show: String\ndef loud[T](t: T) = t.show', '[T: Show]', ['3']],
  'an instance for a supertype': [`${show}implicit val options: Show[Option[Int]] = ???\nshow(Some(1))`, 'show[Option[Int]](Some'],
  "a field's class that does not derive": [`${csv}case class Id(n: Int)\ncase class Row(id: Id) derives Csv`, 'Id(n: Int) derives Csv', ['3']],
  'a plain class that derives': [`${csv}class Row(id: Int) derives Csv`, 'case class Row', ['3']],
  'two instances, further down': [`${lists}implicit val plain: Show[Int] = ???\nimplicit val fancy: Show[Int] = ???\nshow(List(1))`, 'plain))'],
  'no instance at all': [`${lists}show(List(true))`, 'Show[Boolean] = ???\nshow'],
})

test.each(['2.13', '3'] as const)('each of two rivals is offered on Scala %s', async (scala) => {
  const code = `${config}implicit val small: Config = Config(1)\nimplicit val big: Config = Config(9)\nprintln(size)`
  const [first, second] = await fixesOf(scala, code)
  expect([await outputOf(scala, first), await outputOf(scala, second)]).toEqual(['1\n', '9\n'])
})

test('no instance is offered that nobody means to write', async () => {
  expect(await fixesOf('2.13', 'val total = List(true).sum')).toEqual([])
})
