// Stored times come from several computers, and any of their clocks may be wrong.

/** Two good clocks may differ by this much. */
const toleranceMs = 5 * 60_000

export function now(): string {
  return new Date().toISOString()
}

export function isInFuture(at: string | undefined): boolean {
  return Date.parse(at ?? '') > Date.now() + toleranceMs
}

/**
 * Sorts the oldest first. A time in the future says only that its clock was wrong, so it counts
 * as older than any other. Otherwise it would outrank all new work until that day came.
 */
export function compareTimes(a: string, b: string): number {
  return Number(isInFuture(b)) - Number(isInFuture(a)) || (a < b ? -1 : a > b ? 1 : 0)
}
