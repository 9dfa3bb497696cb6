import * as z from 'zod'
import { patternSiteSchema } from './facts/extractors'
import { spanSchema } from './facts/span'

const matchEventSchema = z.object({
  kind: z.enum([
    /** The value to match. Its span is that of the first pattern. */
    'subject',
    /** An extractor is about to be called. */
    'calls',
    'returned',
    /** One of the tests that a pattern became. */
    'test',
    /** A guard is about to be evaluated. */
    'asks',
    'guard',
    'chosen',
    'bound',
    'unmatched',
  ]),
  /** Lies within the pattern or guard that it is about. */
  span: spanSchema,
  /** What a `bound` value is called. */
  name: z.string(),
  value: z.string(),
})
export type MatchEvent = z.infer<typeof matchEventSchema>

/** What the matches in a program did while it ran. */
export const matchTraceSchema = z.object({
  sites: z.array(patternSiteSchema),
  /** In the order in which they began. Each starts with its `subject`. */
  evaluations: z.array(z.array(matchEventSchema)),
  /** Later evaluations were not recorded. */
  cut: z.boolean(),
  /** The program could not be compiled with tracing, and ran without. */
  unavailable: z.boolean().optional(),
})
export type MatchTrace = z.infer<typeof matchTraceSchema>

/** Reads what TracedMatch.event wrote, with the value that Trace.java showed. */
export function readMatchEvent(event: string, value: string): MatchEvent {
  const [kind, from, to, ...name] = event.split(' ')
  const span = { from: Number(from), to: Number(to) }
  return { kind: matchEventSchema.shape.kind.parse(kind), span, name: name.join(' '), value }
}
