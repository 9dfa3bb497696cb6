import { setTimeout as pause } from 'node:timers/promises'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { explainedTopics } from '../../main/explain'
import { scalaVersions } from '../../main/typechecker/snippet'
import { plainScalac } from '../support/scalac'
import { typechecker } from '../support/typechecker'

// Each slot is a line of one program. Its forms define the same names differently, or not at all,
// so a compiler that remembered an earlier form would give another verdict.
const slots = [
  ['sealed trait Pet', 'trait Pet', 'sealed abstract class Pet', ''],
  ['case class Cat(n: Int) extends Pet', 'case class Cat(n: Int)', 'class Cat(n: Int) extends Pet'],
  ['', 'case object Dog extends Pet', 'object Cat { def unapply(p: Pet): Option[Int] = None }'],
  [
    'class Box[+A](val a: A)',
    'class Box[A](val a: A)',
    'class Box[+A](var a: A)',
    'class Box[-A](a: A)',
  ],
  ['implicit val size: Int = 1', 'val size = 1', 'implicit val size, other: Int = 1'],
  ['val box: Box[Pet] = new Box[Cat](new Cat(implicitly[Int]))', 'val box: Pet = Dog', ''],
  [
    'def n(p: Pet) = p match { case Cat(n) => n }',
    'def n(p: Pet) = p match { case Cat(n) => n',
    '',
  ],
  ['', 'import scala.concurrent.duration._; val wait1 = 1.second', 'val wait1 = 1.second'],
]

const edits = fc.array(fc.tuple(fc.nat(slots.length - 1), fc.nat(3)), {
  minLength: 6,
  maxLength: 6,
})

describe.each(scalaVersions)('Scala %s', (scala) => {
  let instances = 0
  // A compiler is made for one set of options, so an option that nothing else has forces a new one.
  const newOptions = () => [`-Wconf:msg=matches-nothing-${++instances}:s`]
  const onNewCompiler = (code, topics) =>
    typechecker.check({ code, scala, options: newOptions() }, { topics })

  test('a warm compiler answers each edit as a new one does', async () => {
    const outcomes = new Set()
    const property = fc.asyncProperty(edits, async (sequence) => {
      const lines = slots.map((forms) => forms[0])
      for (const [step, [slot, form]] of sequence.entries()) {
        // Undoing every other edit keeps some programs sound enough to reach the late phases.
        if (step % 2 === 0) slots.forEach((forms, index) => (lines[index] = forms[0]))
        lines[slot] = slots[slot][form % slots[slot].length]
        const code = lines.join('\n')
        const warm = await typechecker.check({ code, scala }, { topics: explainedTopics })
        outcomes.add(warm.outcome)
        // With the same topics, the facts must agree. With none, gathering them changed no verdict.
        if (step % 2 === 0) expect(warm).toEqual(await onNewCompiler(code, explainedTopics))
        else expect({ ...warm, facts: {} }).toEqual(await onNewCompiler(code, []))
      }
    })
    await fc.assert(property, { seed: 20261, numRuns: 3, endOnFailure: true })
    expect([...outcomes].sort()).toEqual(['accepted', 'rejected'])
  })

  test('checks that were cancelled, from its very first on, leave a compiler sound', async () => {
    const code = `${slots.map((forms) => forms[0]).join('\n')}\nprintln(List(n(box.a) -> 2.0))`
    const snippet = { code, scala, options: newOptions() }
    const expected = await onNewCompiler(code, [])
    expect(expected.outcome).toBe('accepted')
    // The first is cancelled while its compiler is being made, and the others in some later phase.
    for (const ms of [1, 5, 10, 20, 30, 45, 60, 80]) {
      const controller = new AbortController()
      const request = { topics: explainedTopics, signal: controller.signal }
      await Promise.all([
        typechecker.check(snippet, request),
        pause(ms).then(() => controller.abort()),
      ])
      expect(await typechecker.check(snippet)).toEqual(expected)
    }
    expect((await typechecker.run(snippet)).output).toBe('List((1,2.0))\n')
  })

  test('a syntax error in its very first check leaves a compiler sound', async () => {
    const setting = { scala, options: newOptions() }
    expect((await typechecker.check({ ...setting, code: 'val = (' })).outcome).toBe('rejected')
    const code = 'val all = (scala.reflect.classTag[Int], scala.math.Pi, scala.sys.props, List(1))'
    expect((await typechecker.check({ ...setting, code })).diagnostics).toEqual([])
  })

  test('errors and warnings stand on the lines that plain scalac names', async () => {
    const code = [
      'sealed trait Pet; case object Cat extends Pet; case object Dog extends Pet',
      '@deprecated("", "") def old = 1',
      'def says(pet: Pet) =',
      '  pet match {',
      '    case Cat => old',
      '  }',
      '@annotation.tailrec def count(n: Int): Int =',
      '  1 +',
      '    count(n)',
    ].join('\n')
    const { diagnostics } = await typechecker.check({ code, scala })
    const ours = diagnostics.map(({ severity, line }) => `${severity} ${line}`)
    expect(ours.sort()).toEqual(
      plainScalac(scala, `object Sheet {\n${code}\n}`)
        .diagnostics.map(({ severity, line }) => `${severity} ${line - 1}`)
        .sort(),
    )
    expect(ours).toHaveLength(3)
  })
})
