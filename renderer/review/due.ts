import type { Review } from '../../main/api/types'

/** A review stays short, however many predictions wait. */
export const roundSize = 5

export function isDue({ dueAt }: Review): boolean {
  return Date.parse(dueAt) <= Date.now()
}

/** `in 40 minutes`, `in 1 hour`, `in 2 days`. */
export function timeUntil(at: string): string {
  const words = new Intl.RelativeTimeFormat('en')
  const minutes = Math.max(1, Math.round((Date.parse(at) - Date.now()) / 60_000))
  if (minutes < 60) return words.format(minutes, 'minute')
  const hours = Math.round(minutes / 60)
  return hours < 24 ? words.format(hours, 'hour') : words.format(Math.round(hours / 24), 'day')
}
