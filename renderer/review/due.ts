import { createSignal, onCleanup, type Accessor } from 'solid-js'
import type { Review } from '../../main/api/types'

/** A review stays short, however many predictions wait. */
export const roundSize = 5

const tickMs = 5000

/**
 * The time in milliseconds. It ticks, because one long timer would pause while the computer sleeps.
 */
export function createClock(): Accessor<number> {
  const [tick, setTick] = createSignal(undefined, { equals: false })
  const timer = setInterval(setTick, tickMs)
  onCleanup(() => clearInterval(timer))
  function now(): number {
    tick()
    return Date.now()
  }
  return now
}

export function dueAmong(reviews: Review[], now: number): Review[] {
  return reviews.filter(({ dueAt }) => Date.parse(dueAt) <= now)
}

/** `in 40 minutes`, `in 1 hour`, `in 2 days`. */
export function timeUntil(at: string, now: number = Date.now()): string {
  const words = new Intl.RelativeTimeFormat('en')
  const minutes = Math.max(1, Math.round((Date.parse(at) - now) / 60_000))
  if (minutes < 60) return words.format(minutes, 'minute')
  const hours = Math.round(minutes / 60)
  return hours < 24 ? words.format(hours, 'hour') : words.format(Math.round(hours / 24), 'day')
}
