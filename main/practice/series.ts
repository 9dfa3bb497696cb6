import { refusalCode } from '../shared/refusal'
import { largestSeed } from '../shared/skills'
import type { Drill, DrillKey } from './drill'

/**
 * After this many seeds in a row without a new drill, a repeat is accepted or the error is thrown.
 */
const mostSkipped = 8

/** The drills of one seed and of the seeds after it, without repeats. */
export async function* drillSeries(
  make: (key: DrillKey) => Promise<Drill>,
  first: DrillKey,
  count: number,
): AsyncGenerator<Drill> {
  const seen = new Set<string>()
  for (let given = 0, skipped = 0, offset = 0; given < count; offset++) {
    const maySkip = skipped < mostSkipped
    const drill = await make({ ...first, seed: (first.seed + offset) % (largestSeed + 1) }).catch(
      (error: unknown) => {
        if (!maySkip || refusalCode(error) !== 'no-drill') throw error
      },
    )
    const asked = `${drill?.question}\n${drill?.code}`
    if (!drill || (seen.has(asked) && maySkip)) {
      skipped++
      continue
    }
    seen.add(asked)
    skipped = 0
    given++
    yield drill
  }
}
