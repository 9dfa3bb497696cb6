import { limits } from '../../main/typechecker/limits'

/** Returns what restores them. */
export function changeLimits(changes: Partial<typeof limits>) {
  const usual = { ...limits }
  Object.assign(limits, changes)
  return () => void Object.assign(limits, usual)
}
