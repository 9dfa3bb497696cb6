// Mismatches that the rules of subtyping explain.
import type { TypeTree } from '../../../typechecker/facts/problems'
import type { Derivation } from '../../../typechecker/facts/derivation'
import { listed } from '../../../shared/words'
import { quote } from '../../sentences'
import { comparisonsIn, parametersIn } from '../../variance/facts'
import { wantedSigns } from '../../variance/signs'
import { unsolvedSign } from '../../variance/words'
import { noNarrowing, typeTestBefore } from '../type-tests'
import { hasUnsolvedPart, haveSameClass, isOrNull, simpleName } from '../type-trees'
import { typeName } from '../wording'
import type { MismatchContext, MismatchRule } from './context'

export const invariance: MismatchRule = (mismatch) => {
  const { clash, found, required } = mismatch
  if (!clash.invariance) return undefined
  const { owner, argument, isNarrower } = clash.invariance
  const [lower, upper] = isNarrower
    ? [argument.found, argument.required]
    : [argument.required, argument.found]
  const reason = `${quote(owner)} is invariant in ${quote(argument.parameter)}, so ${typeName(found)} is not accepted as ${typeName(required)}, although ${quote(lower)} is a subtype of ${quote(upper)}.`
  const { compilation, diagnostic } = mismatch.subject
  const comparison = comparisonsIn(compilation).find((each) => each.diagnostic === diagnostic.key)
  const wanted = (
    comparison ? wantedSigns(comparison.derivation, parametersIn(compilation)) : []
  ).find(({ use }) => use.owner === owner && use.name === argument.parameter)
  if (!wanted) return { cause: 'invariance', words: reason }
  const own = wanted.use
  const signed = quote((isNarrower ? '+' : '-') + own.name)
  const flow = isNarrower ? 'takes no' : 'returns no'
  const sign = wanted.isAllowed
    ? `${quote(owner)} ${flow} ${quote(own.name)}${isNarrower ? ' in' : ''}, so it can be declared with ${signed}.`
    : `As it is written, ${quote(owner)} cannot be declared with ${signed}, because it uses ${quote(own.name)} in a place that this sign does not allow.`
  const origin = { span: own.span, why: `With no sign, ${quote(own.name)} is invariant.` }
  return { cause: 'invariance', words: `${reason} ${sign}`, origin }
}

/** Why one type is not a subtype of another, as a clause. */
export function whyNotSubtype({ found, required, rule }: Derivation): string {
  const [lower, upper] = [quote(found.text), quote(required.text)]
  if (rule === 'wider') return `not every ${lower} is of type ${upper}`
  if (rule === 'found-abstract') return `${lower} is not known to be a subtype of ${upper}`
  if (rule === 'required-abstract') return `${upper} could be a type that ${lower} does not fit`
  return rule === 'unrelated'
    ? `${lower} does not extend ${upper}`
    : `${lower} is not a subtype of ${upper}`
}

export const brokenBound: MismatchRule = ({ clash, expectedBy }) => {
  const [parameter, ...others] = expectedBy?.typeParameters ?? []
  if (!clash.isBound || !clash.claim || !expectedBy?.call || !parameter) return undefined
  if (
    clash.claim.found.text === unsolvedSign ||
    (clash.through?.reversed && clash.through.variance !== 'invariant')
  )
    return undefined
  const which = others.length === 0 ? `its type parameter ${quote(parameter)}` : 'a type parameter'
  return {
    cause: 'outside-bound',
    words: `${whyNotSubtype(clash.claim)}, which ${quote(expectedBy.name)} requires of ${which}.`,
  }
}

export const unknownTypes: MismatchRule = ({
  found,
  required,
  diagnosticKind,
  clash,
  has,
  needs,
}) => {
  if (
    clash.through &&
    found.arguments[clash.through.index]?.form === 'wildcard' &&
    haveSameClass(found, required)
  )
    return {
      cause: 'wildcard-is-unknown',
      words: `${has}, whose wildcard stands for some unknown type that need not be ${quote(clash.through.required)}, but ${needs}.`,
    }
  switch (diagnosticKind) {
    case 'mismatch-gadt':
      return {
        cause: 'refined-only-by-bound',
        words: `The match shows only that the case's type argument is some unknown type within a bound, so ${typeName(found)} is not known to be ${typeName(required)}.`,
      }
    case 'mismatch-wildcard':
      return {
        cause: 'wildcard-is-unknown',
        words:
          'A wildcard stands for some unknown type, and each use of it may be another one, so the compiler cannot tell that these types agree.',
      }
    case 'mismatch-path':
      return {
        cause: 'other-path',
        words: `Each value has its own type ${quote(simpleName(found))}: ${has}, but ${needs}.`,
      }
    default:
      return undefined
  }
}

export const afterTypeTest: MismatchRule = ({
  value,
  found,
  required,
  relations,
  it,
  needs,
  subject,
}) => {
  const test =
    value?.form === 'name' &&
    relations.includes('wider') &&
    typeTestBefore(value.span.from, (name) => name === required.name, subject.code)
  if (!test || !subject.code.slice(0, test.origin.span.from).endsWith(`${value.name}.`))
    return undefined
  return {
    cause: 'type-test-does-not-narrow',
    words: `${noNarrowing}: ${it} still has type ${typeName(found)}, but ${needs}. A pattern gives a value of the narrower type.`,
    origin: test.origin,
  }
}

export const opaqueType: MismatchRule = ({ found, required, relations, has, needs }) => {
  const isRequired = relations.includes('fits-underlying')
  if (!isRequired && !relations.includes('underlying-fits')) return undefined
  const [opaque, plain] = isRequired ? [required, found] : [found, required]
  return {
    cause: 'opaque-type',
    words: `${typeName(opaque)} is an opaque type, so outside the scope that defines it, it is not the same as ${typeName(plain)}: ${has}, but ${needs}.`,
    origin: opaque.span && { span: opaque.span, why: 'This type is opaque.' },
  }
}

export const sameName: MismatchRule = ({ found, required, diagnosticKind }) => {
  const pair = diagnosticKind === 'mismatch-same-name' && firstDifference(found, required)
  if (!pair) return undefined
  const [one, other] = pair
  const name = quote(simpleName(one))
  return one.owner && other.owner
    ? {
        cause: 'hidden-type-parameter',
        words: `${quote(one.owner)} and ${quote(other.owner)} each declare a type parameter ${name}, and these are two different types. The inner one hides the outer one.`,
      }
    : {
        cause: 'two-types-one-name',
        words: `Two different types are called ${name}: this has ${quote(one.name)}, and ${quote(other.name)} is needed.`,
      }
}

function firstDifference(one: TypeTree, other: TypeTree): [TypeTree, TypeTree] | undefined {
  if (one.fullName !== other.fullName || one.owner !== other.owner) return [one, other]
  return one.arguments
    .map((part, index) => firstDifference(part, other.arguments[index] ?? part))
    .find(Boolean)
}

export const typeParameter: MismatchRule = ({ found, required, has, needs }) => {
  const ofOwner = ({ owner }: TypeTree): string => (owner ? ` of ${quote(owner)}` : '')
  if (required.form === 'parameter')
    return {
      cause: 'caller-chooses-type',
      words: `${quote(required.name)} is a type parameter${ofOwner(required)}, so the code that uses it chooses the type, and ${typeName(found)} is not known to fit.`,
    }
  return found.form === 'parameter'
    ? {
        cause: 'type-parameter-is-unknown',
        words: `${has}, a type parameter${ofOwner(found)} that is not known to be ${typeName(required)}, but ${needs}.`,
      }
    : undefined
}

/** The general case: the claim that fails, however deep it lies. */
export const failingClaim: MismatchRule = (mismatch) => {
  const { clash, found, required, relations, it, has, needs } = mismatch
  if (clash.through?.found === '…' && found.fullName === required.fullName)
    return {
      cause: 'other-type-argument',
      words: `${it} is a ${quote(found.name)} with other type arguments than ${typeName(required)}: ${needs}.`,
    }
  if (clash.through && clash.claim && !hasUnsolvedClaim(clash.claim))
    return { cause: causeInside(mismatch), words: `${has}, but ${needs}${inside(mismatch)}.` }
  // Only the part that is still to be inferred differs, and these words could not name it.
  if (found.form === 'function' && required.form === 'function' && hasUnsolvedPart(required))
    return undefined
  if (found.fullName.includes('.mutable.') && required.fullName.includes('.immutable.'))
    return {
      cause: 'mutable-for-immutable',
      words: `${has}, a mutable collection, but ${needs}, and ${quote(required.name)} means an immutable one here.`,
    }
  if (
    required.form === 'intersection' &&
    clash.claim &&
    clash.claim.required.text !== required.text
  )
    return {
      cause: 'part-of-intersection',
      words: `${whyNotSubtype(clash.claim).replace(/^`[^`]*\$anon[^`]*`/, 'this anonymous class')}, but ${needs}, which asks for all of its parts.`,
    }
  if (required.form === 'union' && found.form !== 'union')
    return {
      cause: 'not-in-union',
      words: `${has}, but ${needs}, which allows only ${listed(required.arguments.map(typeName), 'or')}.`,
    }
  const abstract = [found, required].find(({ form }) => form === 'abstract')
  if (abstract && abstract.name !== simpleName(abstract))
    return {
      cause: 'abstract-type-member',
      words: `${typeName(abstract)} is an abstract type here, because the type of ${quote(abstract.name.slice(0, -simpleName(abstract).length - 1))} does not say what ${quote(simpleName(abstract))} is: ${has}, but ${needs}.`,
    }
  const areOtherCollections =
    found.isIterable && required.isIterable && found.fullName !== required.fullName
  if (mismatch.value?.isFor && areOtherCollections) {
    const range = found.name.endsWith('IndexedSeq') ? ' For a range, that is `IndexedSeq`.' : ''
    return {
      cause: 'for-follows-first-generator',
      words: `A \`for\` takes its sort of collection from its first generator, so this one gives ${typeName(found)}, but ${needs}.${range}`,
    }
  }
  if (found.isStandard && /View$/.test(found.name) && required.isIterable)
    return {
      cause: 'view-for-collection',
      words: `${has}, a view that works out its elements only when they are read, but ${needs}.`,
    }
  if (
    [found, required].every(({ isContainer, isIterable }) => isContainer || isIterable) &&
    found.fullName !== required.fullName &&
    !relations.includes('wider')
  )
    return {
      cause: 'other-container',
      words: `${has}, but ${needs}, and Scala does not turn ${quote(found.name)} into ${quote(required.name)} by itself.`,
    }
  if (isOrNull(found) && clash.claim?.found.text === 'Null')
    return { cause: 'may-be-null', words: `${has}, so it may be \`null\`, but ${needs}.` }
  if (found.form === 'union' && clash.claim)
    return {
      cause: 'part-of-union',
      words: `${has}, so it may be of type ${quote(clash.claim.found.text)}, but ${needs}.`,
    }
  if (relations.includes('wider') && !hasUnsolvedPart(required))
    return {
      cause: 'supertype-for-subtype',
      words: `${it} is only known to have type ${typeName(found)}, but ${needs}, and not every ${typeName(found)} is one.`,
    }
  const areOwn = [found, required].every(({ isStandard, name }) => !isStandard && name)
  return areOwn && clash.claim?.rule === 'unrelated'
    ? {
        cause: 'does-not-extend',
        words: `${quote(clash.claim.found.name ?? found.name)} does not extend ${quote(required.name)}, but ${needs}.`,
      }
    : { cause: 'other-type', words: `${has}, but ${needs}.` }
}

function hasUnsolvedClaim({ found, required }: Derivation): boolean {
  return found.text === unsolvedSign || required.text === unsolvedSign
}

function causeInside({ clash }: MismatchContext): string {
  if (clash.through?.owner.form !== 'function') return 'other-type-argument'
  return clash.through.reversed ? 'function-takes-too-little' : 'other-function-result'
}

function inside({ clash: { through, claim } }: MismatchContext): string {
  if (!through || !claim) return ''
  const [found, required] = [quote(through.found), quote(through.required)]
  if (through.owner.form === 'function')
    return through.reversed
      ? `: the function takes only ${found}, and it must accept every ${required}`
      : `: the function returns ${found}, and it must return ${required}`
  if (through.variance === 'contravariant' && claim.rule === 'wider')
    return `: ${quote(through.owner.name ?? '')} is contravariant, so only one for ${required} or a supertype of it fits`
  if (claim.rule === 'unrelated' && !through.wildcard)
    return `: it has ${found} in the place of ${required}`
  return `, and ${whyNotSubtype(claim)}`
}
