import { shortenTypeNames } from '../../shared/type-names'
import { contains, smallest } from '../../shared/spans'
import type { Case, Pattern, PatternSite } from '../../typechecker/facts/extractors'
import type { CompilerDiagnostic } from '../../typechecker/results'
import { partAt } from './places'

/** The compiler's messages about patterns, each with the part that it is about. */
export interface Findings {
  errors: Map<Pattern, CompilerDiagnostic>
  /** A type test that erasure leaves incomplete. */
  unchecked: Set<Pattern>
  /** Patterns of a `val` or `for` that the compiler says may fail. */
  refutable: Set<Pattern>
  unreachable: Set<Case>
  /** The compiler's list of values that no case matches. */
  missing: Map<PatternSite, string>
}

type Kind = 'missing' | 'unreachable' | 'unchecked' | 'refutable'

const kindsById: Record<string, Kind> = {
  PatternMatchExhaustivity: 'missing',
  MatchCaseUnreachable: 'unreachable',
  UncheckedTypePattern: 'unchecked',
  unchecked: 'unchecked',
}

/** For messages that have no id of their own. */
const kindsByText: [RegExp, Kind][] = [
  [/^match may not be exhaustive/, 'missing'],
  [/^unreachable code/, 'unreachable'],
  [
    /^pattern(?:'s type .* is more specialized| binding uses refutable|'s type .* does not match)/,
    'refutable',
  ],
]

export function placeFindings(sites: PatternSite[], diagnostics: CompilerDiagnostic[]): Findings {
  const findings: Findings = {
    errors: new Map(),
    unchecked: new Set(),
    refutable: new Set(),
    unreachable: new Set(),
    missing: new Map(),
  }
  const cases = sites.flatMap((site) => site.cases)
  for (const diagnostic of diagnostics) {
    const kind = kindOf(diagnostic)
    const start = { from: diagnostic.span.from, to: diagnostic.span.from }
    const pattern = cases.map((each) => partAt(each.pattern, diagnostic.span)).find(Boolean)
    if (kind === 'missing') {
      const site = siteAt(sites, diagnostic)
      if (site) findings.missing.set(site, uncoveredIn(diagnostic.message))
    } else if (kind === 'unreachable') {
      const found = smallest(cases.filter(({ span }) => contains(span, start)))
      if (found) findings.unreachable.add(found)
    } else if (kind === 'refutable') {
      const refuted = pattern ?? siteAt(sites, diagnostic)?.cases[0]?.pattern
      if (refuted) findings.refutable.add(refuted)
    } else if (pattern && kind === 'unchecked') findings.unchecked.add(pattern)
    else if (pattern && diagnostic.severity === 'error' && !findings.errors.has(pattern))
      findings.errors.set(pattern, diagnostic)
  }
  return findings
}

function kindOf({ id = '', message }: CompilerDiagnostic): Kind | undefined {
  return kindsByText.find(([text]) => text.test(message))?.[1] ?? kindsById[id]
}

/** A message about a whole match stands at its selector, or at the start of a block of cases. */
function siteAt(sites: PatternSite[], { span }: CompilerDiagnostic): PatternSite | undefined {
  const around = sites.filter((site) => contains(site.span, span))
  const start = { from: span.from, to: span.from }
  return smallest(around.length > 0 ? around : sites.filter((site) => contains(site.span, start)))
}

function uncoveredIn(message: string): string {
  return shortenTypeNames(/^It would fail on [^:]*: (.*)$/m.exec(message)?.[1] ?? '')
}
