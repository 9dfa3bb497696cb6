import { expect, test } from 'vitest'
import { explainTrace } from '../../main/explain/inference'
import { scalaVersions } from '../../main/shared/snippet'
import { typechecker } from '../support/typechecker'

const prelude = `trait Shape { def sides: Int }
class Pen(n: Int)
def twice(n: Int) = n * 2
val n = 1
var count = 2
val xs = List(1, 2)
`

/** Code with a «selection», its type, and some words of the reason. */
const cases: [string, string, RegExp][] = [
  ['class Self { def me = «this» }', 'Self', /current instance/],
  ['val a = «s"a $n"»', 'String', /interpolator/],
  ['val b = «-n»', 'Int', /unary_-/],
  ['def c = «throw new Exception»', 'Nothing', /never gives a value/],
  ['def d: Int = «return 1»', 'Nothing', /never gives a value/],
  ['val e = «new Shape { def sides = 3 }»', 'Shape', /without a name/],
  ['val e = «new Pen(1) with Shape { def sides = 3 }»', 'Pen & Shape', /without a name/],
  ['val f = «twice _»', 'Int => Int', /becomes a function/],
  ['val g = xs.map(«twice»)', 'Int => Int', /becomes a function/],
  ['def h = «count += 1»', 'Unit', /for its effect/],
  ['val i = List(«xs: _*»)', 'Int', /Each element/],
  ['val j = twice(«n = 3»)', 'Int', /literal/],
  ['val k: Long = «n»', 'Int', /right-hand side/],
  ['val l = Some(«(n: Any)»)', 'Any', /written here/],
  ['class BigPen extends Pen(«n + 2»)', 'Int', /declares/],
  ['val m = Option(1) match { case «Some(_)» => 1; case _ => 2 }', 'Some[Int]', /is a pattern/],
  ['val o = Option(1) match { case «None» => 1; case _ => 2 }', 'None.type', /type of its own/],
  ['val p = «"abc".reverse»', 'String', /declares/],
  ['val q = «()»', 'Unit', /literal/],
]

test.each(scalaVersions)(
  'Scala %s says why each sort of expression has its type',
  async (scala) => {
    for (const [marked, type, why] of cases) {
      const before = `object Code {\n${prelude}`
      const code = `${before}${marked.replace(/[«»]/g, '')}\n}`
      const [from, to] = [marked.indexOf('«'), marked.indexOf('»') - 1].map(
        (at) => at + before.length,
      )
      const trace = await typechecker.traceType({ code, scala }, { from, to })
      const said = trace && {
        type: trace.type.replace(' with ', ' & '),
        why: explainTrace(trace, code).root.why,
      }
      expect.soft(said, marked).toEqual({ type, why: expect.stringMatching(why) })
    }
  },
)
