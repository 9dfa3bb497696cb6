import type { MemberShape, ParameterShape } from '../../typechecker/facts/crash'
import { mapTypes, type Classes } from './classes'
import { identifier, typed, type Spelling } from './spelling'
import { isBottom, isSame, substitute, type Side, type Term } from './terms'

export const parametersOf = ({ lists }: MemberShape): ParameterShape[] =>
  lists.flatMap(({ parameters }) => parameters)

/** Chooses a type for each of its type parameters, and names the parameters that have no name. */
export function withChosenTypeArguments(
  member: MemberShape,
  implementer: Side,
  classes: Classes,
): MemberShape {
  const lists = member.lists.map((list, listIndex) => ({
    ...list,
    parameters: list.parameters.map((each, index) =>
      each.name.includes('$')
        ? { ...each, name: `${'xyz'.charAt(listIndex % 3)}${index + 1}` }
        : each,
    ),
  }))
  const bindings = new Map<string, Term>()
  for (const parameter of member.typeParameters) {
    const term: Term = { form: 'method-parameter', name: parameter.name, arguments: [] }
    const type = substitute(classes.argumentFor(parameter), 'method-parameter', bindings)
    const given = lists
      .flatMap(({ parameters }) => parameters)
      .find((each) => isSame(each.type, term) && !each.isRepeated)
    const value = given && identifier(given.name)
    const choice = { implementer, type, isLowerBound: !isBottom(parameter.lower), value }
    bindings.set(parameter.name, { ...term, choice })
  }
  return mapTypes({ ...member, lists }, (type) => substitute(type, 'method-parameter', bindings))
}

/** Such as `override def put(item: Cat): Unit`, for a subclass. */
export function headingOf(member: MemberShape, side: Side, spelling: Spelling): string {
  const typeParameters = member.typeParameters.map(({ name, arity, lower, upper }) =>
    arity > 0
      ? `${name}[${Array<string>(arity).fill('_').join(', ')}]`
      : name + spelling.bounds([lower, upper], side),
  )
  const lists = member.lists.map(({ keyword, parameters }) => {
    const written = parameters.map(({ name, type, isByName, isRepeated }) => {
      const text = spelling.type(type, side)
      const repeated = text.includes('=>') ? `(${text})*` : `${text}*`
      return typed(identifier(name), isByName ? `=> ${text}` : isRepeated ? repeated : text)
    })
    return `(${keyword ? `${keyword} ` : ''}${written.join(', ')})`
  })
  const name = identifier(member.name) + bracketed(typeParameters) + lists.join('')
  const modifiers = `${member.isAbstract ? '' : 'override '}${member.isLazy ? 'lazy ' : ''}`
  return `${modifiers}${member.sort} ${typed(name, spelling.type(member.result, side))}`
}

/** The type arguments of a call. */
export function typeArgumentsOf(
  member: MemberShape,
  side: Side,
  spelling: Spelling,
  classes: Classes,
): string {
  const bindings = new Map<string, Term>()
  for (const parameter of member.typeParameters)
    bindings.set(
      parameter.name,
      substitute(classes.argumentFor(parameter), 'method-parameter', bindings),
    )
  return bracketed([...bindings.values()].map((type) => spelling.type(type, side)))
}

const bracketed = (parts: string[]): string => (parts.length > 0 ? `[${parts.join(', ')}]` : '')
