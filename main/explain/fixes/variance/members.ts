// Changes to the members of a class that take its type parameter out of a forbidden position.
import { insertAt, replace, type Edit } from '../../../shared/edits'
import { isSameSpan, type Span } from '../../../shared/spans'
import type { Occurrence, ParameterUse } from '../../../typechecker/facts/variance'
import { listed } from '../../../shared/words'
import { quote } from '../../sentences'
import type { Diagnosed } from '../candidate'
import { Declarations, type Declaration } from '../declarations'
import { misplacedUnder, type ProposedVariances } from './signs'

/** Part of a candidate. `action` and `effect` are clauses, which start with a small letter. */
export interface MemberChange {
  action: string
  effect: string
  edits: Edit[]
}

interface Misplaced {
  use: ParameterUse
  isCovariant: boolean
  occurrence: Occurrence
}

/** How far into a method its new type parameter replaces the old one. */
type Reach = 'body' | 'result' | 'parameters'

/**
 * The ways to make room for the signs, best first. Each is a list of changes that belong together,
 * and it is empty if nothing stands in the way.
 */
export function waysToAllow(signs: ProposedVariances, subject: Diagnosed): MemberChange[][] {
  const misplaced = [...signs].flatMap(([use, variance]) =>
    misplacedUnder(signs, use).map((occurrence) => ({
      use,
      isCovariant: variance === 'covariant',
      occurrence,
    })),
  )
  if (misplaced.length === 0) return [[]]
  const text = new Declarations(subject.code)
  const isField = ({ occurrence: { links } }: Misplaced): boolean =>
    links[0]?.kind === 'variable' || links[0]?.kind === 'value'
  const fields = misplaced.filter(isField).map(({ occurrence }) => occurrence.member)
  const inMethods = misplaced.filter((each) => !isField(each))
  const reaches: Reach[] = ['body', 'result', 'parameters']
  const forFields = fields.length === 0 ? [[]] : waysForFields(fields, subject)
  const forMethods =
    inMethods.length === 0
      ? [[]]
      : reaches.map((reach) => boundMethods(inMethods, reach, text)).filter((way) => way.length > 0)
  return forMethods.flatMap((methods) => forFields.map((way) => [...way, ...methods]))
}

function waysForFields(places: Span[], { code, isScala3 }: Diagnosed): MemberChange[][] {
  const fields = places
    .filter((place, index) => places.findIndex((each) => isSameSpan(each, place)) === index)
    .flatMap(({ from, to }) => {
      const found = /\b((?:private|protected)\s+)?(va[lr])\s+$/.exec(code.slice(0, from))
      if (!found) return []
      const access = { from: found.index, to: found.index + (found[1]?.length ?? 0) }
      return [{ name: code.slice(from, to), access, isVar: found[2] === 'var' }]
    })
  if (fields.length === 0) return []
  const names = listed(fields.map(({ name }) => quote(name)))
  const modifier = isScala3 ? 'private' : 'private[this]'
  const frozen: MemberChange = {
    action: `make ${names} a \`val\``,
    effect: `${names} can no longer be given a new value`,
    edits: fields.map(({ access: { to } }) => replace({ from: to, to: to + 'var'.length }, 'val')),
  }
  const hidden: MemberChange = {
    action: `make ${names} ${quote(modifier)}`,
    effect: `other code can no longer reach ${names}`,
    edits: fields.map(({ access }) => replace(access, `${modifier} `)),
  }
  return fields.every(({ isVar }) => isVar) ? [[frozen], [hidden]] : [[hidden]]
}

/** Gives each method, and those that override it, a type parameter `[B >: A]` or `[B <: A]`. */
function boundMethods(misplaced: Misplaced[], reach: Reach, text: Declarations): MemberChange[] {
  const methods = new Map<Declaration, { bound: string; isCovariant: boolean }>()
  for (const { use, isCovariant, occurrence } of misplaced) {
    const [method, owner] = text.around(occurrence.member.from)
    if (method?.keyword !== 'def' || !owner) return []
    methods.set(method, { bound: use.name, isCovariant })
    for (const [other, bound] of overridesOf(method, owner, use.name, text))
      methods.set(other, { bound, isCovariant })
  }
  const changes = [...methods].map(([method, { bound, isCovariant }]) => {
    const fresh = freshName(misplaced[0]?.use.name ?? bound, method, text)
    const declared = `${fresh} ${isCovariant ? '>:' : '<:'} ${bound}`
    const last = method.typeParameters.at(-1)
    const ends = { body: method.span.to, result: method.headEnd, parameters: method.parametersEnd }
    const edits = [
      last
        ? insertAt(last.span.to, `, ${declared}`)
        : insertAt(method.nameSpan.to, `[${declared}]`),
      ...text
        .places(bound, { from: last?.span.to ?? method.nameSpan.to, to: ends[reach] })
        .map((place) => replace(place, fresh)),
    ]
    return { declared, bound, isCovariant, edits }
  })
  const [first] = changes
  if (!first) return []
  const names = [...new Set([...methods.keys()].map(({ name }) => quote(name)))]
  return [
    {
      action: `give ${listed(names)} a type parameter ${quote(`[${first.declared}]`)}`,
      effect: `each call of ${listed(names, 'or')} chooses its own type, which is ${quote(first.bound)} or a ${first.isCovariant ? 'supertype' : 'subtype'} of it`,
      edits: changes.flatMap(({ edits }) => edits),
    },
  ]
}

/** The methods of that name in direct subclasses, each with what its class puts for the parameter. */
function overridesOf(
  method: Declaration,
  owner: Declaration,
  parameter: string,
  text: Declarations,
): [Declaration, string][] {
  const index = owner.typeParameters.findIndex(({ name }) => name === parameter)
  return text.all
    .filter(({ keyword, name }) => keyword === 'def' && name === method.name)
    .flatMap((other): [Declaration, string][] => {
      const [, subclass] = text.around(other.nameSpan.from)
      const parent =
        subclass && text.parentsOf(subclass).find((each) => text.textOf(each) === owner.name)
      const argument = parent && text.typeArguments(parent.to)[index]
      return argument ? [[other, text.textOf(argument)]] : []
    })
}

/** By habit, `U` follows `T`, and `B` follows `A`. */
function freshName(beside: string, method: Declaration, text: Declarations): string {
  const letters = beside === 'T' ? ['U', 'V', 'W'] : ['B', 'C', 'D']
  const isFree = (name: string): boolean =>
    !text.typeParameter(name, method.nameSpan.from) && text.places(name, method.span).length === 0
  return letters.find(isFree) ?? `${beside}1`
}
