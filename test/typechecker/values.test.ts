import { describe, expect, test } from 'vitest'
import { describeValue } from '../../main/shared/values'
import { scalaVersions } from '../../main/typechecker/snippet'
import { typechecker } from '../support/typechecker'

describe.each(scalaVersions)('the values of a worksheet on Scala %s', (scala) => {
  /** Each line says after `//>` what must stand beside it. The run must be the same without values. */
  async function holds(code: string, options?: string[]) {
    const snippet = { code, scala, options }
    const { values, ...shown } = await typechecker.run(snippet, { values: true })
    expect(shown.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
    expect(shown).toEqual(await typechecker.run(snippet))
    const beside = (line: number) =>
      values
        .filter((each) => each.line === line)
        .map(describeValue)
        .join('; ')
    const written = code.split('\n').map((line) => line.split(' //> '))
    const found = written.map(([text], index) => [text, beside(index + 1)])
    expect(found).toEqual(written.map(([text, value = '']) => [text, value]))
    return shown
  }

  test('are those of its definitions and statements, each as it was then', async () => {
    const seven = { '2.12': 'Int', '2.13': '7', '3': '(7 : Int)' }[scala]
    const { output } =
      await holds(`case class P(name: String, age: Int); class Cat(val name: String); case object Dot
val xs = List(1, 2) //> xs: List[Int] = List(1, 2)
xs.map(_ * 2) //> List[Int] = List(2, 4)
1 + 2 //> Int = 3
"a\\n" //> String = "a\\n"
s"$xs" //> String = "List(1, 2)"
val (a, b) = (1.5, 'c') //> a: Double = 1.5; b: Char = 'c'
var n = 1 //> n: Int = 1
n += 1 //> n: Int = 2
private val hidden: Any = null //> hidden: Any = null
final val constant = 7 //> constant: ${seven} = 7
lazy val late = { println("forced"); 1 } //> late: Int = <lazy>
def f(k: Int) = { val inner = k; inner }
println(f(1))
Option(P("Ann", 3)) //> Option[P] = Some(P("Ann", 3))
new Cat("Tom") //> Cat = Cat("Tom")
Dot //> Dot.type = Dot
val all: Any = (Nil, Vector(), Map(1 -> None), Array("a"), Set(()), BigInt(2), 1 to 3) //> all: Any = (List(), Vector(), Map(1 -> None), Array("a"), Set(()), 2, Range 1 to 3)
val g = (k: Int) => k //> g: Int => Int = <function>
val buffer: Iterable[Int] = collection.mutable.ArrayBuffer(1) //> buffer: Iterable[Int] = ArrayBuffer(1)
val it = Iterator(1, 2) //> it: Iterator[Int] = <iterator>
println(it.toList)
xs match { //> Int = 1
  case first :: _ => first
  case _ => 0
}
locally {
  val xs = "again" //> xs: String = "again"
  var m = 0 //> m: Int = 0
  m = 5 //> m: Int = 5
  xs.length //> Int = 5
}
sys.error("end")
val unreached = 1`)
    expect(output).toBe('1\nList(1, 2)\n')
  })

  test("use a class's own toString, which changes nothing and spoils only its line", async () => {
    const { output, outcome } = await holds(`var calls = 0 //> calls: Int = 0
class Loud { override def toString = { calls += 1; println("called"); "loud " + calls } }
class Bad { override def toString: String = sys.error("no") }
class Endless { override def toString = { while (true) {}; "" } }
class Leaving { override def toString: String = sys.exit(9) }
case class Tally(var n: Int) { val log = new java.util.ArrayList[Int]; override def toString = s"$n $log" }
List(new Loud) //> List[Loud] = List(loud 1)
val bad = new Bad //> bad: Bad = <toString threw java.lang.RuntimeException: no>
new Endless //> Endless = <toString did not end>
new Leaving //> Leaving = <toString did not end>
val tally = Tally(0) //> tally: Tally = 0 []
tally.n = 1; tally.log.add(7) //> Boolean = true
tally //> Tally = 1 [7]
val text = new StringBuilder("a") //> text: StringBuilder = a
val sized: Int = text.append("b").length //> sized: Int = 2
println(calls)`)
    expect([outcome, output]).toEqual(['finished', '0\n'])
  })

  test('are shown in an entry point, and after an exit', async () => {
    const { exitCode } = await holds(`class Own { override def toString = "own" }
object Main {
  def main(args: Array[String]): Unit = {
    val own = new Own //> own: Own = own
    sys.exit(3)
  }
}`)
    expect(exitCode).toBe(3)
    const fatal = scala === '3' ? '-Werror' : '-Xfatal-warnings'
    const head = scala === '3' ? '@main def go() =' : 'object Go extends App'
    await holds(`${head} {\n  val n = 1 //> n: Int = 1\n  println(n)\n}`, [fatal])
  })

  test('are cut if long, and an endless one is not walked', async () => {
    const lazyList = scala === '2.12' ? 'Stream' : 'LazyList'
    const code = `(1 to 100).toList\nList.fill(500000)("x")\nval from = ${lazyList}.from(1)\nfrom(5)`
    const { values } = await typechecker.run({ code, scala }, { values: true })
    const hundred = `List(${Array.from({ length: 100 }, (_, index) => index + 1).join(', ')})`
    expect(values[0]).toMatchObject({ value: `${hundred.slice(0, 120)}…`, full: hundred })
    expect(values[1].full).toBe(`${`List(${'"x", '.repeat(2000)}`.slice(0, 10_000)}…`)
    expect(values[2].value).toBe(scala === '2.12' ? 'Stream(1, ?)' : 'LazyList(<not computed>)')
  })

  if (scala !== '3') return
  test('include enums, unions and givens', async () => {
    await holds(`enum Way { case Up; case By(n: Int) }
List(Way.Up, Way.By(1)) //> List[Way] = List(Up, By(1))
if Way.Up.ordinal == 0 then 1 else "a" //> Int | String = 1
given size: Int = { println("forced"); 1 } //> size: Int = <lazy>
inline val two = 2 //> two: (2 : Int) = 2
val _ = 1
(name = "Ann", age = 3) //> (name : String, age : Int) = ("Ann", 3)`)
  })
})

test('a shutdown hook finds what the program left, and a stopped program keeps its values', async () => {
  const run = (code, request = {}) =>
    typechecker.run({ code, scala: '2.13' }, { values: true, ...request })
  const own = 'var n = 0\nclass Own { override def toString = "own" }\nnew Own\nn = 1'
  expect((await run(`${own}\nsys.addShutdownHook { Thread.sleep(200); println(n) }`)).output).toBe(
    '1\n',
  )
  const stop = new AbortController()
  const { outcome, values } = await run(`${own}\nprintln()\nwhile (true) {}`, {
    signal: stop.signal,
    onOutput: () => stop.abort(),
  })
  expect([outcome, ...values.map(({ value }) => value)]).toEqual(['stopped', '0', '<Own>', '1'])
})
