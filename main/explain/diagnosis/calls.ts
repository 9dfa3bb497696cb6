// A call that fits none of its alternatives, or several.
import { isSameSpan } from '../../shared/spans'
import type { Alternative, BadCall, CallFailure } from '../../typechecker/facts/problems'
import { listed } from '../../shared/words'
import { capitalised, counted, quote } from '../sentences'
import type { Diagnosis, Subject } from './diagnosis'
import { problemOf, problemsOf } from './problems'
import { isNumber } from './type-trees'
import { excerptOf, originAt, typeName, whyNotItsContent } from './wording'

const mostInWords = 3

export function diagnoseCall(subject: Subject): Diagnosis | undefined {
  const call = problemOf(subject, 'call')
  const [only, ...others] = call?.alternatives ?? []
  if (!call || !only) return undefined
  const found = call.isAmbiguous
    ? tie(call)
    : others.length > 0
      ? noVersion(call, subject.code)
      : only.failure && misfit(call, only, only.failure)
  const first = problemsOf(subject.compilation, 'call').find(({ span }) =>
    isSameSpan(span, call.span),
  )
  const echoOf = first === call ? undefined : first?.diagnostic
  return found && { ...found, words: capitalised(found.words), echoOf }
}

/**
 * Runs before `diagnoseSearch`, because here the failed search is only a result of the missing
 * `using`.
 */
export function diagnoseMissingUsing(subject: Subject): Diagnosis | undefined {
  const found = diagnoseCall(subject)
  return found?.cause === 'argument-without-using' ? found : undefined
}

function misfit(
  call: BadCall,
  alternative: Alternative,
  failure: CallFailure,
): Diagnosis | undefined {
  const callee = quote(call.callee)
  const declared = `It is declared as ${quote(alternative.signature.replace(/^apply\b/, call.callee))}.`
  const origin = originAt(call.target, `${callee} is declared here.`)
  const given = 'list' in failure ? (call.lists[failure.list]?.length ?? 0) : 0
  switch (failure.kind) {
    case 'too-few':
      return given === 0 &&
        call.target?.name === 'apply' &&
        call.target.isStandard &&
        !call.target.owner.startsWith('Function') &&
        /^\p{Ll}/u.test(call.callee)
        ? {
            cause: 'needless-parentheses',
            words: `${callee} takes no argument list, so this \`()\` goes to its result, which needs ${listed(failure.missing.map(quote))}. Leave out the \`()\`.`,
          }
        : {
            cause: 'too-few-arguments',
            words: `This call of ${callee} gives no value for ${listed(failure.missing.map(quote))}. ${declared}`,
            origin,
          }
    case 'too-many': {
      const later = alternative.listSizes.slice(failure.list)
      const isCurried = later.length > 1 && later.reduce((sum, size) => sum + size) === given
      return isCurried
        ? {
            cause: 'arguments-in-one-list',
            words: `${callee} takes its arguments in ${later.length} separate lists, but this call puts them into one. ${declared}`,
            origin,
          }
        : {
            cause: 'too-many-arguments',
            words: `${callee} takes ${counted(failure.takes, 'argument')}${alternative.listSizes.length > 1 ? ' in this list' : ''}, but this call gives ${given}. ${declared}`,
            origin,
          }
    }
    case 'no-such-list':
      if (failure.list > 0)
        return {
          cause: 'argument-list-too-many',
          words: `${callee} takes ${counted(failure.list, 'argument list')}, and its result, of type ${typeName(failure.result)}, cannot be called. ${declared}`,
          origin,
        }
      if (call.target?.sort === 'object')
        return {
          cause: 'object-without-apply',
          words: `${callee} here means an object that has no \`apply\` method, so it cannot be called. If ${callee} is also a class, an instance of it is made with ${quote(`new ${call.callee}(...)`)}.`,
          origin,
        }
      return given === 0 && (call.target?.sort === 'def' || call.target?.isStandard)
        ? {
            cause: 'needless-parentheses',
            words: `${callee} is declared without parentheses, so it is used without them too. Leave out the \`()\`.`,
            origin,
          }
        : {
            cause: 'value-is-no-function',
            words: `${callee} has type ${typeName(failure.result)}, which is not a function, and so cannot be called.`,
            origin,
          }
    case 'needs-using':
      return {
        cause: 'argument-without-using',
        words: `${quote(failure.parameters)} is a \`using\` list of ${callee}, so an argument that you pass yourself needs the word \`using\` before it.`,
        origin,
      }
    case 'unknown-parameter':
      return {
        cause: 'unknown-parameter',
        words: `${callee} has no parameter named ${quote(failure.name)}. ${declared}`,
        origin,
      }
    case 'wrong-type':
      return undefined
  }
}

function noVersion(call: BadCall, code: string): Diagnosis {
  const callee = quote(call.callee)
  const failures = call.alternatives.flatMap(({ failure }) => failure ?? [])
  const wrong = failures.filter((failure) => failure.kind === 'wrong-type')
  const [first] = wrong
  if (!first) {
    const given = counted(call.lists[0]?.length ?? 0, 'argument')
    const isCount = failures.every(
      (each) => each.kind.startsWith('too-') && 'list' in each && each.list === 0,
    )
    const words = `No version of ${callee} takes ${isCount ? given : 'these arguments'}. ${eachReason(call)}`
    return { cause: 'no-version-fits', words: words.trim() }
  }
  if (wrong.every(({ list, index }) => list === first.list && index === first.index)) {
    const argument = call.lists[first.list]?.[first.index]
    const excerpt = argument && excerptOf(code, argument)
    const has = `${excerpt ? quote(excerpt) : `argument ${first.index + 1}`} has type ${typeName(first.found)}`
    const content = first.found.isContainer ? first.found.arguments.at(-1) : undefined
    const isWrapped = wrong.some(({ required }) => required.text === content?.text)
    const numbers = wrong.filter(({ required }) => isNumber(required)).length
    const types = [...new Set(wrong.map(({ required }) => typeName(required)))]
    const takes = numbers > mostInWords ? 'a number' : listed(types, 'or')
    // The other versions fail by their number of parameters, and may well take this type.
    const others = call.alternatives.filter(({ failure }) => failure?.kind !== 'wrong-type')
    const count = counted(call.lists[first.list]?.length ?? 0, 'argument')
    const which = others.length > 0 ? `with ${count}, ${callee}` : callee
    const reasons = eachReason({ ...call, alternatives: others })
    return {
      cause: isWrapped ? 'value-inside-container' : 'no-version-fits',
      words:
        `${has}${isWrapped ? `, ${whyNotItsContent(first.found)}` : ''}, but ${which} needs ${takes} there. ${reasons}`.trim(),
    }
  }
  const types = call.lists[0]?.map(({ type }) => type?.text ?? '...') ?? []
  const words = `No version of ${callee} takes ${quote(`(${types.join(', ')})`)}. ${eachReason(call)}`
  return { cause: 'no-version-fits', words: words.trim() }
}

function eachReason({ alternatives }: BadCall): string {
  if (alternatives.length > mostInWords) return ''
  return alternatives
    .flatMap(({ signature, failure }) =>
      failure ? `${quote(signature)} ${whyItFails(failure)}.` : [],
    )
    .join(' ')
}

/** Why one alternative does not fit the call, as the rest of a sentence. */
export function whyItFails(failure: CallFailure): string {
  switch (failure.kind) {
    case 'too-few':
      return `also needs ${listed(failure.missing.map(quote))}`
    case 'too-many':
      return `takes ${failure.takes > 0 ? 'only ' : ''}${counted(failure.takes, 'argument')}`
    case 'no-such-list':
      return `takes ${counted(failure.list, 'argument list')}`
    case 'needs-using':
      return 'needs the word `using`'
    case 'unknown-parameter':
      return `has no parameter ${quote(failure.name)}`
    case 'wrong-type':
      return `needs ${typeName(failure.required)} as argument ${failure.index + 1}, and gets ${typeName(failure.found)}`
  }
}

function tie({ alternatives, lists, callee }: BadCall): Diagnosis {
  const fitting = alternatives.filter(({ failure }) => !failure)
  const count = lists[0]?.length
  const versions = listed(fitting.slice(0, mostInWords).map(({ signature }) => quote(signature)))
  const what =
    count === undefined
      ? `${quote(callee)} is written here without arguments, so it could be`
      : count === 1
        ? 'The one argument fits'
        : 'These arguments fit'
  const ending = count === undefined ? '' : ', and no version is the more specific one'
  return {
    cause: 'versions-tie',
    words: `${what} ${fitting.length === 2 ? 'both' : 'each of'} ${versions}${ending}.`,
  }
}
