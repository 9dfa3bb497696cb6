import { expect, test } from 'vitest'
import { scalaVersions } from '../../../main/typechecker/snippet'
import { scala3, testCauses } from '../../support/causes'
import { diagnosed } from '../../support/diagnoses'

const stories = 'case class Story(words: Int)\nval stories = List(Story(1))\n'

testCauses({
  'a method for another state of its receiver': {
    code: `trait Empty; trait Full
class Rocket[T] { def launch(implicit ev: T =:= Full): String = "go" }
val rocket = new Rocket[Empty]
rocket.launch`,
    cause: 'not-the-same-type',
    says: '`rocket` has type `Rocket[Empty]`, but `launch` needs a value of a type such as `Rocket[Full]`',
  },
  'evidence about an argument, and not the receiver': {
    code: `class Box[T] { def put[A](a: A)(implicit ev: A =:= Int): Int = 1 }
new Box[String].put("a")`,
    cause: 'not-the-same-type',
    says: '`String =:= Int`',
    never: /Box\[/,
  },
  'the names of a pattern in the other order': {
    code: 'List("a").zipWithIndex.map { case (rank, player) => player.toUpperCase + rank }',
    cause: 'member-of-other-name',
    says: '`player` is the second value, of type `Int`',
    origin: 'rank, player',
  },
  'the parameters of a fold in the other order': {
    code: `${stories}stories.foldLeft(0)((story, sum) => story.words)`,
    cause: 'member-of-other-name',
    says: 'The second value has type `Story` and has `words`, but here it is named `sum`',
  },
  'a comparison for a key': {
    code: `${stories}stories.sortBy((a, b) => a.words > b.words)`,
    cause: 'comparison-for-key',
    says: '`sortWith` takes a comparison',
  },
  'a comparison of placeholders for a key': {
    code: `${stories}stories.maxBy(_.words > _.words)`,
    cause: 'comparison-for-key',
    says: '`maxBy` needs a function that takes one element',
  },
  'a key for a comparison': {
    code: `${stories}stories.sortWith(_.words)`,
    cause: 'key-for-comparison',
    says: '`_.words` takes 1 parameter',
  },
  'a placeholder that is used twice': {
    code: `${stories}stories.sortBy(_.words * _.words)`,
    cause: 'placeholder-count',
    says: 'takes 2 parameters, but the function that `sortBy` needs takes 1',
  },
  'a lambda with too few parameters': {
    code: `${stories}stories.foldLeft(0)(story => 1)`,
    cause: 'parameter-count',
    says: 'takes 1 parameter, but the function that `foldLeft` needs takes 2',
  },
  'an entry of a map for its key': {
    code: 'val crop = Map("a" -> 1)\nval best: String = crop.maxBy(_._2)',
    cause: 'tuple-for-value',
    says: 'is a whole entry of the map',
  },
  'a member of `Any` after a type test': {
    code: 'def size(x: Any) = if (x.isInstanceOf[String]) x.length else 0',
    cause: 'type-test-does-not-narrow',
    says: '`x` still has type `Any`, which has no `length`',
  },
  'a member of a self type, beside a method that is no conversion': {
    code: `trait Log { def log: Int = 1 }
trait Job { self: Log => }
def logger(job: Job): Log = ???
def run(job: Job) = job.log`,
    cause: 'no-such-member',
    says: 'has no member `log`',
  },
  'another sort of generator, after one with a pattern': {
    code: 'val sum: Option[Int] = for { _ <- Option(1); n <- List(2) } yield n',
    cause: 'mixed-generators',
    says: 'mixes `Option` and `List`',
  },
  'a list for an element': {
    code: 'val front = List("a")\nval all: List[String] = front :: List("b")',
    cause: 'collection-for-element',
    says: '`::` adds one element',
  },
  'an instance for the element, and none for the list': {
    code: `trait Enc[A]; class Bird
implicit val birdEnc: Enc[Bird] = new Enc[Bird] {}
implicitly[Enc[List[Bird]]]`,
    cause: 'instance-for-type-argument',
    says: '`birdEnc` is only for `Bird` itself',
  },
  'a match that lacks a case of its match type': {
    code: `type Sample[X] = X match
  case String => Char
  case Int => Int
def first[X](x: X): Sample[X] = x match
  case s: String => s.head`,
    cause: 'match-type-is-stuck',
    says: 'for each of `String` and `Int`, in that order',
    on: scala3,
  },
})

test.each(scalaVersions)('a lambda of the wrong size is one error, on Scala %s', async (scala) => {
  const { diagnostics } = await diagnosed(scala, `${stories}stories.map((a, b) => a.words)`)
  expect(diagnostics.filter(({ echoOf }) => echoOf === undefined)).toHaveLength(1)
})
