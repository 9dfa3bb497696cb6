import type * as z from 'zod'
import { Refusal } from '../shared/refusal'

/** Far above the five levels or so that the tutor's own files have. */
export const maxJsonDepth = 64

/** Its errors are clauses, such as "it is not JSON". */
export function parseJson(text: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (cause) {
    if (!text.trim()) throw new Refusal('not-json', 'it is empty', { cause })
    // The engine gives a place for most faults, but not for all.
    const [, position] = / at position (\d+)/.exec(String(cause)) ?? []
    const where = position
      ? ` (see line ${text.slice(0, Number(position)).split('\n').length})`
      : ''
    throw new Refusal('not-json', `it is not JSON, or is cut short${where}`, { cause })
  }
  if (isDeeperThan(maxJsonDepth, value))
    throw new Refusal('too-large', `it is nested too deeply (the limit is ${maxJsonDepth} levels)`)
  return value
}

/** Throws a clause that names the first field that is wrong. */
export function checkShape<T>(schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value)
  if (!error) return data
  const [issue] = error.issues
  const field = issue?.path.join('.').slice(0, 200)
  if (issue?.code === 'too_big' && issue.origin === 'string')
    throw new Refusal('too-long', `its "${field}" ${describeTooLong(issue.maximum)}`, {
      cause: error,
    })
  throw new Refusal('damaged', field ? `it is damaged at "${field}"` : 'it is damaged', {
    cause: error,
  })
}

export function describeTooLong(limit: number | bigint): string {
  return `is too long (the limit is ${limit} characters)`
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner))
}
