// Wrong patterns, cases that are missing or never reached, and the errors that follow from them.
import { contains } from '../../shared/spans'
import type { Case, Pattern, PatternSite } from '../../typechecker/facts/extractors'
import {
  catchesAll,
  matchesAll,
  missingCases,
  variablesIn,
  whyUnreachable,
} from '../extractors/coverage'
import { faultOf, isOnlyAboutRunTime, neverMatches, wrongCount } from '../extractors/faults'
import { isValOrFor } from '../extractors/places'
import { quote } from '../sentences'
import type { Diagnosis, Subject } from './diagnosis'
import { problemOf } from './problems'
import { originAt } from './wording'

export function diagnosePattern(subject: Subject): Diagnosis | undefined {
  const { diagnostic, compilation, code } = subject
  const isThis = (message: { diagnostic: number }): boolean => message.diagnostic === diagnostic.key
  for (const site of compilation.facts.extractors ?? []) {
    if (site.missing && isThis(site.missing)) {
      const onCompanion = site.cases.find(({ pattern }) => pattern.hasUnapply)?.messages[0]
      const [echoOf = onCompanion?.diagnostic] = site.cases.flatMap((each) =>
        errorsOfCase(each, subject),
      )
      return { ...missingCases(site, code), echoOf }
    }
    for (const each of site.cases) {
      const says = each.messages.find(isThis)?.says
      const path = pathTo(each.pattern, ({ messages }) => messages.some(isThis))
      if (says) return ofCase(says, each, site, subject)
      if (path.length > 0) return ofPattern(path, site, subject)
    }
  }
  return undefined
}

function ofCase(
  says: Case['messages'][number]['says'],
  own: Case,
  site: PatternSite,
  subject: Subject,
): Diagnosis | undefined {
  const { diagnostic, code } = subject
  const found = says === 'catches-all' ? catchesAll(own, code) : whyUnreachable(own, site, code)
  // A catch-all case causes a message for each case below it, and on Scala 2 one for itself too.
  const catchAll = site.cases.findIndex(({ pattern, guard }) => !guard && matchesAll(pattern))
  const isBelow = catchAll >= 0 && catchAll < site.cases.indexOf(own)
  const related = isBelow ? site.cases.slice(catchAll) : [own]
  const keys = related.flatMap(({ messages }) => messages.map((each) => each.diagnostic))
  const [first = Math.min(...keys)] = errorsOfCase(own, subject)
  return found && { ...found, echoOf: first === diagnostic.key ? undefined : first }
}

/** `path` leads from a whole pattern down to the part that the message is about. */
function ofPattern(path: Pattern[], site: PatternSite, subject: Subject): Diagnosis | undefined {
  const { diagnostic, code } = subject
  const own = path.at(-1)
  const message = own?.messages.find((each) => each.diagnostic === diagnostic.key)
  if (!own || !message) return undefined
  if (message.says === 'unchecked') return faultOf(own, message.says, site, code)
  if (message.says === 'refutable') {
    const found = faultOf(own, message.says, site, code)
    return (
      found && { ...found, echoOf: site.cases.flatMap((each) => errorsOfCase(each, subject))[0] }
    )
  }

  const unknown = problemOf(subject, 'unknown-name')
  // A misspelt name is explained by `diagnoseFoundName` or `diagnoseUnknownName`.
  if (unknown?.similar && !isValOrFor(site.form)) return undefined
  if (unknown?.namesake?.sort === 'class' && own.kind === 'extractor')
    return {
      cause: 'no-unapply',
      words: `${quote(unknown.name)} is not a case class, and has no companion object with an \`unapply\`, so it cannot take a value apart.`,
      origin: originAt(unknown.namesake, 'This is a plain class.'),
    }

  // What the compiler says of the parts of a wrong pattern only follows from it.
  const outer = path.find((each) => errorsAt(each).length > 0 || wrongCount(each)) ?? own
  const says = outer.messages.find((each) => !isOnlyAboutRunTime(each))?.says ?? 'other-error'
  // Scala 2 keeps no types for a wrong pattern of a `for`, but its message has them.
  const input =
    outer.input ?? (outer === own ? problemOf(subject, 'mismatch')?.required.text : undefined)
  const found = faultOf({ ...outer, input }, says, site, code)
  const whole =
    says === 'variable-in-alternative' ? path.find(({ kind }) => kind === 'alternatives') : outer
  const [first] = errorsIn(whole ?? outer)
  return found && { ...found, echoOf: first === diagnostic.key ? undefined : first }
}

/** A name is unknown, or has no useful type, because the pattern that defines it is wrong. */
export function diagnoseAfterWrongPattern(subject: Subject): Diagnosis | undefined {
  const { diagnostic, compilation } = subject
  const names = namesWithoutType(subject)
  const required = problemOf(subject, 'mismatch')?.required
  const receiver = problemOf(subject, 'missing-member')?.value?.name
  for (const { form, cases } of compilation.facts.extractors ?? [])
    for (const each of cases) {
      const { pattern, span } = each
      const isInScope = isValOrFor(form) || contains(span, diagnostic.span)
      if (!isInScope || diagnostic.span.from < pattern.span.to) continue
      const [echoOf] = errorsOfCase(each, subject)
      const unrefined = pattern.ancestor?.classParameter
      if (echoOf !== undefined && unrefined && unrefined.name === required?.name) {
        const words = `The pattern of this case has an error, so it tells nothing about ${quote(unrefined.name)}.`
        return { cause: 'after-wrong-pattern', words, echoOf }
      }
      // A pattern with too few parts gives its names a type, but not the one that was meant.
      const suspects = echoOf === undefined ? names : [...names, receiver]
      const name = variablesIn(pattern).find((variable) => suspects.includes(variable.name))?.name
      if (!name) continue
      if (echoOf !== undefined)
        return {
          cause: 'after-wrong-pattern',
          words: `${quote(name)} comes from a pattern that has an error.`,
          echoOf,
        }
      // Scala 3 would object to such a pattern only in a later phase.
      const fault = neverMatches(pattern)
      if (fault)
        return {
          cause: fault.cause,
          words: `${quote(name)} has no useful type, because its pattern can never match. ${fault.words}`,
          origin: { span: pattern.span, why: 'This pattern can never match.' },
        }
    }
  return undefined
}

/** The names of which the error says that they are unknown, or only an `Any`. */
function namesWithoutType(subject: Subject): (string | undefined)[] {
  const member = problemOf(subject, 'missing-member')
  const mismatch = problemOf(subject, 'mismatch')
  const values = [
    { type: member?.receiver, span: member?.value?.span },
    { type: mismatch?.found, span: mismatch?.value?.span },
    ...(problemOf(subject, 'call')?.lists.flat() ?? []),
  ]
  return [
    problemOf(subject, 'unknown-name')?.name,
    ...values.map(({ type, span }) =>
      span && type?.fullName === 'scala.Any' ? subject.code.slice(span.from, span.to) : undefined,
    ),
  ]
}

function pathTo(pattern: Pattern, isWanted: (pattern: Pattern) => boolean): Pattern[] {
  if (isWanted(pattern)) return [pattern]
  const rest = pattern.parts.flatMap((part) => pathTo(part, isWanted))
  return rest.length > 0 ? [pattern, ...rest] : []
}

function errorsAt({ messages }: Pattern): number[] {
  return messages.filter((each) => !isOnlyAboutRunTime(each)).map(({ diagnostic }) => diagnostic)
}

function errorsIn(pattern: Pattern): number[] {
  return [...errorsAt(pattern), ...pattern.parts.flatMap(errorsIn)].sort((a, b) => a - b)
}

/** Without warnings, since an error is never folded under one. */
function errorsOfCase({ pattern, messages }: Case, { compilation }: Subject): number[] {
  return [...errorsIn(pattern), ...messages.map(({ diagnostic }) => diagnostic)].filter(
    (key) => compilation.diagnostics[key]?.severity === 'error',
  )
}
