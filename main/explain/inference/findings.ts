// The words for an error that goes back to an inferred type.
import type { Finding, Typed } from '../../typechecker/facts/inference'
import { excerptOf } from '../diagnosis/wording'
import { listed } from '../../shared/words'
import { capitalised, quote } from '../sentences'

export interface Worded {
  /** The first sentence of the diagnosis. */
  cause: string
  /** What the compiler could then not do. */
  effect: string
  /** What else follows from the facts. */
  remark?: string
  /** For the mark on the origin. */
  atOrigin: string
}

export function wordsFor(finding: Finding, code: string): Worded {
  const worded = causeOf(finding, code)
  return {
    ...worded,
    cause: capitalised(worded.cause),
    effect: capitalised(effectOf(finding, code)),
  }
}

const typeOf = ({ type = '?' }: Partial<Typed> = {}): string => quote(type)

function called(code: string, value: Typed, otherwise: string): string {
  const excerpt = excerptOf(code, value)
  return excerpt ? quote(excerpt) : otherwise
}

function causeOf(finding: Finding, code: string): Omit<Worded, 'effect'> {
  const { origin, other, definition, typeArgument, alternatives } = finding
  const inferred = quote(finding.inferred ?? '?')
  const [parameter, callee] = [quote(typeArgument?.name ?? ''), quote(typeArgument?.callee ?? '')]
  const ofCallee = `the ${parameter} of ${callee}`
  const became = (otherwise: string): string =>
    definition
      ? `${definition.sort === 'def' ? 'the result of ' : ''}${quote(definition.name)} became ${quote(definition.type)}`
      : `${otherwise} became ${inferred}`
  switch (finding.cause) {
    case 'branches-of-different-types':
      return {
        cause: `${became('the result')} because the branches have different types: ${other ? called(code, other, 'one') : 'one'} has type ${typeOf(other)}, but ${called(code, origin, 'another')} has type ${typeOf(origin)}.`,
        atOrigin: `This branch has type ${typeOf(origin)}, which makes the result ${inferred}.`,
      }
    case 'type-argument-widened': {
      const has = (value: Typed): string =>
        `${value.isPart ? 'holds' : 'has type'} ${typeOf(value)}`
      return {
        cause: `${became(ofCallee)} because of ${called(code, origin, 'one value')}, which ${has(origin)}.`,
        remark:
          other &&
          `${capitalised(called(code, other, 'another value'))} ${has(other)}, and ${definition ? ofCallee : parameter} must include both.`,
        atOrigin: `This ${typeOf(origin)} widens ${ofCallee} to ${inferred}.`,
      }
    }
    case 'if-without-else':
      return {
        cause: `${became('the result')} because the \`if\` has no \`else\`.`,
        remark: `When its condition is false, the \`if\` has no ${typeOf(other)} to give.`,
        atOrigin: `This \`if\` has no \`else\`, so its type is ${inferred}.`,
      }
    case 'enum-case-widened':
      return {
        cause: `${became('the value')} because ${called(code, origin, 'a case of an enum')} is inferred as the whole enum, and not as its case ${typeOf(origin)}.`,
        remark: 'It keeps the type of the case only where that type is expected.',
        atOrigin: `This is inferred as ${inferred}, and not as ${typeOf(origin)}.`,
      }
    case 'inferred-nothing': {
      const areSeveral =
        (typeArgument?.solutions.filter((each) => each === 'Nothing').length ?? 0) > 1
      return {
        cause: `${areSeveral ? `the type arguments of ${callee}` : ofCallee} became \`Nothing\` because ${called(code, origin, 'the call')} has no value to infer ${areSeveral ? 'them' : 'it'} from.`,
        remark:
          'No value has the type `Nothing`, and later code does not change what was inferred.',
        atOrigin: 'No value here says what type is meant, so the compiler infers `Nothing`.',
      }
    }
    case 'type-argument-fixed-early':
      return {
        cause: `${ofCallee} became ${inferred} because of the earlier argument${withCode(code, origin)}.`,
        remark: adviceOnWiderSeed(finding, code),
        atOrigin: `This makes ${ofCallee} ${inferred}, and later arguments cannot widen it.`,
      }
    case 'var-inferred-too-narrow':
      return {
        cause: `${became('the variable')} because of its first value${withCode(code, origin)}.`,
        remark: 'A `var` without a written type keeps the type that it starts with.',
        atOrigin: `This gives ${quote(definition?.name ?? '')} the type ${inferred}.`,
      }
    case 'type-parameter-only-in-bound':
      return {
        cause: `${ofCallee} became \`Nothing\` because it is in the type of no value parameter, and Scala 2 does not infer it from the bound of another type parameter.`,
        atOrigin: `No argument says what ${parameter} is, so it becomes \`Nothing\`.`,
      }
    case 'type-argument-left-open':
      return {
        cause: `${ofCallee} is not decided yet when the compiler reaches this function, because ${callee} may give ${typeArgument?.wanted ? `any supertype of ${quote(typeArgument.wanted)}` : 'any type'} there.`,
        remark: adviceOnTypeArgument(finding),
        atOrigin: `This does not decide its ${parameter}.`,
      }
    case 'type-argument-not-yet-known':
      return {
        cause: other
          ? `${ofCallee} is not known yet at this function, because Scala 2 infers it only after the whole argument list, ${called(code, other, 'the other argument')} included.`
          : `${ofCallee} is not known yet at this function, because no earlier argument list says what it is.`,
        remark: adviceOnTypeArgument(finding),
        atOrigin: `Its ${parameter} is not known yet when the compiler checks the function.`,
      }
    case 'overload-hides-expected-type': {
      const overloaded = `${quote(finding.needed ?? '')} is overloaded`
      const versions = listed(alternatives.map(quote))
      return finding.symptom === 'lambda'
        ? {
            cause: `${overloaded}, so the compiler checks this function before it knows which version is meant, and has no expected type for it.`,
            remark: `Among the versions are ${versions}.`,
            atOrigin: 'This is overloaded, so it cannot say what the function takes.',
          }
        : {
            cause: `${overloaded}, so ${called(code, origin, 'the argument')} was checked with no expected type, and its ${parameter} became ${inferred}.`,
            remark: `If there were only ${versions}, ${parameter} could have been ${quote(typeArgument?.wanted ?? '?')}.`,
            atOrigin: `This was inferred as ${typeOf(origin)} before a version was chosen.`,
          }
    }
  }
}

function withCode(code: string, value: Typed): string {
  const excerpt = excerptOf(code, value)
  return excerpt ? ` ${quote(excerpt)}` : ''
}

function adviceOnWiderSeed({ typeArgument, origin }: Finding, code: string): string | undefined {
  if (!typeArgument?.wanted) return undefined
  const { wanted, name } = typeArgument
  const seed = excerptOf(code, origin) ?? ''
  const suffix = /^-?\d+$/.test(seed) && { Double: '.0', Long: 'L', Float: 'f' }[wanted]
  const example = suffix ? `, such as ${quote(seed + suffix)},` : ''
  return `An argument of type ${quote(wanted)} there${example} would make ${quote(name)} wide enough for it.`
}

function adviceOnTypeArgument({ typeArgument }: Finding): string | undefined {
  if (!typeArgument?.wanted || typeArgument.solutions.length > 1) return undefined
  return `Written as ${quote(`${typeArgument.callee}[${typeArgument.wanted}]`)}, it is known early enough.`
}

function effectOf(finding: Finding, code: string): string {
  const { subject, cause, definition } = finding
  const needed = quote(finding.needed ?? '')
  switch (finding.symptom) {
    case 'mismatch':
      if (
        definition &&
        excerptOf(code, subject) === definition.name &&
        subject.type === definition.type
      )
        return `${typeOf(subject)} does not fit where ${needed} is needed.`
      return `${called(code, subject, 'the value here')} has type ${typeOf(subject)}, which does not fit where ${needed} is needed.`
    case 'member':
      return finding.needed === '+'
        ? `${typeOf(subject)} has no \`+\` of its own.`
        : `${typeOf(subject)} has no member ${needed}.`
    case 'overload':
      return `No version of ${needed} takes ${typeOf(subject)}.`
    case 'bound':
      return cause === 'type-parameter-only-in-bound'
        ? `That makes the bound ${needed}, which ${quote(finding.inferred ?? '?')} does not meet.`
        : `${quote(finding.inferred ?? '?')} does not meet the bound ${needed}.`
    case 'search':
      return `There is no ${needed}.`
    case 'lambda':
      return "That leaves the function's parameter without a type."
  }
}
