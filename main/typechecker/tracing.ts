import type { Span } from './snippet'
import type { PatternSite } from './facts/extractors'

/** What the matches in a program did while it ran. */
export interface MatchTrace {
  sites: PatternSite[]
  /** In the order in which they began. Each starts with its `subject`. */
  evaluations: MatchEvent[][]
  /** Later evaluations were not recorded. */
  cut: boolean
  /** The program could not be compiled with tracing, and ran without. */
  unavailable?: boolean
}

export interface MatchEvent {
  kind:
    /** The value to match. Its span is that of the first pattern. */
    | 'subject'
    /** An extractor is about to be called. */
    | 'calls'
    | 'returned'
    /** One of the tests that a pattern became. */
    | 'test'
    /** A guard is about to be evaluated. */
    | 'asks'
    | 'guard'
    | 'chosen'
    | 'bound'
    | 'unmatched'
  /** Lies within the pattern or guard that it is about. */
  span: Span
  /** What a `bound` value is called. */
  name: string
  value: string
}

/** Reads what TracedMatch.event wrote, with the value that Trace.java showed. */
export function readMatchEvent(event: string, value: string): MatchEvent {
  const [kind, from, to, ...name] = event.split(' ')
  const span = { from: Number(from), to: Number(to) }
  return { kind: kind as MatchEvent['kind'], span, name: name.join(' '), value }
}
