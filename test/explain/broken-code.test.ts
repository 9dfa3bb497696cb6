import { describe, expect, test } from 'vitest'
import { explain, explainedTopics } from '../../main/explain'
import { scalaVersions } from '../../main/typechecker/snippet'
import { typechecker } from '../support/typechecker'

const program = `sealed trait Pet[+A]; case class Cat[A](toy: A, lives: Int = 9) extends Pet[A]
object Even { def unapply(n: Int): Option[Int] = Some(n / 2).filter(_ * 2 == n) }
implicit class Twice[A: Ordering](a: A) { def twice = List(a, a).sorted }
val either: Either[String, (Int, Int)] = Right((1, 2))
val pets: List[Pet[Any]] = for ((a, b) <- either.toSeq.toList if a > b; c = a) yield Cat(c.twice)
pets.collect { case cat @ Cat(_: Int, Even(half)) if half > 1 => s"$cat" }`

describe.each(scalaVersions)('broken code on Scala %s', (scala) => {
  test('no topic fails, whichever word is missing', async () => {
    const words = Array.from(program.matchAll(/\w+/g)).filter((_, index) => index % 9 === 4)
    const broken = words.map(
      (word) => program.slice(0, word.index) + program.slice(word.index + word[0].length),
    )
    for (const code of [program.replace('.toSeq.toList', ''), ...broken]) {
      const topics = [...explainedTopics, 'uses', 'types']
      const compilation = await typechecker.check({ code, scala }, { topics })
      expect(compilation.failedTopics ?? compilation.reason, code).toBeUndefined()
      const { explanations, inlays, marks } = explain(compilation, code, (_, why) =>
        expect.fail(why),
      )
      const shown = JSON.stringify([explanations, inlays, marks])
      expect(/.{0,99}(undefined|tutorsheet).{0,99}/i.exec(shown)?.[0], code).toBeUndefined()
    }
  })

  test('plain words see through an alias of a function type', async () => {
    const code =
      'type Format = Int => String\nval money = (n: Int, unit: String) => unit\nval f: Format = money'
    const compilation = await typechecker.check({ code, scala }, { topics: explainedTopics })
    expect(explain(compilation, code).diagnostics).toMatchObject([{ kind: 'function-arity' }])
  })

  test("a missing implicit has plain words even in a library's own wording", async () => {
    const code = '@annotation.implicitNotFound("No luck") trait Luck\nval luck = implicitly[Luck]'
    const compilation = await typechecker.check({ code, scala }, { topics: explainedTopics })
    expect(explain(compilation, code).diagnostics).toMatchObject([
      { message: 'No luck', kind: 'missing-implicit' },
    ])
  })
})
