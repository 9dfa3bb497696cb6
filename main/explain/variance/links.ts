// The words for the links of a chain of positions.
import type { Link } from '../../typechecker/facts/variance'
import { inBackticks } from '../sentences'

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
    keep: `covariant in its ${inBackticks(name)}, which keeps the position`,
    flip: `contravariant in its ${inBackticks(name)}, which flips the position`,
    fix: `invariant in its ${inBackticks(name)}, which makes the position invariant`,
  }
  const clauses: Record<Link['kind'], string> = {
    result: `${inBackticks(name)} returns a result, which is a covariant position`,
    value: `${inBackticks(name)} can only be read, which is a covariant position`,
    variable: `${inBackticks(name)} is a \`var\`, which is both read (covariant) and written (contravariant)`,
    parameter: `${inBackticks(owner)} takes ${name ? inBackticks(name) : 'it'} as a parameter, which is a contravariant position`,
    'type-parameter': `the caller of ${inBackticks(owner)} picks ${inBackticks(name)}, so the bounds of ${inBackticks(name)} start in a contravariant position`,
    alias: `${inBackticks(name)} is an alias, which may be used in any position`,
    'abstract-type': `the bounds of ${inBackticks(name)} start in a covariant position`,
    parent: `a parent of ${inBackticks(name)} is in a covariant position`,
    definition: `the right side of ${inBackticks(name)} starts in a covariant position`,
    argument: `${inBackticks(owner)} is ${argument[effect]}`,
    wildcard: `a wildcard keeps the position, whatever the variance of ${inBackticks(owner)}`,
    'function-parameter': "a function's parameter flips the position",
    'function-result': "a function's result keeps the position",
    'lower-bound': 'a lower bound flips the position',
    'upper-bound': 'an upper bound keeps the position',
    part: 'a part has the position of the whole',
    expansion: `${inBackticks(name)} stands for ${inBackticks(type)}`,
    untraced: `the tutor cannot follow positions inside ${inBackticks(type)}`,
  }
  return clauses[kind]
}
