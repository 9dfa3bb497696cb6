import * as z from 'zod'
import { Refusal } from '../shared/refusal'

/** Far above the five levels or so that the tutor's own files have. */
const maxJsonDepth = 64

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

/** Indents the text and ends it with a line break, as in all JSON files that the tutor writes. */
export function formatJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`
}

/**
 * Parses a file that states its `kind` and `format`. `what` names the expected kind in errors, as in
 * "an assignment". Its errors are clauses.
 */
export function parseKindOfJson(
  text: string,
  { kind, format }: { kind: string; format: number },
  what: string,
): object {
  const file = parseJson(text)
  const stated = z
    .looseObject({ kind: z.literal(kind), format: z.int().min(1) })
    .safeParse(file).data
  if (!stated) throw new Refusal('wrong-kind-of-file', `it is not ${what}`)
  if (stated.format > format)
    throw new Refusal(
      'newer-format',
      `it is from a newer release of the tutor (format ${stated.format})`,
    )
  return stated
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
