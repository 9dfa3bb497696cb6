import { isSameSpan } from '../../../shared/spans'
import type { Mismatch } from '../../../typechecker/facts/problems'
import type { Origin } from '../../explanation'
import { capitalised, quote } from '../../sentences'
import type { Diagnosis, Subject } from '../diagnosis'
import { problemOf, problemsOf } from '../problems'
import { isUnsolved } from '../type-trees'
import { nameOf, typeName } from '../wording'
import { clashOf } from './clash'
import { contextOf, type MismatchContext, type MismatchRule } from './context'
import { kindThatMessageShows, mismatchKind } from './kind'
import * as shapes from './shapes'
import * as subtypes from './subtypes'
import * as values from './values'
import * as wrappers from './wrappers'

/** The first that applies is the cause. */
const rules: MismatchRule[] = [
  values.stuckMatchType,
  values.swappedArguments,
  values.hiddenParameter,
  values.otherFieldNames,
  shapes.addsWithoutPlus,
  shapes.noValue,
  wrappers.noTypeConstructor,
  shapes.mixedGenerators,
  shapes.otherParameters,
  subtypes.unknownTypes,
  subtypes.sameName,
  subtypes.brokenBound,
  subtypes.invariance,
  subtypes.afterTypeTest,
  subtypes.opaqueType,
  shapes.reducesToOtherType,
  wrappers.wrapperClass,
  shapes.layersSwapped,
  shapes.layerTooMany,
  shapes.layerMissing,
  shapes.functionOrResult,
  subtypes.typeParameter,
  values.particularTypes,
  subtypes.failingClaim,
]

/** Chooses a more specific kind than `type-mismatch` from the two types. */
export function kindOfMismatch(subject: Subject): string | undefined {
  const problem = subject.kind === 'type-mismatch' ? problemOf(subject, 'mismatch') : undefined
  return problem && kindThatMessageShows(contextFor(problem, subject).diagnosticKind, subject)
}

export function diagnoseMismatch(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'mismatch')
  if (!problem || subject.kind === 'impossible-pattern') return undefined
  const bound = problemsOf(subject.compilation, 'bound').find(
    ({ mismatch }) => mismatch === problem.diagnostic,
  )
  const earlier = problemsOf(subject.compilation, 'mismatch').find(
    ({ diagnostic, value, expectedBy }) => {
      // A `reduce` whose function gives another type also has another result than was meant.
      const spans = [value?.span, expectedBy?.name.startsWith('reduce') && expectedBy.call]
      const own = problem.value?.span
      return (
        diagnostic < problem.diagnostic &&
        spans.some((span) => span && own && isSameSpan(span, own))
      )
    },
  )
  const found = firstRule(contextFor(problem, subject))
  return found && { ...found, echoOf: found.echoOf ?? bound?.diagnostic ?? earlier?.diagnostic }
}

/** Scala 2 reports a failed inference twice, and only the second time with the types. */
export function diagnoseInferredBound(subject: Subject): Diagnosis | undefined {
  const key = problemOf(subject, 'bound')?.mismatch
  const problem = problemsOf(subject.compilation, 'mismatch').find(
    (each) => each.diagnostic === key,
  )
  if (!problem) return undefined
  const mismatch = contextFor(problem, subject)
  if (subject.kind !== 'type-bounds') return firstRule(mismatch)
  const found = subtypes.brokenBound(mismatch)
  return found && { ...found, words: capitalised(found.words) }
}

function contextFor(problem: Mismatch, subject: Subject): MismatchContext {
  const clash = clashOf(subject.compilation, problem.diagnostic)
  return contextOf(problem, subject, mismatchKind(problem, clash, subject.isScala3), clash)
}

function firstRule(mismatch: MismatchContext): Diagnosis | undefined {
  // Words that name a type which is still to be inferred would tell nothing.
  const isOpen = [mismatch.found, mismatch.required].some(isUnsolved)
  for (const rule of isOpen ? [subtypes.brokenBound, wrappers.noTypeConstructor] : rules) {
    const found = rule(mismatch)
    if (!found) continue
    const source = found.origin ? undefined : sourceOfType(mismatch)
    return {
      ...found,
      words: capitalised(`${found.words.trim()} ${source?.why ?? ''}`.trim()),
      origin: found.origin ?? source ?? originOfRequiredType(mismatch),
    }
  }
  return undefined
}

/** If the value is a `val` without a written type, this is the call that gave it its type. */
function sourceOfType({ value, found, subject }: MismatchContext): Origin | undefined {
  const named = [value, value?.receiver].find(
    (each) => each?.form === 'name' && each.definition?.sort === 'val' && !each.definition.typeSpan,
  )
  const { source, definition } = named ?? {}
  if (!source?.name || !definition?.signature.endsWith(`: ${found.text}`)) return undefined
  if (source.form === 'name' || source.form === 'literal' || !/^\p{Ll}/u.test(source.name))
    return undefined
  const why = `${quote(definition.name)} gets the type ${typeName(found)} from ${nameOf(subject.code, source)}.`
  return { span: source.span, why }
}

/**
 * The code that asks for the required type. A declaration is left out, since it is next to its
 * value.
 */
function originOfRequiredType({ expectedBy, required }: Mismatch): Origin | undefined {
  if (!expectedBy?.span) return undefined
  const { place, span, name } = expectedBy
  if (place === 'assignment') return { span, why: `${quote(name)} has type ${typeName(required)}.` }
  return place === 'argument' || place === 'result'
    ? { span, why: `This asks for ${typeName(required)}.` }
    : undefined
}
