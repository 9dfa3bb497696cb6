// A new JVM interprets the compiler, at a fifth of its later speed. Warming up gets it compiled while
// the learner is still reading.
import { setTimeout as pause } from 'node:timers/promises'
import type { Builder } from './builder'
import { compileSnippet } from './compilation'
import type { Compiler } from './compiler'
import type { Topic } from './facts'
import type { Setting } from './snippet'

const opener = 'val size = List("a").size'

const sound = `sealed trait Shape[+A]
case class Dot[A](label: A, size: Int = 1) extends Shape[A]
case object Blank extends Shape[Nothing]
trait Show[-A] { def show(value: A): String }
implicit val showInt: Show[Int] = value => s"int $value"
implicit def showList[A](implicit each: Show[A]): Show[List[A]] = _.map(each.show).mkString(", ")
object Half { def unapply(n: Int): Option[Int] = if (n % 2 == 0) Some(n / 2) else None }
def total(shapes: List[Shape[String]]): Int = shapes match {
  case Dot(_, Half(half)) :: rest if half > 0 => half + total(rest)
  case _ => 0
}
val dots = for { word <- List("a", "b"); size <- 1 to 3 if size != 2 } yield Dot(word, size)
println(implicitly[Show[List[Int]]].show(List(total(dots), 2).sorted))
`

/** Half-typed code is the usual kind, and takes other paths through a compiler. */
const faulty = `${sound}val wrong: Shape[Int] = Dot("a")\nimplicitly[Show[String]]\ndots.siz\n`

const warmUpCode = [sound, faulty]
export const warmUpTopics: Topic[] = [
  'definitions',
  'variance',
  'implicits',
  'extractors',
  'desugaring',
]

const rounds = 8
const quietMs = 500

/** Starts the compiler. The rest is done only while nothing else asks for it. */
export async function warmUp(
  builder: Builder,
  compiler: Pick<Compiler, 'status' | 'requests' | 'busy'>,
  setting: Setting,
): Promise<void> {
  const compile = (code: string, typeOnly = false): Promise<unknown> =>
    compileSnippet(builder, { ...setting, code }, { topics: warmUpTopics, typeOnly, urgent: false })
  // The steps are small, since the first real check may have to wait for one of them.
  await compile('', true)
  for (const typeOnly of [true, false])
    if (!compiler.busy && compiler.status.state === 'ready') await compile(opener, typeOnly)
  let seen = NaN
  for (const code of Array.from({ length: rounds }, () => warmUpCode).flat()) {
    while (seen !== compiler.requests) {
      seen = compiler.requests
      await pause(quietMs, undefined, { ref: false })
    }
    if (compiler.status.state !== 'ready') return
    seen++
    await compile(code)
  }
}
