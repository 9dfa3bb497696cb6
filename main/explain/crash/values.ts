import type { ClassShape, MemberShape, ParameterShape } from '../../typechecker/facts/crash'
import { mapTypes, type Classes } from './classes'
import { containerOf } from './containers'
import { headingOf, parametersOf, typeArgumentsOf, withChosenTypeArguments } from './methods'
import { block, identifier, type Spelling } from './spelling'
import {
  classTerm,
  isBottom,
  isClass,
  isDifference,
  isFunction,
  isSame,
  isTuple,
  mentions,
  onSide,
  opposite,
  partsOf,
  substitute,
  wideSideOf,
  withoutWildcards,
  type Side,
  type Term,
} from './terms'

const deepest = 4

const literals = new Map(
  Object.entries({
    'scala.Unit': '()',
    'scala.Boolean': 'true',
    'scala.Char': "'a'",
    'scala.Byte': '1',
    'scala.Short': '1',
    'scala.Int': '0',
    'scala.Long': '1L',
    'scala.Float': '1.5f',
    'scala.Double': '1.5',
    'scala.AnyVal': '0',
    'scala.Any': '"text"',
    'scala.AnyRef': '"text"',
    'scala.Null': 'null',
    'scala.math.BigInt': 'BigInt(1)',
    'scala.math.BigDecimal': 'BigDecimal(1)',
    'java.lang.String': '"text"',
    'java.lang.Integer': 'Integer.valueOf(1)',
  }),
)

/** What one object is made with, beyond ordinary values. Both maps hold code. */
export interface Supplied {
  /** By the name of the constructor's parameter. */
  arguments?: ReadonlyMap<string, string>
  /** Bodies, by the member's place in its class. */
  members?: ReadonlyMap<number, string>
}

/** The place where the two types differ, with a harmless value for it, if one is to be used. */
export interface Filler {
  difference: Term
  value?: string
}

/**
 * Writes an ordinary value of any type, for parameters and results that play no part in the crash.
 */
export class ValueWriter {
  constructor(
    readonly classes: Classes,
    readonly spelling: Spelling,
    private readonly filler?: Filler,
  ) {}

  withFiller(filler: Filler): ValueWriter {
    return new ValueWriter(this.classes, this.spelling, filler)
  }

  of(term: Term, side: Side, depth = 0): string | undefined {
    if (this.filler && isSame(term, this.filler.difference)) return this.filler.value
    if (isDifference(term)) return this.of(onSide(term, opposite(wideSideOf(term))), side, depth)
    if (term.choice) {
      const { implementer, type, isLowerBound, value } = term.choice
      const chosen = term.arguments.length > 0 ? { ...type, arguments: term.arguments } : type
      if (side !== implementer) return this.of(chosen, side, depth)
      return value ?? (isLowerBound ? this.of(type, side, depth) : undefined)
    }
    if (term.form === 'union') return firstOf(term.arguments, (part) => this.of(part, side, depth))
    const value = literals.get(term.name) ?? this.ofClass(withoutWildcards(term), side, depth)
    // A `null` is the last resort, for an argument that only has to be there.
    const needsFiller = this.filler && !this.filler.value && mentions(term, this.filler.difference)
    return (
      value ??
      (needsFiller || isBottom(term) || term.form.endsWith('parameter') ? undefined : 'null')
    )
  }

  /** A function that ignores its arguments. */
  lambda(term: Term, side: Side, body: string): string {
    const parameters = term.arguments.slice(0, -1).map((it) => `_: ${this.spelling.type(it, side)}`)
    return `(${parameters.join(', ')}) => ${body}`
  }

  /** A new object of the class, or of a subclass without a name if it needs one. */
  instance(term: Term, side: Side, supplied: Supplied = {}, depth = 0): string | undefined {
    const made = this.subclass([term], side, supplied, depth)
    if (made) return `new ${made}`
    return (supplied.arguments ?? supplied.members)
      ? undefined
      : this.fromCompanion(term, side, depth)
  }

  /** What follows `new` or `extends`. `isNamed`: it is a subclass even if it adds no member. */
  subclass(
    parents: Term[],
    side: Side,
    supplied: Supplied,
    depth = 0,
    isNamed = false,
  ): string | undefined {
    const shapes = parents.flatMap((parent) => this.classes.shapeOf(parent) ?? [])
    const [first] = shapes
    if (!first || first.isObject || shapes.length < parents.length) return undefined
    const isSubclass = isNamed || first.isAbstract || Boolean(supplied.members?.size)
    if (isSubclass && shapes.some(({ isExtensible }) => !isExtensible)) return undefined
    const lists = this.constructorArguments(first, side, supplied.arguments ?? new Map(), depth)
    const members = shapes.flatMap((shape) => this.members(shape, side, supplied.members, depth))
    if (lists === undefined || members.includes(undefined)) return undefined
    const [head, ...traits] = parents.map((parent) => this.className(parent, side))
    const heading = [`${head}${lists === '()' ? '' : lists}`, ...traits].join(' with ')
    if (members.length > 0) return `${heading} ${block(members.filter((it) => it !== undefined))}`
    return isSubclass && !isNamed ? `${heading} {}` : heading
  }

  /** What follows the dot in a call. `given` holds arguments by their parameters' names. */
  call(
    member: MemberShape,
    side: Side,
    given: ReadonlyMap<string, string> = new Map(),
  ): string | undefined {
    const lists = this.argumentLists(member, given, ({ type }) => this.of(type, side))
    if (lists === undefined) return undefined
    return (
      identifier(member.name) + typeArgumentsOf(member, side, this.spelling, this.classes) + lists
    )
  }

  /** The result of a method that is not expected to be called, and so may be left out. */
  result(term: Term, side: Side, owner?: Term): string {
    if (isSame(term, owner)) return 'this'
    const value = this.of(term, side, deepest - 1)
    return value === undefined || /\bnull\b|\n/.test(value) ? '???' : value
  }

  private ofClass(term: Term, side: Side, depth: number): string | undefined {
    if (term.form !== 'class' || depth > deepest) return undefined
    const parts = (): (string | undefined)[] =>
      term.arguments.map((it) => this.of(it, side, depth + 1))
    const last = term.arguments.at(-1)
    if (isFunction(term) && last)
      return this.lambda(term, side, this.of(last, side, depth + 1) ?? '???')
    if (isTuple(term)) return ifAllDefined(parts(), (all) => `(${all.join(', ')})`)
    if (isClass(term, 'scala.util.Either'))
      return ifAllDefined(parts().slice(1), ([it]) => `Right(${it})`)
    const container = containerOf(term)
    if (container)
      return container.create(
        this.spelling.type(term, side),
        ifAllDefined(parts(), (all) => all),
      )
    if (isFoundByCompiler(term)) return 'implicitly'

    const shape = this.classes.shapeOf(term)
    if (!shape) return undefined
    if (shape.isObject) return this.spelling.path(term.name.replace(/\.type$/, ''))
    if (shape.enumValues[0])
      return `${this.spelling.path(term.name)}.${identifier(shape.enumValues[0])}`
    const ofSubclass = (): string | undefined =>
      firstOf(this.subclassesOf(term), (each) => this.ofClass(each, side, depth + 1))
    const ownInstance = (): string | undefined => this.instance(term, side, {}, depth + 1)
    return shape.isAbstract ? (ofSubclass() ?? ownInstance()) : ownInstance()
  }

  /** For a class whose constructor is private. */
  private fromCompanion(term: Term, side: Side, depth: number): string | undefined {
    const companion = this.classes.shapeOf(classTerm(`${term.name}.type`))
    const factories = companion?.members.filter((it) => it.isPublic && it.result.name === term.name)
    return firstOf(factories ?? [], (factory) => {
      const bindings = new Map(
        factory.result.arguments.map(({ name }, index) => [name, term.arguments[index] ?? term]),
      )
      const bound = mapTypes(factory, (type) => substitute(type, 'method-parameter', bindings))
      const lists = this.argumentLists(bound, new Map(), ({ type }) =>
        this.of(type, side, depth + 1),
      )
      return lists === undefined
        ? undefined
        : `${this.spelling.path(term.name)}.${identifier(factory.name)}${lists}`
    })
  }

  /** The concrete subclasses that pass their type parameters straight to the class. */
  private subclassesOf(term: Term): Term[] {
    const concrete = this.classes.all.filter((each) => !each.isStandard && !each.isAbstract)
    return concrete
      .toSorted((a, b) => a.typeParameters.length - b.typeParameters.length)
      .flatMap(({ type, ancestors }) => {
        const passed = ancestors.find(({ name }) => name === term.name)?.arguments
        const fits = passed?.every(
          (it, index) =>
            it.form === 'parameter' || isBottom(it) || isSame(it, term.arguments[index]),
        )
        const chosen = type.arguments.map(
          (own) => term.arguments[passed?.findIndex((it) => isSame(it, own)) ?? -1],
        )
        return (fits && ifAllDefined(chosen, (all) => [{ ...type, arguments: all }])) || []
      })
  }

  /** A function type cannot be extended in its short form. */
  private className(term: Term, side: Side): string {
    const text = this.spelling.type(term, side)
    return isFunction(term) ? `(${text})` : text
  }

  private constructorArguments(
    shape: ClassShape,
    side: Side,
    given: ReadonlyMap<string, string>,
    depth: number,
  ): string | undefined {
    if (shape.isTrait && shape.constructors.length === 0) return ''
    // A number that a constructor takes is often a size, for which 0 would leave no room.
    const valueOf = ({ type }: ParameterShape): string | undefined =>
      isClass(type, 'scala.Int') ? '3' : this.of(type, side, depth)
    const count = (each: MemberShape): number => parametersOf(each).length
    const constructors = shape.isStandard
      ? shape.constructors.toSorted((a, b) => count(a) - count(b))
      : shape.constructors
    return firstOf(constructors, (each) =>
      [...given.keys()].every((name) => parametersOf(each).some((it) => it.name === name))
        ? this.argumentLists(each, given, valueOf)
        : undefined,
    )
  }

  private argumentLists(
    { lists }: MemberShape,
    given: ReadonlyMap<string, string>,
    valueOf: (parameter: ParameterShape) => string | undefined,
  ): string | undefined {
    const written = lists.map(({ keyword, parameters }) => {
      if (
        keyword &&
        parameters.every(({ name, type }) => !given.has(name) && isFoundByCompiler(type))
      )
        return ''
      const needed = parameters.findLastIndex((it) => given.has(it.name) || !it.hasDefault) + 1
      const values = parameters.slice(0, needed).flatMap((each) => {
        const value = given.get(each.name) ?? valueOf(each)
        return value === undefined && each.isRepeated ? [] : [value]
      })
      const opening = keyword && this.spelling.scala.startsWith('3') ? '(using ' : '('
      return keyword && needed === 0
        ? ''
        : ifAllDefined(values, (all) => `${opening}${all.join(', ')})`)
    })
    return ifAllDefined(written, (all) => all.join(''))
  }

  private members(
    shape: ClassShape,
    side: Side,
    bodies: Supplied['members'],
    depth: number,
  ): (string | undefined)[] {
    return shape.members.flatMap((declared, index) => {
      if (!declared.isAbstract && !bodies?.has(index)) return []
      const member = withChosenTypeArguments(declared, side, this.classes)
      const body =
        bodies?.get(index) ??
        (member.sort === 'def'
          ? this.result(member.result, side, shape.type)
          : this.of(member.result, side, depth + 1))
      return [body && `${headingOf(member, side, this.spelling)} = ${body}`]
    })
  }
}

/** Whether the compiler supplies it without help. */
function isFoundByCompiler(term: Term): boolean {
  if (/^scala\.reflect\.\w*(?:Tag|Manifest)$|^scala\.(?:Predef\.)?DummyImplicit$/.test(term.name))
    return true
  const isStandard = ({ name }: Term): boolean => /^(?:scala\.(?!Any)|java\.lang\.)/.test(name)
  return isClass(term, 'scala.math.Ordering') && partsOf(term).every(isStandard)
}

function firstOf<Item>(
  items: readonly Item[],
  attempt: (item: Item) => string | undefined,
): string | undefined {
  for (const item of items) {
    const result = attempt(item)
    if (result !== undefined) return result
  }
  return undefined
}

export function ifAllDefined<Item, Result>(
  items: (Item | undefined)[],
  combine: (all: Item[]) => Result,
): Result | undefined {
  const all = items.filter((item) => item !== undefined)
  return all.length === items.length ? combine(all) : undefined
}
