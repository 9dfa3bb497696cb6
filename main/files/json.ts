import type * as z from 'zod'

/** Far above the five levels or so that the tutor's own files have. */
export const maxJsonDepth = 64

/** Its errors are clauses, such as "it is not JSON". */
export function parseJson(text: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (cause) {
    if (!text.trim()) throw new Error('it is empty', { cause })
    // The engine gives a place for most faults, but not for all.
    const [, position] = / at position (\d+)/.exec(String(cause)) ?? []
    const where = position
      ? ` (see line ${text.slice(0, Number(position)).split('\n').length})`
      : ''
    throw new Error(`it is not JSON, or is cut short${where}`, { cause })
  }
  if (isDeeperThan(maxJsonDepth, value))
    throw new Error(`it is nested too deeply (the limit is ${maxJsonDepth} levels)`)
  return value
}

/** Throws a clause that names the first field that is wrong. */
export function checkShape<T>(schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value)
  if (!error) return data
  const field = error.issues[0]?.path.join('.').slice(0, 200)
  throw new Error(field ? `it is damaged at "${field}"` : 'it is damaged', { cause: error })
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner))
}
