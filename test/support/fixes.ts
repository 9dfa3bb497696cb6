import { expect } from 'vitest'
import type { Fix } from '../../main/prove/fix'
import { proveFixes } from '../../main/prove/fixes'
import type { ScalaVersion, Snippet } from '../../main/typechecker/snippet'
import { typechecker } from './typechecker'

/** The proved fixes of all the code's diagnostics: those of the first diagnostic first, best first. */
export async function fixesOf(
  scala: ScalaVersion,
  code: string,
  setting: Partial<Snippet> = {},
): Promise<Fix[]> {
  const { fixes, failures } = await proveFixes(typechecker, { code, scala, ...setting })
  expect(failures).toEqual([])
  return fixes.toSorted((a, b) => a.diagnostic - b.diagnostic).map(({ fix }) => fix)
}

/** What a fixed program prints. It must run to its end. */
export async function outputOf(
  scala: ScalaVersion,
  fix: Pick<Fix, 'code'> | undefined,
  setting: Partial<Snippet> = {},
): Promise<string> {
  if (!fix) throw new Error('There is no fix to run.')
  const { outcome, reason, output } = await typechecker.run({ code: fix.code, scala, ...setting })
  expect(outcome, reason).toBe('finished')
  return output
}
