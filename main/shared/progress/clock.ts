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

/** In milliseconds. A time that cannot be read, or that lies in the future, counts as long ago. */
export function timeOf(at: string): number {
  return isInFuture(at) ? 0 : Date.parse(at) || 0
}

/** The learner's calendar day at that time, counted from 1970. */
export function dayNumber(time: number): number {
  return Math.floor((time - new Date(time).getTimezoneOffset() * 60_000) / dayMs)
}

export const dayMs = 24 * 3_600_000
