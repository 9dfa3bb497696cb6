// Fixes for a wrong pattern. Each fixes all of its sort in one match.
import { insertAt, replace, wrap, type Edit } from '../../shared/edits'
import { contains } from '../../shared/spans'
import type { Case, Pattern, PatternSite } from '../../typechecker/facts/extractors'
import { problemOf } from '../diagnosis/problems'
import type { NamedType } from '../diagnosis/type-trees'
import { matchesAll } from '../extractors/coverage'
import { wrongCount } from '../extractors/faults'
import { isValOrFor } from '../extractors/places'
import { quote } from '../sentences'
import type { Candidate, Proposer } from './candidate'
import { addCases, addMissingCases, moveCaseDown } from './cases'
import { literalAs } from './literals'
import type { PatternFixContext } from './pattern-site'
import { SourceText } from '../source-text'

const withParts = (pattern: Pattern): Pattern[] => [pattern, ...pattern.parts.flatMap(withParts)]

export const proposeForPattern: Proposer = (subject) => {
  const { key, span } = subject.diagnostic
  const sites = subject.compilation.facts.extractors ?? []
  const isNamedBy = ({ missing, cases }: PatternSite): boolean =>
    missing?.diagnostic === key ||
    cases
      .flatMap((each) => [each, ...withParts(each.pattern)])
      .some(({ messages }) => messages.some(({ diagnostic }) => diagnostic === key))
  const site =
    sites.find(isNamedBy) ??
    sites.findLast(({ cases }) => cases.some((each) => contains(each.span, span)))
  if (!site) return []
  const patterns = site.cases.flatMap((owner) =>
    withParts(owner.pattern).map((pattern) => ({ ...pattern, owner })),
  )
  const at = { ...site, subject, patterns, text: new SourceText(subject.code) }
  // An error in a body can come from a pattern that the compiler has not objected to.
  const rules = isNamedBy(site)
    ? [
        compare,
        capitalise,
        makeCaseClass,
        dropParentheses,
        addParentheses,
        alignParts,
        lookInside,
        retype,
        useSequence,
        filterInFor,
        moveCaseDown,
        addMissingCases,
      ]
    : [alignParts, lookInside, useSequence]
  return rules.flatMap((rule) => rule(at)).filter(({ edits }) => edits.length > 0)
}

/** Whether the code after a variable uses its name. */
function isUsed({ binds, span }: Pattern, owner: Case, { text, form }: PatternFixContext): boolean {
  const end = isValOrFor(form) ? text.code.length : owner.span.to
  return text.words.some(
    (word) => word.from >= span.to && word.to <= end && word.text.replace('$', '') === binds?.name,
  )
}

function compare(site: PatternFixContext): Candidate[] {
  const { subject, patterns, cases } = site
  if (subject.cause !== 'lower-case-name-binds') return []
  const hiding = patterns.filter(({ kind, binds }) => kind === 'variable' && binds?.hides)
  const blamed = hiding.filter(
    ({ span, messages }) =>
      messages.length > 0 || (subject.origin && contains(subject.origin.span, span)),
  )
  const alike = hiding.filter(
    (each) =>
      blamed.includes(each) ||
      !isUsed(each, each.owner, site) ||
      (each.owner.pattern.kind === 'variable' && !each.owner.guard && each.owner !== cases.at(-1)),
  )
  return [alike, blamed].map((chosen) => {
    const names = [...new Set(chosen.map(({ span }) => quote(site.text.text(span))))]
    return {
      title: `Put ${names.join(', ')} in backticks`,
      meaning: 'The pattern compares with the existing value, and makes no new variable.',
      edits: chosen.flatMap(({ span }) => wrap(span, '`', '`')),
      group: 'backticks',
    }
  })
}

function capitalise({ subject, cases, text }: PatternFixContext): Candidate[] {
  if (subject.cause !== 'catch-all-above') return []
  const edits = cases.flatMap(({ pattern: { kind, span } }) => {
    const name = text.text(span).toLowerCase()
    const meant = text.words.find(
      (word) => /^\p{Lu}/u.test(word.text) && word.text.toLowerCase() === name,
    )
    return kind === 'variable' && meant ? replace(span, meant.text) : []
  })
  const title = `Write ${edits.map(({ insert }) => quote(insert)).join(', ')}`
  return [{ title, meaning: 'A name with a capital is compared with the value.', edits }]
}

function makeCaseClass({ patterns, text }: PatternFixContext): Candidate[] {
  const names = patterns.flatMap(({ kind, name, messages }) =>
    kind === 'extractor' && messages.length > 0 ? (name?.split('.').at(-1) ?? []) : [],
  )
  const classes = text.words.filter(
    (word, index) =>
      names.includes(word.text) &&
      text.words[index - 1]?.text === 'class' &&
      text.words[index - 2]?.text !== 'case',
  )
  return [
    {
      title: `Make ${classes.map((word) => quote(word.text)).join(', ')} a \`case class\``,
      meaning: 'A pattern can take it apart, and two instances with equal fields are equal.',
      edits: classes.flatMap(({ from, to }) => [
        insertAt(text.before(from)?.from ?? from, 'case '),
        ...(/^[([]/.test(text.after(to)?.text ?? '') ? [] : [insertAt(to, '()')]),
      ]),
    },
  ]
}

function dropParentheses({ patterns, text }: PatternFixContext): Candidate[] {
  const edits = patterns
    .filter(
      ({ kind, parts, extractor, messages }) =>
        kind === 'extractor' && parts.length === 0 && !extractor && messages.length > 0,
    )
    .map(({ span }) => replace(span, text.text(span).replace(/\s*\(\s*\)$/, '')))
  const meaning = 'The value is compared with the object itself.'
  return [{ title: 'Leave out the `()` in the pattern', meaning, edits }]
}

function addParentheses({ patterns, text, subject }: PatternFixContext): Candidate[] {
  if (subject.cause !== 'extractor-without-parentheses') return []
  const bare = patterns.filter(({ kind, hasUnapply }) => kind === 'stable' && hasUnapply)
  const fieldsOf = ({ span }: Pattern): number | undefined => {
    const name = text.words.find(
      (word, index) =>
        word.text === text.before(span.to)?.text &&
        /^(?:class|case)$/.test(text.words[index - 1]?.text ?? '') &&
        /^[([]/.test(text.words[index + 1]?.text ?? ''),
    )
    const list = name && text.bracketsAfter((text.bracketsAfter(name.to, '[') ?? name).to, '(')
    return list && countItems(text.text(list))
  }
  // The facts do not say how many parts an extractor gives where it is not called.
  return [1, 0, 2, 3].map((guess) => ({
    title: 'Give the pattern its parentheses',
    meaning: 'The pattern takes the value apart, and `_` accepts any part.',
    edits: bare.map((each) =>
      insertAt(
        each.span.to,
        `(${Array(fieldsOf(each) ?? guess)
          .fill('_')
          .join(', ')})`,
      ),
    ),
    group: 'parentheses',
  }))
}

/** How many items stand in the brackets that make up this text. */
function countItems(list: string): number {
  const inside = new SourceText(list.slice(1, -1))
  const words = inside.outermost({ from: 0, to: inside.code.length })
  return words.length === 0 ? 0 : words.filter(({ text }) => text === ',').length + 1
}

function alignParts(site: PatternFixContext): Candidate[] {
  const edits = site.patterns.flatMap((pattern): Edit[] => {
    const { kind, extractor, parts, span, owner, messages } = pattern
    // Scala 2 keeps no types for a wrong pattern of a `val` or a `for`, but its message has them.
    const isBlamed = messages.some(({ diagnostic }) => diagnostic === site.subject.diagnostic.key)
    const required = isBlamed ? problemOf(site.subject, 'mismatch')?.required.text : undefined
    const input = pattern.input ?? required ?? ''
    const isTuple = kind === 'tuple' && /^\(.*\)$/.test(input)
    const count = isTuple
      ? countItems(input)
      : wrongCount(pattern)
        ? extractor?.offers.length
        : undefined
    const list = site.text.bracketsAround({ from: span.to - 1, to: span.to - 1 })
    if (count === undefined || count === parts.length || list?.to !== span.to) return []
    const fields = extractor?.fields ?? []
    const written = parts.map((part) => site.text.text(part.span))
    const isSpare = (part: Pattern): boolean =>
      part.kind === 'wildcard' ||
      (part.kind === 'variable' &&
        !isUsed(part, owner, site) &&
        !fields.includes(part.binds?.name ?? ''))
    const spare = parts.filter(isSpare).slice(count - parts.length)
    const aligned =
      count > parts.length
        ? padded(written, fields, count)
        : written.filter((_, index) => !spare.some((part) => part === parts[index]))
    return aligned.length === count ? [replace(list, `(${aligned.join(', ')})`)] : []
  })
  const meaning = 'Each part of the value has one sub-pattern, and `_` accepts any part.'
  return [{ title: 'Give the pattern the right number of parts', meaning, edits }]
}

/** A variable that is called like a field goes to that field's place. */
function padded(written: string[], fields: string[], count: number): string[] {
  const result: string[] = []
  for (const [index, part] of written.entries()) {
    const named = fields.indexOf(part)
    const place =
      named >= 0
        ? named
        : fields.findIndex((field, at) => at >= result.length && field.startsWith(part))
    while (result.length < Math.min(place, count - written.length + index)) result.push('_')
    result.push(part)
  }
  while (result.length < count) result.push('_')
  return result
}

function lookInside(site: PatternFixContext): Candidate[] {
  const { cases, text, subject, form } = site
  const isOption = cases.some(({ pattern }) => pattern.input?.startsWith('Option['))
  if (!isOption || isValOrFor(form)) return []
  const hasNone = cases.some(({ pattern }) => text.text(pattern.span) === 'None')
  const bare = cases.filter(({ pattern, span }) =>
    pattern.kind === 'variable'
      ? hasNone &&
        subject.diagnostic.severity === 'error' &&
        contains(span, subject.diagnostic.span)
      : !matchesAll(pattern) && !/\b(?:Some|None|Option|null)\b/.test(text.text(pattern.span)),
  )
  if (bare.length === 0) return []
  const edits = bare.flatMap(({ pattern }) => wrap(pattern.span, 'Some(', ')'))
  const title = 'Put the pattern inside `Some(…)`'
  const meaning = 'The pattern is tried on what the `Option` holds'
  const more = [['None'], ['Some(_)'], ['Some(_)', 'None']].map((missing) => ({
    title: `${title}, and add the missing cases`,
    meaning: `${meaning}, and you write the other results in place of \`???\`.`,
    edits: [...edits, addCases(site, missing)],
  }))
  return [{ title, meaning: `${meaning}.`, edits }, ...more].map((each) => ({
    ...each,
    group: 'some',
  }))
}

function retype({ patterns, text }: PatternFixContext): Candidate[] {
  const edits = patterns.flatMap(({ kind, input, span, messages, owner }) => {
    if (kind !== 'literal' || !input || messages.length + owner.messages.length === 0) return []
    const literal = literalAs(text.text(span), standardType(input))
    return literal && literal !== text.text(span) ? replace(span, literal) : []
  })
  const title = `Write ${edits
    .slice(0, 3)
    .map(({ insert }) => quote(insert))
    .join(', ')} in the pattern`
  return [
    { title, meaning: 'The literal has the type of the value that it is compared with.', edits },
  ]
}

function standardType(name: string): NamedType {
  return { fullName: `${name === 'String' ? 'java.lang' : 'scala'}.${name}` }
}

function useSequence({ patterns, cases, selector, text }: PatternFixContext): Candidate[] {
  const cons = patterns.find(
    ({ name, input }) => name === '::' && input && !/^(?:List|::|Any)\b/.test(input),
  )
  const sequence = cons?.input?.replace(/\[.*/, '')
  if (!sequence || (cons?.test?.relation !== 'unrelated' && cons?.messages.length === 0)) return []
  const words = text.words.filter((word) =>
    cases.some(({ pattern }) => contains(pattern.span, word)),
  )
  const swap = (old: string, fresh: string): Edit[] =>
    words.filter((word) => word.text === old).map((word) => replace(word, fresh))
  const withPrepend = [[], swap('Nil', `${sequence}()`)].map((ends) => ({
    title: 'Write `+:` in place of `::`',
    meaning: 'The pattern takes the first element off any sequence, and not only off a `List`.',
    edits: [...swap('::', '+:'), ...ends],
    group: 'sequence',
  }))
  if (!selector) return withPrepend
  const asList = {
    title: 'Match on a `List`, with `.toList`',
    meaning: 'The elements are copied into a `List`, and the rest after `::` is a `List` too.',
    edits: text.append(selector, '.toList'),
  }
  // The compilers cannot tell that `+:` and `Nil` cover every `Vector`.
  const declared = text.words.findLast(
    (word, index) =>
      word.text === sequence &&
      word.to < selector.from &&
      text.words[index - 1]?.text === ':' &&
      text.words[index - 2]?.text === text.text(selector),
  )
  const asSeq = declared && {
    title: `Write \`+:\`, and declare ${quote(text.text(selector))} as a \`Seq\``,
    meaning: 'It may be any sequence, and the pattern takes the first element off it.',
    edits: [replace(declared, 'Seq'), ...swap('::', '+:')],
    group: 'sequence',
  }
  return [...(sequence === 'Array' ? [] : [...withPrepend, ...(asSeq ? [asSeq] : [])]), asList]
}

function filterInFor({ form, cases, subject }: PatternFixContext): Candidate[] {
  if (form !== 'for' || !subject.isScala3) return []
  const meaning = 'The elements that do not match the pattern are skipped.'
  const edits = cases.map(({ pattern }) => insertAt(pattern.span.from, 'case '))
  return subject.kind === 'refutable-pattern'
    ? [{ title: 'Write `case` before the pattern', meaning, edits }]
    : []
}
