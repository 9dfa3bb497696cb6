import { bracketed, splitOutside } from './types'

/** What the learner's text declares, where one compiler's message says it and another's does not. */
export interface Declarations {
  /** For each generic class or trait, whether each of its parameters is invariant. */
  invariance: Map<string, boolean[]>
  typeParameters: Set<string>
  /** Classes and traits. */
  classes: Set<string>
  /** Aliases of function types, which the compilers print by name. */
  functionAliases: Map<string, string>
}

const longestClause = 300

export function declarationsIn(source: string): Declarations {
  const code = source.replace(/\/\/.*|"[^"\n]*"/g, '')
  const found: Declarations = {
    invariance: new Map(),
    typeParameters: new Set(),
    classes: new Set(),
    functionAliases: new Map(),
  }
  for (const [, name = '', meaning = ''] of code.matchAll(/\btype +(\w+) *= *([^;}\n]{1,200})/g))
    if (splitOutside(meaning, ' => ').length > 1) found.functionAliases.set(name, meaning.trim())
  for (const match of code.matchAll(/\b(class|trait|enum|def) +([^\s[(:{]{1,100})/g)) {
    const [whole, keyword, name = ''] = match
    if (keyword !== 'def') found.classes.add(name)
    const rest = code.slice(match.index + whole.length, match.index + longestClause)
    const clause = rest.startsWith('[') ? bracketed(rest) : undefined
    if (clause === undefined) continue
    const parameters = splitOutside(clause, ',').map((one) => one.replace(/^@\w+(?:\(.*\))? /, ''))
    for (const one of parameters) found.typeParameters.add(/\w+/.exec(one)?.[0] ?? '')
    const invariant = parameters.map((one) => !/^[+-]/.test(one))
    if (keyword !== 'def') found.invariance.set(name, invariant)
  }
  return found
}
