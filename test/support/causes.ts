import { describe, expect, test } from 'vitest'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { diagnosed } from './diagnoses'

interface Mistake {
  code: string
  cause: string
  /** Part of the first diagnostic's words. */
  says: string
  /** What its words must not hold. */
  never?: RegExp
  origin?: string
  kind?: string
  on?: readonly ScalaVersion[]
}

export const scala2 = ['2.12', '2.13'] as const
export const scala3 = ['3'] as const

/** Holds the first diagnostic of each mistake to its cause, on every compiler that it names. */
export function testCauses(mistakes: Record<string, Mistake>) {
  describe.each(Object.entries(mistakes))('%s', (_, mistake) => {
    test.each(mistake.on ?? scalaVersions)('on Scala %s', async (scala) => {
      const { first, origin } = await diagnosed(scala, mistake.code)
      expect(first).toMatchObject({
        cause: mistake.cause,
        plain: expect.stringContaining(mistake.says),
      })
      if (mistake.never) expect(first.plain).not.toMatch(mistake.never)
      if (mistake.origin) expect(origin).toBe(mistake.origin)
      if (mistake.kind) expect(first.kind).toBe(mistake.kind)
    })
  })
}
