// Why a claim holds or fails, as clauses without a capital or a full stop.
import type { ArgumentPair, Derivation, Rule, ShownType } from '../../typechecker/facts/derivation'
import { inBackticks } from '../sentences'
import { failsBothWays } from './signs'
import { unsolvedSign } from './words'

export function reasonFor(step: Derivation): string {
  return reasons[step.rule](step, inBackticks(step.found.text), inBackticks(step.required.text))
}

const nameOf = (type: ShownType): string => inBackticks(type.name ?? type.text)
const premiseSide = (step: Derivation, side: 'found' | 'required'): string =>
  inBackticks(step.premises[0]?.[side].text ?? '')

const reasons: Record<Rule, (step: Derivation, found: string, required: string) => string> = {
  same: () => 'the two types are the same',
  top: () => 'every type is a subtype of `Any`',
  bottom: () => '`Nothing` is a subtype of every type',
  extends: (step, _found, required) => `${nameOf(step.found)} extends ${required}`,
  unrelated,
  wider: (step, found, required) =>
    `not every ${found} is ${/^[aeio]/i.test(step.required.text) ? 'an' : 'a'} ${required}`,
  path: (_step, found, required) =>
    `${found} and ${required} belong to different values, so they are different types`,
  singleton: (_step, found, required) =>
    `${required} has just one value, and ${found} is not known to be that one`,
  'found-abstract': (step, _found, required) =>
    `${unknown(step.found)}, and no bound says that it is a subtype of ${required}`,
  'required-abstract': (step, found) =>
    `${unknown(step.required)}, and no bound says that it includes ${found}`,
  null: ({ holds }, _found, required) =>
    `\`null\` is ${holds ? 'a' : 'not a'} value of ${required}`,
  members: ({ holds }, found) =>
    holds
      ? `${found} has the members that the braces ask for`
      : `${found} is not known to have the members that the braces ask for, with those types`,
  untraced: ({ holds }) =>
    `the compiler says that this ${holds ? 'holds' : 'fails'}, and the tutor cannot show the steps`,
  arguments: byVariance,
  parent: (step, found) => `${found} extends ${premiseSide(step, 'found')}, so that is compared`,
  widen: (step, found) => `${found} is one value of the type ${premiseSide(step, 'found')}`,
  inferred: ({ premises }) =>
    `${inBackticks(unsolvedSign)} stands for a type that the compiler is still free to infer${premises.length > 0 ? ', within its bounds' : ''}`,
  'found-alias': (step, found) => `${found} is another name for ${premiseSide(step, 'found')}`,
  'required-alias': (step, _found, required) =>
    `${required} is another name for ${premiseSide(step, 'required')}`,
  'upper-bound': (step, found) =>
    `all that is known of ${found} is its upper bound, ${premiseSide(step, 'found')}`,
  'lower-bound': (step, _found, required) =>
    `only what fits its lower bound, ${premiseSide(step, 'required')}, is sure to fit ${required}`,
  'found-union': (_step, found) => `a value of ${found} may be any of these, so each has to fit`,
  'required-union': (_step, _found, required) =>
    `it is enough to fit one alternative of ${required}`,
  'found-intersection': (_step, found) => `it is enough that one part of ${found} fits`,
  'required-intersection': (_step, _found, required) => `${required} asks for all of its parts`,
  'found-refinement': (step) =>
    `the members in braces add to ${premiseSide(step, 'found')}, so that is compared`,
  'required-refinement': (step) =>
    `apart from having the members in braces, it has to fit ${premiseSide(step, 'required')}`,
}

function unrelated({ found, required }: Derivation): string {
  if (required.text === 'Nothing') return 'no other type is a subtype of `Nothing`'
  if (found.form === required.form && found.form === 'function') {
    return 'the two functions take different numbers of parameters'
  }
  if (found.form === required.form && found.form === 'tuple') {
    return 'the two tuples have different numbers of elements'
  }
  if (required.form === 'function' || required.form === 'tuple') {
    return `${inBackticks(found.text)} is not a ${required.form}`
  }
  if (found.form === 'function' || found.form === 'tuple') {
    return `a ${found.form} does not extend ${nameOf(required)}`
  }
  if (found.name === required.name) return `these are two different types named ${nameOf(found)}`
  return `${nameOf(found)} does not extend ${nameOf(required)}`
}

function unknown({ text, captured }: ShownType): string {
  return captured
    ? `${inBackticks(text)} is the compiler's name for a type that a wildcard or pattern leaves unknown`
    : `what ${inBackticks(text)} stands for is not known here`
}

/** Describes only the type arguments that decide the claim. */
function byVariance(step: Derivation): string {
  const deciding = step.premises.filter((each) => each.holds === step.holds && each.rule !== 'same')
  const clauses = deciding.flatMap(({ argument }) => (argument ? [demand(step, argument)] : []))
  return [...new Set(clauses)].join('; ') || 'the type arguments are the same'
}

function demand(step: Derivation, argument: ArgumentPair): string {
  const [found, required] = [inBackticks(argument.found), inBackticks(argument.required)]
  if (argument.wildcard === 'required')
    return `the wildcard ${required} takes any argument within its bounds`
  if (failsBothWays(step, argument))
    return `neither of ${found} and ${required} is a subtype of the other, so the variance of ${nameOf(step.required)} makes no difference`
  const need = {
    covariant: `${found} has to be a subtype of ${required}`,
    contravariant: `the direction reverses and ${required} has to be a subtype of ${found}`,
    invariant: `${found} and ${required} each have to be a subtype of the other`,
  }
  return `${varianceOf(step, argument)}, so ${need[argument.variance]}`
}

/** Such as "`Box` is invariant in `A`". */
export function varianceOf({ required }: Derivation, argument: ArgumentPair): string {
  const { variance, parameter } = argument
  if (required.form === 'tuple') return 'a tuple is covariant in its elements'
  if (required.form === 'function') {
    return `a function is ${variance} in its ${variance === 'covariant' ? 'result' : 'parameters'}`
  }
  return `${nameOf(required)} is ${variance} in ${inBackticks(parameter)}`
}
