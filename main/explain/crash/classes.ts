import type { ClassShape, MemberShape, TypeParameterShape } from '../../typechecker/facts/crash'
import {
  classTerm,
  isBottom,
  isClass,
  isSame,
  isTop,
  partsOf,
  stringTerm,
  substitute,
  type Term,
} from './terms'

/** The classes that the compiler has described. */
export class Classes {
  private readonly byPath: Map<string, ClassShape>

  constructor(readonly all: readonly ClassShape[]) {
    this.byPath = new Map(all.map((shape) => [shape.type.name, shape]))
  }

  /** With the term's type arguments in the place of the class's type parameters. */
  shapeOf(term: Term): ClassShape | undefined {
    const shape = term.form === 'class' ? this.byPath.get(term.name) : undefined
    if (!shape || term.arguments.length === 0) return shape
    const bindings = new Map(
      shape.typeParameters.map(({ name }, index) => [name, term.arguments[index] ?? term]),
    )
    const seen = (type: Term): Term => substitute(type, 'parameter', bindings)
    return {
      ...shape,
      type: term,
      ancestors: shape.ancestors.map(seen),
      constructors: shape.constructors.map((each) => mapTypes(each, seen)),
      members: shape.members.map((each) => mapTypes(each, seen)),
    }
  }

  /** By class alone, as the JVM decides it. */
  isSubclass(term: Term, parent: Term): boolean {
    if (parent.form === 'union') return parent.arguments.some((it) => this.isSubclass(term, it))
    if (parent.form === 'intersection')
      return parent.arguments.every((part) => this.isSubclass(term, part))
    if (isClass(parent, 'scala.Any') || isBottom(term)) return true
    const ancestors = this.byPath.get(term.name)?.ancestors ?? []
    return [term, ...ancestors].some(({ name }) => name === parent.name)
  }

  /** The classes and objects outside the standard library that have no type parameters. */
  plainOwnClasses(): ClassShape[] {
    return this.all.filter((shape) => !shape.isStandard && shape.typeParameters.length === 0)
  }

  /** A type argument that is likely to be within the parameter's bounds. */
  argumentFor({ name, arity, lower, upper }: TypeParameterShape): Term {
    if (arity > 0) return classTerm(arity === 1 ? 'scala.Option' : 'scala.util.Either')
    if (!isBottom(lower)) return lower
    if (isTop(upper)) return stringTerm
    const isItself = (part: Term): boolean => part.form.endsWith('parameter') && part.name === name
    if (!partsOf(upper).some(isItself)) return upper
    // A bound such as `Ordered[K]`.
    const fits = ({ type, ancestors }: ClassShape): boolean =>
      ancestors.some((each) => isSame(each, classTerm(upper.name, type)))
    return this.all.find(fits)?.type ?? classTerm('scala.math.BigInt')
  }
}

export function mapTypes(member: MemberShape, change: (type: Term) => Term): MemberShape {
  return {
    ...member,
    typeParameters: member.typeParameters.map((each) => ({
      ...each,
      lower: change(each.lower),
      upper: change(each.upper),
    })),
    lists: member.lists.map((list) => ({
      ...list,
      parameters: list.parameters.map((each) => ({ ...each, type: change(each.type) })),
    })),
    result: change(member.result),
  }
}
