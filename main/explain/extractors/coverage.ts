// Cases that a match lacks, and cases that it never reaches.
import { shortenTypeNames } from '../../shared/type-names'
import type { Case, Pattern, PatternSite } from '../../typechecker/facts/extractors'
import { quoteInFull } from '../sentences'
import { hiddenValue, neverMatches, withoutParentheses, wrongCount, type Fault } from './faults'
import { isValOrFor } from './places'
import { excerpt, headText } from './wording'

const mostListed = 5

/** The compiler's examples of what is missing, as patterns. Scala 2's "any other value" is `_`. */
export function missingPatterns({ missing }: PatternSite): string[] {
  const patterns = (missing?.examples ?? []).map((example) =>
    shortenTypeNames(
      example.replace(
        /\(x: .+? forSome x not in (?:\((?:"(?:[^"\\]|\\.)*"|[^()])*\)|"(?:[^"\\]|\\.)*"|[^()]+)\)|\?\?/g,
        '_',
      ),
    ),
  )
  return [...new Set(patterns)]
}

export function missingCases(site: PatternSite, code: string): Fault {
  const all = missingPatterns(site)
  // Scala 3 lets a companion object stand as a pattern, and then misses the case of its class.
  const companion = site.cases
    .map(({ pattern }) => pattern.hasUnapply && excerpt(code, pattern.span))
    .find(
      (name) => name && all.some((each) => each.startsWith(`${name.split('.').at(-1) ?? name}(`)),
    )
  if (companion) return withoutParentheses(companion)
  const shown = all.slice(0, mostListed).map(quoteInFull)
  const hasMore = site.missing?.hasMore || all.length > shown.length
  const last = hasMore ? 'some more' : shown.pop()
  const input = site.cases.find(({ pattern }) => pattern.input)?.pattern.input
  const what =
    all.length === 0 || all.includes('_')
      ? `every ${input ? `value of type ${quoteInFull(input)}` : 'value'}`
      : [shown.join(', '), last].filter(Boolean).join(' or ')
  const hasGuard = site.cases.some(({ guard }) => guard)
  const lack = isValOrFor(site.form)
    ? `This pattern does not cover ${what}`
    : `${hasGuard ? 'The cases without a guard' : 'The cases'} do not cover ${what}`
  const guards = hasGuard ? ' The compiler does not check for which values a guard is true.' : ''
  const risk = hasGuard ? 'may throw' : 'can throw'
  return {
    cause: hasGuard ? 'missing-unguarded-case' : 'missing-case',
    words: `${lack}, so the match ${risk} a \`MatchError\`.${guards}`,
  }
}

/** Gives nothing unless the patterns show why. The compiler's analysis can be wrong. */
export function whyUnreachable(
  unreached: Case,
  site: PatternSite,
  code: string,
): Fault | undefined {
  const { pattern } = unreached
  const own = wrongCount(pattern) ?? neverMatches(pattern)
  if (own) return own
  const earlier = site.cases.slice(0, site.cases.indexOf(unreached)).filter(({ guard }) => !guard)
  const catchAll = earlier.find((each) => matchesAll(each.pattern))
  if (catchAll) return catchesAll(catchAll, code)
  const wider = earlier.find((each) => covers(each.pattern, pattern, code))
  if (!wider)
    return pattern.hasUnapply ? withoutParentheses(excerpt(code, pattern.span)) : undefined
  const [above, here] = [wider, unreached].map((each) =>
    quoteInFull(`case ${headText(each, code)}`),
  )
  const origin = { span: wider.pattern.span, why: 'This case is tried first.' }
  const binds = variablesIn(wider.pattern).find(({ hides }) => hides)
  const hidden =
    above !== here &&
    binds &&
    hiddenValue(binds, `So ${above} already matches all that ${here} matches.`)
  if (hidden) return { ...hidden, origin }
  return {
    cause: above === here ? 'repeated-case' : 'wider-case-above',
    words:
      above === here
        ? `${here} is already written above, and only the first case that matches is taken.`
        : `${above} above already matches all that ${here} matches, and only the first case that matches is taken.`,
    origin,
  }
}

export function catchesAll({ pattern }: Case, code: string): Fault {
  const origin = { span: pattern.span, why: 'This matches every value.' }
  const effect = 'It matches every value, and the cases below it are never reached.'
  const hidden = pattern.binds && hiddenValue(pattern.binds, effect)
  if (hidden) return { ...hidden, origin }
  const how = pattern.kind === 'variable' ? ' makes a new variable and' : ''
  return {
    cause: 'catch-all-above',
    words: `${quoteInFull(`case ${excerpt(code, pattern.span)}`)}${how} matches every value, so the cases below it are never reached.`,
    origin,
  }
}

export function matchesAll({ kind, parts }: Pattern): boolean {
  return (
    kind === 'variable' || kind === 'wildcard' || (kind === 'binder' && parts.every(matchesAll))
  )
}

export function variablesIn({ binds, parts }: Pattern): NonNullable<Pattern['binds']>[] {
  return [...(binds ? [binds] : []), ...parts.flatMap(variablesIn)]
}

/** Whether `wide` is sure to match all that `narrow` does, other than `null`. */
function covers(wide: Pattern, narrow: Pattern, code: string): boolean {
  if (matchesAll(wide)) return true
  if (narrow.kind === 'alternatives' || narrow.kind === 'binder')
    return narrow.parts.every((part) => covers(wide, part, code))
  if (wide.kind === 'alternatives' || wide.kind === 'binder')
    return wide.parts.some((part) => covers(part, narrow, code))
  if (wide.kind === 'typed' && wide.test)
    return (
      wide.test.relation === 'conforms' ||
      wide.test.type === narrow.test?.type ||
      (narrow.test?.classes ?? []).some((each) => each === wide.test?.classes[0])
    )
  if (wide.kind !== narrow.kind) return false
  if (wide.kind === 'literal' || wide.kind === 'stable')
    return code.slice(wide.span.from, wide.span.to) === code.slice(narrow.span.from, narrow.span.to)
  const isAligned = (each: Pattern): boolean =>
    each.parts.every(({ kind, field }) => kind !== 'rest' && !field)
  return (
    wide.name !== undefined &&
    wide.name === narrow.name &&
    wide.parts.length === narrow.parts.length &&
    [wide, narrow].every(isAligned) &&
    wide.parts.every((part, index) => covers(part, narrow.parts[index] ?? part, code))
  )
}
