import { Refusal } from '../shared/refusal'
import { withClaim } from './claims.mjs'

const abandonedAfterMs = 10_000
const timeoutMs = 15_000

/** Runs `work` while no other copy of the tutor works on `file`. */
export function withLock<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  return withClaim(file, work, {
    abandonedAfterMs,
    onWait(waitedMs) {
      if (waitedMs >= timeoutMs)
        throw new Refusal('locked', 'another copy of the tutor keeps it locked')
    },
  })
}
