// The words for the links of a chain of positions.
import type { Link } from '../../typechecker/facts/variance'
import { code } from './words'

/** A few words, for a claim or a drawing. */
export function labelOf({ kind, name, owner, type }: Link): string {
  const labels: Record<Link['kind'], string> = {
    result: `result of ${name}`,
    value: `val ${name}`,
    variable: `var ${name}`,
    parameter: `parameter ${name && `${name} `}of ${owner}`,
    'type-parameter': `type parameter ${name && `${name} `}of ${owner}`,
    alias: `type ${name}`,
    'abstract-type': `bounds of ${name}`,
    parent: `parent of ${name}`,
    definition: `type ${name}`,
    argument: `argument of ${owner}`,
    wildcard: `wildcard in ${owner}`,
    'function-parameter': 'function parameter',
    'function-result': 'function result',
    'lower-bound': 'lower bound',
    'upper-bound': 'upper bound',
    part: `part ${type}`,
    expansion: `alias ${name}`,
    untraced: type,
  }
  return labels[kind]
}

/** What the link does to the position, as a clause. */
export function effectOf({ kind, effect, name, owner, type }: Link): string {
  const argument = {
    keep: `covariant in its ${code(name)}, which keeps the position`,
    flip: `contravariant in its ${code(name)}, which flips the position`,
    fix: `invariant in its ${code(name)}, which makes the position invariant`,
  }
  const clauses: Record<Link['kind'], string> = {
    result: `${code(name)} returns a result, which is a covariant position`,
    value: `${code(name)} can only be read, which is a covariant position`,
    variable: `${code(name)} is a \`var\`, which is both read (covariant) and written (contravariant)`,
    parameter: `${code(owner)} takes ${name ? code(name) : 'it'} as a parameter, which is a contravariant position`,
    'type-parameter': `the caller of ${code(owner)} picks ${code(name)}, so the bounds of ${code(name)} start in a contravariant position`,
    alias: `${code(name)} is an alias, which may be used in any position`,
    'abstract-type': `the bounds of ${code(name)} start in a covariant position`,
    parent: `a parent of ${code(name)} is in a covariant position`,
    definition: `the right side of ${code(name)} starts in a covariant position`,
    argument: `${code(owner)} is ${argument[effect]}`,
    wildcard: `a wildcard keeps the position, whatever the variance of ${code(owner)}`,
    'function-parameter': "a function's parameter flips the position",
    'function-result': "a function's result keeps the position",
    'lower-bound': 'a lower bound flips the position',
    'upper-bound': 'an upper bound keeps the position',
    part: 'a part has the position of the whole',
    expansion: `${code(name)} stands for ${code(type)}`,
    untraced: `the tutor cannot follow positions inside ${code(type)}`,
  }
  return clauses[kind]
}
