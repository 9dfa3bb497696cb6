import { withClaim } from '../../main/files/claims.mjs'
import { inProject, report } from './project.mjs'

/** A step may keep its process too busy to renew its claim. */
const longestStepMs = 30 * 60_000
const quietMs = 2000

/**
 * Does `work` while no other process does work of the same name in this checkout.
 * @param {string} name
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export function exclusively(name, work) {
  const stamp = inProject(`dist/stamps/${name}`)
  let told = false
  return withClaim(stamp, work, {
    abandonedAfterMs: longestStepMs,
    onWait(waitedMs) {
      if (told || waitedMs < quietMs) return
      told = true
      report(`Waiting for another set-up, which holds ${stamp}.lock-*...`)
    },
  })
}
