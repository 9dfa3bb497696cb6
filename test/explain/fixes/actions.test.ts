import { expect, it } from 'vitest'
import { fixesOf } from '../../support/fixes'
import { typechecker } from '../../support/typechecker'

it.each([
  ['2.13', 'def hi() { println(1) }', 'def hi(): Unit = { println(1) }'],
  ['2.13', 'def one() = 1\nval n = one', 'def one() = 1\nval n = one()'],
  ['2.13', 'val n = 1l', 'val n = 1L'],
  ['3', 'def one() = 1\nval n = one', 'def one() = 1\nval n = one()'],
  ['3', 'final final class A', 'final  class A'],
] as const)('takes what Scala %s proposes for %s', async (scala, code, result) => {
  expect((await fixesOf(scala, code)).map((fix) => fix.code)).toContain(result)
})

it('marks a fix that leaves a hole', async () => {
  const code = 'def f(o: Option[Int]) = o match\n  case Some(i) => i'
  expect((await fixesOf('3', code))[0]).toMatchObject({
    code: `${code}\n  case None => ???`,
    hole: true,
  })
})

it('refuses what the compiler proposes if it only silences the compiler', async () => {
  const snippet = { code: 'def f(s: String | Null): String = s', options: ['-Yexplicit-nulls'] }
  const { facts } = await typechecker.check({ ...snippet, scala: '3' }, { topics: ['actions'] })
  expect(facts.actions).toMatchObject([{ diagnostic: 0, edits: [{ insert: 's.nn' }] }])
  for (const fix of await fixesOf('3', snippet.code, snippet)) expect(fix.code).not.toContain('.nn')
})

it('finds no actions on Scala 2.12', async () => {
  const { facts } = await typechecker.check(
    { code: 'val n: Int = ""', scala: '2.12' },
    { topics: ['actions'] },
  )
  expect(facts.actions).toEqual([])
})
