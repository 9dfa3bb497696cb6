import { describe, expect, test } from 'vitest'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { fixesOf } from './fixes'

/** The code, a line that its first fix writes, and the compilers. 2.12 shares its proposers with 2.13. */
type Mending = [code: string, writes: string, on?: readonly ScalaVersion[]]

export function testFirstFixes(mendings: Record<string, Mending>) {
  describe.each(Object.entries(mendings))('%s', (_, [code, writes, on]) => {
    test.each(on ?? scalaVersions.slice(1))('on Scala %s', async (scala) => {
      const [first] = await fixesOf(scala, code)
      expect(code).not.toContain(writes)
      expect(first?.code).toContain(writes)
    })
  })
}
