// The values of a worksheet's lines, from what the runner reported.
import * as z from 'zod'
import { locator } from '../shared/lines'
import { spanSchema } from './facts/span'
import { limits } from './limits'
import { withoutWrapperNames } from './wrapper-names'

export const lineValueSchema = z.object({
  /** From 1. Where the statement or the defined name starts. */
  line: z.number(),
  /** Where it ends. */
  lastLine: z.number(),
  name: z.string().optional(),
  type: z.string(),
  /** One line. It ends in `…` if it was cut. */
  value: z.string(),
  /** Set if `value` was cut. It is cut too, past 10,000 characters. */
  full: z.string().optional(),
  /** Its `toString` threw or did not end, and `value` says which. */
  failed: z.literal(true).optional(),
})
export type LineValue = z.infer<typeof lineValueSchema>

/** What ValueSite.scala wrote. */
const siteSchema = z.object({
  span: spanSchema,
  name: z.string().optional(),
  type: z.string(),
  isLazy: z.boolean(),
})

/** By the text of the site. */
export type ReportedValues = Map<string, { text: string; failed: boolean }>

export function toLineValues(reported: ReportedValues | undefined, code: string): LineValue[] {
  const locate = locator(code)
  return [...(reported ?? [])]
    .map(([site, shown]) => ({ ...siteSchema.parse(JSON.parse(site)), ...shown }))
    .sort((one, other) => one.span.from - other.span.from)
    .map(({ span, name, type, isLazy, text, failed }) => ({
      line: locate(span.from).line,
      lastLine: locate(Math.max(span.from, span.to - 1)).line,
      ...(name !== undefined && { name }),
      type: withoutWrapperNames(type),
      ...shortened(isLazy ? '<lazy>' : withoutWrapperNames(text)),
      ...(failed && { failed }),
    }))
}

function shortened(full: string): Pick<LineValue, 'value' | 'full'> {
  const [firstLine = ''] = full.split(/[\r\n]/)
  const start = Array.from(firstLine).slice(0, limits.valueLength).join('')
  return start === full ? { value: full } : { value: `${start}…`, full }
}
