import { locator } from '../../shared/lines'
import type { Case, PatternSite } from '../../typechecker/facts/extractors'
import type { Compilation } from '../../typechecker/results'
import type { Explanation, Step } from '../explanation'
import { quoteInFull } from '../sentences'
import { missingCases, missingPatterns, whyUnreachable } from './coverage'
import { isOnlyAboutRunTime, wrongCount } from './faults'
import { patternStep, type PatternContext } from './pattern'
import { headOf, isValOrFor } from './places'
import { excerpt, headText } from './wording'

/** One explanation for each match, block of cases, and pattern in a `val` or `for`. */
export function explainPatterns({ facts, diagnostics }: Compilation, code: string): Explanation[] {
  const sites = facts.extractors ?? []
  if (sites.length === 0) return []
  const locate = locator(code)
  return sites.map((site) => ({
    topic: 'extractors',
    line: locate(site.span.from).line,
    span: site.span,
    root: siteStep({ site, code, diagnostics }),
  }))
}

function siteStep(context: PatternContext): Step {
  const { site, code } = context
  const steps = [...site.cases.map((each) => caseStep(each, context)), ...missingStep(site, code)]
  return {
    claim: titleOf(site, code),
    status: steps.some(({ status }) => status === 'fails') ? 'fails' : 'note',
    why: purposeOf(site),
    steps,
  }
}

export function titleOf({ form, selector, cases }: PatternSite, code: string): string {
  const first = cases[0] ? excerpt(code, cases[0].pattern.span) : ''
  const value = selector ? excerpt(code, selector) : '…'
  // Scala 2 leaves a selector's parentheses out of its range.
  const isBracketed = selector && /^\s*\)/.test(code.slice(selector.to, selector.to + 20))
  if (form === 'match') return `${isBracketed ? `(${value})` : value} match`
  if (form === 'val') return `${first} = ${value}`
  if (form === 'for') return `${first} <- …`
  return `${form === 'catch' ? 'catch ' : ''}{ case ${first} … }`
}

function purposeOf({ form, filters, cases }: PatternSite): string {
  const input = cases.find(({ pattern }) => pattern.input)?.pattern.input
  const ofType = input ? ` of type ${quoteInFull(input)}` : ''
  switch (form) {
    case 'match':
      return `The cases are tried from the top on a value${ofType}, and the first that matches is taken.`
    case 'cases':
      return `These cases stand for a function that matches on its argument${ofType}, and throws a \`MatchError\` if none matches.`
    case 'partial':
      return `These cases stand for a \`PartialFunction\`, which is defined only for those values${ofType} that one of them matches.`
    case 'catch':
      return 'The cases are tried on what was thrown, and if none matches, it is thrown again.'
    case 'val':
      return `This definition is a match with one case on a value${ofType}, and throws a \`MatchError\` if that fails.`
    case 'for':
      return `Each element${ofType} is matched against the pattern${filters ? ', and one that does not match is skipped' : ''}.`
  }
}

function caseStep(each: Case, context: PatternContext): Step {
  const { site, code } = context
  const step = patternStep(each.pattern, context)
  if (isValOrFor(site.form)) return step
  const span = headOf(each)
  const head = { ...step, claim: `case ${headText(each, code)}`, span }
  if (each.guard) {
    const why =
      'The guard is evaluated once the pattern has matched, and if it is false the next case is tried.'
    head.steps.push({
      claim: `if ${excerpt(code, each.guard)}`,
      status: 'note',
      why,
      steps: [],
      span: each.guard,
    })
  }
  const hasOwnFault = !each.pattern.messages.every(isOnlyAboutRunTime) || wrongCount(each.pattern)
  if (!each.messages.some(({ says }) => says === 'unreachable') || hasOwnFault) return head
  // The compiler's analysis can be wrong: Scala 3 says this of `7` below `_: Int`, which `7L` then matches.
  const claimed = `The compiler thinks that this case is never reached: it finds no value ${each === site.cases[0] ? 'that could match it' : 'for it that the cases above let through'}.`
  return { ...head, status: 'fails', why: whyUnreachable(each, site, code)?.words ?? claimed }
}

function missingStep(site: PatternSite, code: string): Step[] {
  if (!site.missing) return []
  const patterns = missingPatterns(site).join(', ')
  const claim = patterns ? `missing: ${patterns}` : 'missing cases'
  return [
    { claim, status: 'fails', why: missingCases(site, code).words, steps: [], span: site.selector },
  ]
}
