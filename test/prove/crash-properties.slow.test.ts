import fc from 'fast-check'
import { expect, test } from 'vitest'
import { crashAnswers, hasCrashed, ranCrash } from '../support/crashes'
import { unsoundClasses } from '../support/unsound-classes'

const seed = Number(process.env.TYPETUTOR_SEED ?? 1859)
const count = Number(process.env.TYPETUTOR_SAMPLES ?? 20)

test.each(['2.13', '3'] as const)(
  'at least 9 in 10 unsound classes get a program that really crashes, on Scala %s',
  async (scala) => {
    const missed: string[] = []
    for (const code of fc.sample(unsoundClasses, {
      seed: seed + scala.length,
      numRuns: count,
      unbiased: true,
    })) {
      const snippet = { code, scala }
      const crash = (await crashAnswers(snippet)).find((answer) => answer.crash)?.crash
      expect(crash?.code ?? '').not.toMatch(/\bthrow\b|asInstanceOf/)
      const run = crash && (await ranCrash(snippet, crash))
      if (!run || !hasCrashed(run) || run.steps.length < 3)
        missed.push(`${crash?.code ?? code}\n${run?.execution.reason ?? 'No crash.'}`)
    }
    expect(missed.length, missed.join('\n\n')).toBeLessThanOrEqual(count / 10)
  },
  count * 10_000,
)
