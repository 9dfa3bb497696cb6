// The types that a crashing program spells. One object is seen under two types, and a term stands
// for both: where they differ, it holds one type for each side.
import type { TypeTerm } from '../../typechecker/facts/crash'

/** Code that knows the object's real type, or code that takes it for the other one. */
export type Side = 'found' | 'required'

export interface Term extends TypeTerm {
  arguments: Term[]
  /** Set for a method's type parameter. */
  choice?: Choice
}

/** The side that implements a method knows its type parameter by name. The other chooses `type`. */
interface Choice {
  implementer: Side
  type: Term
  isLowerBound: boolean
  /** A parameter of the method that has this type. */
  value?: string
}

export const opposite = (side: Side): Side => (side === 'found' ? 'required' : 'found')

export const classTerm = (name: string, ...parts: Term[]): Term => ({
  form: 'class',
  name,
  arguments: parts,
})

export const stringTerm = classTerm('java.lang.String')

export const isClass = ({ form, name }: Term, ...names: string[]): boolean =>
  form === 'class' && names.includes(name)

export const isTop = (term: Term): boolean =>
  isClass(term, 'scala.Any', 'scala.AnyRef', 'scala.Matchable')

export const isBottom = (term: Term): boolean => isClass(term, 'scala.Nothing', 'scala.Null')

export const isFunction = ({ form, name }: Term): boolean =>
  form === 'class' && /^scala\.Function\d+$/.test(name)

export const isTuple = ({ form, name }: Term): boolean =>
  form === 'class' && /^scala\.Tuple(?:[2-9]|\d\d)$/.test(name)

export const isDifference = ({ form }: Term): boolean => form === 'narrower' || form === 'wider'

/** The side on which a difference is the supertype. */
export const wideSideOf = ({ form }: Term): Side => (form === 'wider' ? 'found' : 'required')

export function onSide(difference: Term, side: Side): Term {
  return difference.arguments[side === 'found' ? 0 : 1] ?? difference
}

export function isSame(one: Term, other: Term | undefined): boolean {
  return (
    one.form === other?.form &&
    one.name === other.name &&
    one.arguments.length === other.arguments.length &&
    one.arguments.every((part, index) => isSame(part, other.arguments[index]))
  )
}

/** The term and all inside it, outermost first. */
export function partsOf(term: Term): Term[] {
  const inner = term.choice ? [term.choice.type] : term.arguments
  return [term, ...inner.flatMap(partsOf)]
}

export function mentions(term: Term, part: Term): boolean {
  return partsOf(term).some((each) => isSame(each, part))
}

/** `form` says whose type parameters `bindings` names. */
export function substitute(
  term: Term,
  form: 'parameter' | 'method-parameter',
  bindings: ReadonlyMap<string, Term>,
): Term {
  const parts = term.arguments.map((part) => substitute(part, form, bindings))
  const bound = term.form === form ? bindings.get(term.name) : undefined
  if (!bound) return { ...term, arguments: parts }
  return parts.length > 0 ? { ...bound, arguments: parts } : bound
}

/** With a type that is within its bounds in the place of each wildcard argument. */
export function withoutWildcards(term: Term): Term {
  const parts = term.arguments.map((part) => {
    const [lower, upper] = part.arguments
    if (part.form !== 'wildcard' || !lower || !upper) return part
    return isBottom(lower) ? upper : lower
  })
  return { ...term, arguments: parts }
}

/** The last name of a class's path. */
export function simpleName({ name }: Term): string {
  return name.replace(/\.type$/, '').replace(/^.*\./, '')
}
