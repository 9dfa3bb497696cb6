// Forms of Java, of Python and of the other Scala. The parser fails on them or misreads them, so
// there is no tree to go by, and they are read from the tokens.
import { contains, smallest, type Span } from '../../../shared/spans'
import type { ExplainedDiagnostic } from '../../explanation'
import type { Diagnosis } from '../diagnosis'
import type { Habit, Recogniser } from './habit'
import { headings } from './headings'
import { javaDeclarations } from './java-declarations'
import { javaExpressions } from './java-expressions'
import { javaStatements } from './java-statements'
import { pythonBlocks } from './python-blocks'
import { pythonExpressions } from './python-expressions'
import { readingOf } from './reading'
import { lastInLine, readTokens } from './tokens'
import { otherScala } from './versions'

const recognisers: Recogniser[] = [
  ...pythonBlocks,
  ...javaStatements,
  ...javaDeclarations,
  ...headings,
  ...otherScala,
  ...javaExpressions,
  ...pythonExpressions,
]

/** A habit, and the diagnostic with which it is explained. */
export interface FoundHabit extends Habit {
  reach: Span
  diagnostic: ExplainedDiagnostic
}

/** In the order of the code. The diagnostics must have their kinds. */
export function findHabits(
  diagnostics: ExplainedDiagnostic[],
  code: string,
  isScala3: boolean,
): FoundHabit[] {
  if (diagnostics.length === 0) return []
  const tokens = readTokens(code)
  const reading = readingOf(tokens, diagnostics, code, isScala3)
  const unclaimed = new Set(diagnostics.toSorted((a, b) => a.span.from - b.span.from))
  const found: FoundHabit[] = []
  let readUpTo = 0
  for (const [index, token] of tokens.entries()) {
    if (token.from < readUpTo) continue
    let habit: Habit | undefined
    for (const recognise of recognisers) habit ??= recognise(token, reading)
    if (!habit) continue
    const { span, cause, edits = [], isTolerated } = habit
    readUpTo = span.to
    // An `else:` under an `if x:` is the same mistake, and one fix must correct both.
    const outer = found.find((each) => each.cause === cause && contains(each.reach, span))
    if (outer) {
      outer.edits?.push(...edits)
      continue
    }
    let last = index
    while ((tokens[last + 1]?.from ?? Infinity) < span.to) last++
    const reach = habit.reach ?? { from: span.from, to: lastInLine(tokens[last] ?? token).to }
    const diagnostic = [...unclaimed].find(
      (each) => (isTolerated || each.severity === 'error') && liesIn(reach, each),
    )
    if (!diagnostic) {
      // This habit has no error of its own, so its edits join the fix of the habit around it.
      found.findLast((each) => contains(each.reach, span))?.edits?.push(...edits)
      continue
    }
    unclaimed.delete(diagnostic)
    found.push({ ...habit, reach, diagnostic })
  }
  return found
}

/** Explains a diagnostic by its habit, or marks it as an echo of that habit's diagnostic. */
export function diagnoseHabit(
  diagnostic: ExplainedDiagnostic,
  habits: FoundHabit[],
  code: string,
): Diagnosis | undefined {
  const own = habits.find((habit) => habit.diagnostic.key === diagnostic.key)
  if (own) {
    const { cause, words, span } = own
    const isApart = code.slice(span.to, diagnostic.span.from).includes('\n')
    return {
      cause,
      words,
      misread: true,
      origin: isApart ? { span, why: 'The cause is here.' } : undefined,
    }
  }
  const name = code.slice(diagnostic.span.from, diagnostic.span.to)
  const misread = habits.filter(
    ({ reach, isTolerated }) => !isTolerated && liesIn(reach, diagnostic),
  )
  const habit =
    smallest(misread.map((each) => ({ each, span: each.reach })))?.each ??
    habits.find(({ defines }) => defines === name && /^unknown-/.test(diagnostic.kind ?? ''))
  return habit && { cause: habit.cause, words: habit.words, echoOf: habit.diagnostic.key }
}

/** An error about an operator starts at its left operand, and ends with the operator. */
function liesIn({ from, to }: Span, { span }: ExplainedDiagnostic): boolean {
  return (from <= span.from && span.from <= to) || (from < span.to && span.to <= to)
}
