import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createTypechecker } from '../../main/typechecker'
import { scalaVersions } from '../../main/typechecker/snippet'
import { jvmsOf } from '../../scripts/bench/processes'
import { deepTree, endlessType, macro } from '../support/hostile-code'
import { changeLimits } from '../support/limits'
import { toolchain } from '../support/typechecker'
import { needsLinux } from '../support/systems'

beforeAll(() => changeLimits({ compileProcessorMs: 10_000, compilerHeapMb: 256 }))

describe.each(scalaVersions)('Scala %s', (scala) => {
  const typechecker = createTypechecker({ toolchain, cacheFolders: [] })
  let others
  beforeAll(() => void (others = jvmsOf(process.pid)))
  afterAll(() => typechecker.close())

  async function expectRecovery() {
    const { diagnostics } = await typechecker.check({ code: 'val a = 1\nval b: String = a', scala })
    expect(diagnostics).toMatchObject([{ severity: 'error', line: 2 }])
  }

  test.each([
    [
      'runs out of memory',
      macro(scala, 'List.fill(9999)(new Array[Long](999999))'),
      'crashed',
      'ran out of memory',
    ],
    ['overflows its stack', { code: deepTree, scala }, 'crashed', 'overflowed its stack'],
    ['loops in a type', { code: endlessType, scala }, 'timed-out', 'took too long'],
    ['loops in a macro', macro(scala, 'while (true) {}'), 'timed-out', 'took too long'],
  ])('a compiler that %s says so, and the next check works', async (_, snippet, outcome, why) => {
    expect(await typechecker.check(snippet)).toMatchObject({
      outcome,
      reason: expect.stringContaining(why),
    })
    await expectRecovery()
  })

  test('so does one that is killed at work', async (context) => {
    needsLinux(context, '/proc')
    await expectRecovery()
    const checked = typechecker.check({ code: endlessType, scala })
    await new Promise((resolve) => setTimeout(resolve, 200))
    const [jvm] = jvmsOf(process.pid).filter((pid) => !others.includes(pid))
    process.kill(jvm, 'SIGKILL')
    expect(await checked).toMatchObject({
      outcome: 'crashed',
      reason: 'The compiler ended unexpectedly (SIGKILL).',
    })
    await expectRecovery()
  })
})
