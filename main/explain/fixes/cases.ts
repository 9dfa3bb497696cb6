// Fixes for the cases that a match lacks, or never reaches.
import { insertAt, replace, type Edit } from '../../shared/edits'
import { contains, isSameSpan, type Span } from '../../shared/spans'
import type { Case } from '../../typechecker/facts/extractors'
import { matchesAll, missingPatterns, whyUnreachable } from '../extractors/coverage'
import { isValOrFor } from '../extractors/places'
import { quote } from '../sentences'
import type { Candidate } from './candidate'
import { Declarations } from './declarations'
import type { PatternFixContext } from './pattern-site'
import { SourceText } from '../source-text'

/** From the pattern to the last word of the body. The compilers' spans may reach further. */
function extentOf({ span, pattern }: Case, text: SourceText): Span {
  const keyword = text.words.findLast(
    (word) => word.text === 'case' && word.to <= pattern.span.from,
  )
  const last = text.words.findLast((word) => word.to <= span.to && word.text !== ';')
  return { from: keyword?.from ?? span.from, to: last?.to ?? span.to }
}

/** Each has `???` for its body. */
export function addCases({ cases, span, text }: PatternFixContext, patterns: string[]): Edit {
  const last = cases.at(-1)
  const { from, to } = last ? extentOf(last, text) : span
  const startsLine = text.code.slice(text.lineStart(from), from).trim() === ''
  const comment = startsLine ? /^[ \t;]*\/\/[^\r\n]*/.exec(text.code.slice(to))?.[0] : undefined
  const between = startsLine ? text.newLineAs(from) : '; '
  const added = patterns.map((pattern) => `${between}case ${pattern} => ???`)
  return insertAt(to + (comment?.length ?? 0), added.join(''))
}

export function addMissingCases(site: PatternFixContext): Candidate[] {
  const { missing, form, subject } = site
  if (missing?.diagnostic !== subject.diagnostic.key || isValOrFor(form)) return []
  return casesFor(site)
}

function casesFor(site: PatternFixContext): Candidate[] {
  const { missing, span, cases, text } = site
  const examples = missingPatterns(site)
  if (examples.length === 0 || examples.includes('_')) return []
  // Scala 2 gives one example of a longer list, and writes a plain class as if it had an extractor.
  const general = examples.map((each) =>
    each
      .replace(/^List\(.+\)$/, '_ :: _')
      .replace(/^(\w+)\(\)$/, (whole, name: string) =>
        isPlainClass(name, text) ? `_: ${name}` : whole,
      ),
  )
  const qualified = general.map((each) => qualify(each, site))
  const usesDots = cases.some(({ pattern }) => /\p{L}\.\p{Lu}/u.test(text.text(pattern.span)))
  return (usesDots ? [qualified, general] : [general, qualified]).map((patterns, choice) => ({
    title: 'Add the missing cases',
    meaning: 'Each value now has a case, and you write what it gives in place of each `???`.',
    edits: [addCases(site, [...new Set(patterns)])],
    group: 'missing-cases',
    // The compiler lists only the first few that are missing.
    next({ facts }, code) {
      const again = facts.extractors?.find((each) => each.span.from === span.from && each.missing)
      if (!missing?.hasMore || !again) return undefined
      return casesFor({ ...site, ...again, text: new SourceText(code) })[choice]
    },
  }))
}

function isPlainClass(name: string, { words }: SourceText): boolean {
  return words.some(
    ({ text }, index) =>
      text === name &&
      /^(?:class|trait)$/.test(words[index - 1]?.text ?? '') &&
      words[index - 2]?.text !== 'case',
  )
}

/** Puts the name of its object or its enum before each name that is defined in one. */
function qualify(pattern: string, { text, span }: PatternFixContext): string {
  const declarations = new Declarations(text.code)
  return pattern.replace(/(?<![\p{L}\p{N}_."])\p{Lu}[\p{L}\p{N}_]*/gu, (name) => {
    const holders = text.words
      .filter(
        (word, index) =>
          word.text === name && /^(?:object|class|case|,)$/.test(text.words[index - 1]?.text ?? ''),
      )
      .map(({ from }) => declarations.around(from).find((each) => each.name !== name))
    const holder = holders.find((each) => each?.keyword === 'object' || each?.keyword === 'enum')
    return holder && !contains(holder.span, span) ? `${holder.name}.${name}` : name
  })
}

/** Moves a case below the last one that it hides. */
export function moveCaseDown(site: PatternFixContext): Candidate[] {
  const { subject, cases, text } = site
  const { origin, cause } = subject
  const wider = cases.find(({ pattern }) => origin && isSameSpan(pattern.span, origin.span))
  if (!origin || !wider || cause === 'repeated-case') return []
  const last = cases.findLastIndex((each) => {
    const hider = whyUnreachable(each, site, text.code)?.origin
    return matchesAll(wider.pattern) || (hider && isSameSpan(hider.span, origin.span))
  })
  const extents = cases.slice(cases.indexOf(wider), last + 1).map((each) => extentOf(each, text))
  return [
    {
      title: `Move ${quote(`case ${text.text(wider.pattern.span)}`)} down`,
      meaning: 'The narrower cases are tried first, and this one takes what they leave.',
      edits: extents.map((extent, index) =>
        replace(extent, text.text(extents[(index + 1) % extents.length] ?? extent)),
      ),
    },
  ]
}
