import { contains, smallest } from '../../shared/spans'
import { locator } from '../../shared/lines'
import type { Case, Pattern, PatternSite } from '../../typechecker/facts/extractors'
import type { Span } from '../../typechecker/snippet'
import type { MatchEvent, MatchTrace } from '../../typechecker/tracing'
import type { Evaluation, Moment, Replay } from '../explanation'
import { quoteInFull } from '../sentences'
import { titleOf } from '.'
import { variablesIn } from './coverage'
import { headOf, isValOrFor, partAt } from './places'
import { excerpt, headText } from './wording'

/** Describes what the matches in `code` did, one step at a time. */
export function replayMatches(trace: MatchTrace, code: string): Replay {
  const locate = locator(code)
  const evaluations = trace.evaluations.flatMap(([subject, ...events]): Evaluation[] => {
    const site = subject?.kind === 'subject' && siteOf(subject.span, trace.sites)
    // The compiler adds matches of its own, as in a `for` with definitions.
    if (!site) return []
    const { value } = subject
    const start: Moment = {
      claim: value,
      status: 'note',
      why: 'This is the value to match.',
      span: site.selector ?? subject.span,
    }
    const moments = [start, ...momentsOf(site, events, code)]
    return [{ line: locate(site.span.from).line, title: titleOf(site, code), value, moments }]
  })
  return { evaluations, cut: trace.cut, unavailable: trace.unavailable }
}

function siteOf(firstPattern: Span, sites: PatternSite[]): PatternSite | undefined {
  const around = sites.filter(
    ({ cases }) => cases[0] && contains(cases[0].pattern.span, firstPattern),
  )
  return smallest(around)
}

function momentsOf(site: PatternSite, events: MatchEvent[], code: string): Moment[] {
  const indexOf = ({ span }: MatchEvent): number =>
    site.cases.findIndex((each) => contains(headOf(each), span))
  const end = events.find(({ kind }) => kind === 'chosen' || kind === 'unmatched')
  const own = events.filter(({ kind }) => kind !== 'unmatched')
  const last = end?.kind === 'unmatched' ? site.cases.length - 1 : Math.max(-1, ...own.map(indexOf))
  const called = own.flatMap((event) => {
    const pattern = event.kind === 'returned' && site.cases[indexOf(event)]?.pattern
    return (pattern && partAt(pattern, event.span)?.name) || []
  })
  const moments = site.cases.slice(0, last + 1).flatMap((each, index) => {
    const within = own.filter((event) => indexOf(event) === index)
    const isInterrupted = !end && index === last
    return [
      ...workOf(each, within, code),
      ...(isInterrupted ? [] : [verdictOn(each, site, within, called, code)]),
    ]
  })
  if (end?.kind === 'chosen') return moments
  return [...moments, end ? unmatched(site) : interrupted(site, own.at(-1))]
}

/** The extractors and the guard that one case ran. */
function workOf({ pattern, guard }: Case, events: MatchEvent[], code: string): Moment[] {
  return events.flatMap(({ kind, span, value }): Moment[] => {
    const part = partAt(pattern, span)
    if (kind === 'returned' && part?.extractor && part.extractor.convention !== 'case-class') {
      const { convention, method } = part.extractor
      const refused = value === (convention === 'boolean' ? 'false' : 'None')
      const claim = `${part.name}.${method} returned ${value}`
      return [
        {
          claim,
          status: refused ? 'fails' : 'note',
          why: readingOf(part, refused),
          span: part.span,
        },
      ]
    }
    if (kind !== 'guard' || !guard) return []
    const passed = value === 'true'
    const why = `The pattern matches, ${passed ? 'and the guard is true' : 'but the guard is false'}.`
    return [
      { claim: `if ${excerpt(code, guard)}`, status: passed ? 'holds' : 'fails', why, span: guard },
    ]
  })
}

function readingOf({ extractor }: Pattern, refused: boolean): string {
  if (refused) return 'The extractor rejects the value.'
  if (extractor?.convention === 'boolean') return 'The extractor accepts the value.'
  if (extractor?.convention === 'name-based')
    return 'Unless its `isEmpty` is true, the sub-patterns are tried on its `get`.'
  return 'The sub-patterns are tried on what it holds.'
}

/** `called` names the extractors that any case of the match ran. */
function verdictOn(
  each: Case,
  { form }: PatternSite,
  events: MatchEvent[],
  called: string[],
  code: string,
): Moment {
  const span = headOf(each)
  const claim = `${isValOrFor(form) ? '' : 'case '}${headText(each, code)}`
  if (events.some(({ kind }) => kind === 'chosen')) {
    const bound = variablesIn(each.pattern).flatMap(({ name }) => {
      const event = events.find((one) => one.kind === 'bound' && one.name === name)
      return event ? [quoteInFull(`${name} = ${event.value}`)] : []
    })
    return {
      claim,
      status: 'holds',
      why: `This matches${bound.length > 0 ? `, with ${bound.join(', ')}` : ''}.`,
      span,
    }
  }
  if (events.some(({ kind }) => kind === 'guard'))
    return { claim, status: 'fails', why: 'Its guard is false, so this case is not taken.', span }
  const last = events.findLast(({ kind }) => kind === 'test' || kind === 'returned')
  const part = last?.value === 'false' && outsideAlternatives(each.pattern, last.span)
  // Without an event of its own, a case was ruled out by a test that it shares with others, or by a jump table.
  if (!part) return { claim, status: 'fails', why: 'This case does not match.', span }
  const returned = events.find(
    (event) => event.kind === 'returned' && partAt(each.pattern, event.span) === part,
  )
  const text = quoteInFull(excerpt(code, part.span))
  const isCompared = part.kind === 'literal' || part.kind === 'stable'
  const mismatch = mismatchOf(part, returned, called)
  const why = contains(part.span, wholeOf(each.pattern).span)
    ? `The value ${isCompared ? `is not equal to ${text}` : mismatch}.`
    : `Where the pattern has ${text}, the value ${isCompared ? 'has something else' : mismatch}.`
  return { claim, status: 'fails', why, span: part.span }
}

function wholeOf(pattern: Pattern): Pattern {
  return pattern.kind === 'binder' && pattern.parts[0] ? wholeOf(pattern.parts[0]) : pattern
}

/** The deepest part at `span`. It stops at `a | b`, because all of the alternatives failed. */
function outsideAlternatives(pattern: Pattern, span: Span): Pattern | undefined {
  if (!contains(pattern.span, span)) return undefined
  if (pattern.kind === 'alternatives') return pattern
  return (
    pattern.parts.map((part) => outsideAlternatives(part, span)).find(Boolean) ?? wholeOf(pattern)
  )
}

function mismatchOf(
  { kind, test, extractor, name = '' }: Pattern,
  returned: MatchEvent | undefined,
  called: string[],
): string {
  if (kind === 'alternatives') return 'matches none of the alternatives'
  if (extractor && returned)
    return extractor.repeated && returned.value !== 'None'
      ? `does not give ${quoteInFull(name)} the right number of elements`
      : `is rejected by ${quoteInFull(name)}`
  // Its class or the number of its elements may be at fault, or a call that an earlier case made.
  if (extractor?.convention === 'case-class' ? extractor.repeated : called.includes(name))
    return 'does not match'
  if (test?.relation === 'conforms') return 'is `null`'
  return test ? `is not an instance of ${quoteInFull(test.type)}` : 'does not match'
}

function unmatched({ form, span, selector }: PatternSite): Moment {
  const why =
    form === 'partial'
      ? 'The partial function is not defined at this value.'
      : form === 'match'
        ? 'No case is left: that is a `MatchError`, unless the match is the body of a partial function.'
        : 'No case is left, so a `MatchError` is thrown.'
  return { claim: 'no case matches', status: 'fails', why, span: selector ?? span }
}

function interrupted(site: PatternSite, last: MatchEvent | undefined): Moment {
  const within = last?.kind === 'calls' ? 'an extractor' : last?.kind === 'asks' && 'a guard'
  const why = `The match did not finish: an exception was thrown or the program ended ${within ? `while ${within} ran` : 'first'}.`
  return {
    claim: 'interrupted',
    status: 'fails',
    why,
    span: within && last ? last.span : site.span,
  }
}
