import { describe, expect, test } from 'vitest'
import { diagnosed } from '../../support/diagnoses'
import { fixesOf } from '../../support/fixes'

const eitherT = `import cats.data.EitherT
def find(id: Int): EitherT[Option, String, Int] = EitherT.rightT[Option, String](id)
def price(id: Int): Option[Either[String, Int]] = Some(Right(id))
`
const syntax = 'import cats.syntax.all._\n'

/** The code, its cause, a part of its words, and what its first fix writes. */
const mistakes = {
  'a generator that is not lifted': [
    `${eitherT}for { a <- find(1); b <- price(a) } yield b`,
    'mixed-generators',
    'mixes `EitherT` and `Option`',
    'b <- EitherT(price(a))',
  ],
  'a transformer for its value': [
    `${eitherT}val total: Option[Either[String, Int]] = find(1)`,
    'wrapper-for-field',
    'in its field `value`',
    'find(1).value',
  ],
  'a value for a transformer': [
    `${eitherT}val total: EitherT[Option, String, Int] = price(1)`,
    'field-for-wrapper',
    '`EitherT` is a separate type',
    'EitherT(price(1))',
  ],
  'an instance that lacks an ExecutionContext': [
    `${syntax}List(1).traverse(n => scala.concurrent.Future.successful(n))`,
    'missing-execution-context',
    '`Applicative[Future]`, and that needs an `ExecutionContext`',
    'ExecutionContext.Implicits.global',
  ],
  'Validated in a for': [
    `${syntax}for { a <- 1.validNel[String]; b <- 2.validNel[String] } yield a + b`,
    'not-a-generator',
    'which has no `flatMap`',
  ],
  'errors that cannot be combined': [
    `${syntax}class Bad\nval sum = (1.valid[Bad], 2.valid[Bad]).mapN(_ + _)`,
    'missing-instance',
    '`Semigroup[Bad]`',
  ],
  'traverse without its import': [
    'def parse(s: String) = s.toIntOption\nList("1").traverse(parse)',
    'extension-not-imported',
    'import cats.syntax.all.',
    'import cats.syntax.all.',
  ],
  'traverse with a plain result': [
    `${syntax}val all = List("1").traverse(s => s.length)`,
    'result-without-wrapper',
    'returns a plain `Int`',
    '.map(s =>',
  ],
  'map for traverse': [
    `${syntax}val all: Option[List[Int]] = List("1").map(_.toIntOption)`,
    'layers-swapped',
    'the wrong way round',
    '.traverse(',
  ],
  'no encoder': [
    'import io.circe.syntax._\ncase class Book(title: String)\nval json = Book("a").asJson',
    'missing-instance',
    '`asJson` needs `Encoder[Book]`, but there is no such',
    'import io.circe.generic.auto.',
  ],
  'a bad field, derived by a call': [
    `import io.circe.Encoder, io.circe.generic.semiauto._
class Isbn
case class Book(title: String, isbn: Isbn)
object Book { implicit val encoder: Encoder[Book] = deriveEncoder[Book] }`,
    'field-lacks-instance',
    'The field `isbn` of `Book` has type `Isbn`',
  ],
  'a bad field, derived by an import': [
    `import io.circe.generic.auto._, io.circe.syntax._
case class Book(title: String, file: java.io.File)
def json(book: Book) = book.asJson`,
    'field-lacks-instance',
    'The field `file` of `Book` has type `File`',
  ],
}

describe.each(Object.entries(mistakes))('%s', (_, [code, cause, says, writes]) => {
  test.each(['2.13', '3'])('on Scala %s', async (scala) => {
    const setting = { libraries: ['cats', 'circe'] }
    const { first, diagnostics } = await diagnosed(scala, code, setting)
    expect(first).toMatchObject({ cause, plain: expect.stringContaining(says) })
    expect(diagnostics.filter(({ echoOf }) => echoOf === undefined)).toHaveLength(1)
    if (writes) expect((await fixesOf(scala, code, setting))[0]?.code).toContain(writes)
  })
})
