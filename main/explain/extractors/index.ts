import { locator } from '../../shared/lines'
import type { Case, PatternSite } from '../../typechecker/facts/extractors'
import type { Compilation } from '../../typechecker/results'
import type { Explanation, Step } from '../explanation'
import { misalignment } from './extractor'
import { placeFindings, type Findings } from './findings'
import { patternStep } from './pattern'
import { headOf } from './places'
import { consOnOtherSequence } from './slips'
import { excerpt, headText, quoted } from './wording'

/** One explanation for each match, block of cases, and pattern in a `val` or `for`. */
export function explainPatterns({ facts, diagnostics }: Compilation, code: string): Explanation[] {
  const sites = facts.extractors ?? []
  if (sites.length === 0) return []
  const findings = placeFindings(sites, diagnostics)
  const locate = locator(code)
  return sites.map((site) => ({
    topic: 'extractors',
    line: locate(site.span.from).line,
    span: site.span,
    root: siteStep(site, code, findings),
  }))
}

function siteStep(site: PatternSite, code: string, findings: Findings): Step {
  const steps = [
    ...site.cases.map((each) => caseStep(each, site, code, findings)),
    ...missingStep(site, findings),
  ]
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
  const ofType = input ? ` of type ${quoted(input)}` : ''
  switch (form) {
    case 'match':
      return `The cases are tried from the top on a value${ofType}, and the first that matches is taken.`
    case 'cases':
      return `These cases stand for a function that matches on its argument${ofType}, and throws a \`MatchError\` if none matches.`
    case 'partial':
      return `These cases stand for a \`PartialFunction\`, which is defined for just those values${ofType} that one of them matches.`
    case 'catch':
      return 'The cases are tried on what was thrown, and if none matches it is thrown on.'
    case 'val':
      return `This definition is a match with one case on a value${ofType}, and throws a \`MatchError\` if that fails.`
    case 'for':
      return `Each element${ofType} is matched against the pattern${filters ? ', and one that does not match is skipped' : ''}.`
  }
}

function caseStep(each: Case, site: PatternSite, code: string, findings: Findings): Step {
  const step = patternStep(each.pattern, code, findings)
  if (site.form === 'val' || site.form === 'for') return step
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
  const hasOwnFault =
    findings.errors.has(each.pattern) ||
    (each.pattern.extractor && misalignment(each.pattern, each.pattern.extractor))
  if (!findings.unreachable.has(each) || hasOwnFault) return head
  return { ...head, status: 'fails', why: whyUnreachable(each, site) }
}

function whyUnreachable(unreached: Case, { cases }: PatternSite): string {
  const { test, input } = unreached.pattern
  const cons = consOnOtherSequence(unreached.pattern)
  if (cons) return cons
  if (input && test?.relation === 'unrelated')
    return `This case is never reached: a value of type ${quoted(input)} is never of type ${quoted(test.type)}.`
  const earlier = cases.slice(0, cases.indexOf(unreached))
  const all = earlier.find(
    ({ pattern, guard }) => !guard && ['variable', 'wildcard'].includes(pattern.kind),
  )?.pattern
  if (all?.binds)
    return `This case is never reached: ${quoted(all.binds.name)} above is a new variable that matches everything (to compare with an existing value, put its name in backticks).`
  if (all) return 'This case is never reached: the `_` above matches everything.'
  // Its analysis can be wrong: Scala 3 says this of `7` below `_: Int`, which `7L` then matches.
  return earlier.length > 0
    ? 'The compiler thinks that this case is never reached: it finds no value for it that the cases above let through.'
    : 'The compiler thinks that this case is never reached: it finds no value that could match it.'
}

function missingStep(site: PatternSite, { missing }: Findings): Step[] {
  const uncovered = missing.get(site)
  if (uncovered === undefined) return []
  const guarded = site.cases.some(({ guard }) => guard)
    ? ' (a case with a guard does not count)'
    : ''
  return [
    {
      claim: uncovered ? `missing: ${uncovered}` : 'missing cases',
      status: 'fails',
      why: `No case is sure to match ${uncovered ? quoted(uncovered) : 'some values'}${guarded}, so the match can throw a \`MatchError\`.`,
      steps: [],
      span: site.selector,
    },
  ]
}
