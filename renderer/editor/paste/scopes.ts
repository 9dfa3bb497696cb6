// A REPL's input never changes what an earlier one meant. In one scope, a later definition can.
import { masked } from './lexing'
import { definedIn, isDefinition, statementStarts } from './statements'

const word = /[\p{L}_$][\p{L}\p{N}_$]*/gu
const implicitDefinition =
  /^(?:(?:@[\w.]+|final|lazy|inline|transparent|private)\s+)*(?:given|implicit|extension)\b/
const wildcardImport = /^import\b(?!\s+(?:scala\.)?language\b).*(?:[.,{]\s*[_*]|\bgiven\b)/s
const declaration = /^(?:import|type)\b|^(?:sealed\s+)?trait\b[^=]*$|^(?:\w+\s+)*class\b[^={\n]*$/

/** What an input needs a scope of its own for. */
export interface ScopeReason {
  /** Names that earlier inputs define. */
  redefined: string[]
  /** If no name is redefined, this says how else the input would change an earlier one. */
  other?: string
}

/** Takes a session's inputs in order, and says of each whether it must start an inner scope. */
export function createScopes(): (code: string) => ScopeReason | undefined {
  // An outer name counts too: defined anew in the open scope, it would capture earlier uses.
  const inScope = new Set<string>()
  /** The statements of the innermost scope, masked. */
  let earlier: string[] = []
  let used = new Set<string>()

  function otherReason(code: string, statements: string[]): string | undefined {
    const defined = definedIn(code).map(nameOf)
    // The new name may hide one that an earlier input used, such as a class of the library.
    const hiding = defined.find((name) => used.has(name) && !isCompanion(name))
    if (hiding) return `hides the earlier ${hiding}`
    const bringsImplicits =
      statements.some((each) => implicitDefinition.test(each)) ||
      (defined.some(isCompanion) && /\b(?:given|implicit|extension)\b/.test(masked(code)))
    if (bringsImplicits && !earlier.every(searchesNothing))
      return 'its implicits apply from here on'
    const imports = statements.filter((each) => /^import\b/.test(each))
    const rivals = earlier.filter(
      (each) => wildcardImport.test(each) || implicitDefinition.test(each),
    )
    const importedBefore = earlier.flatMap(importedBy)
    const competes = imports.some((each) =>
      wildcardImport.test(each)
        ? rivals.length > 0
        : importedBy(each).some((name) => importedBefore.includes(name)),
    )
    return competes ? 'its import wins from here on' : undefined
  }

  function isCompanion(name: string): boolean {
    return inScope.has(`type ${name}`) || inScope.has(`term ${name}`)
  }

  return (code) => {
    const mask = masked(code)
    const statements = statementStarts(code).map((start, index, all) =>
      mask.slice(start, all[index + 1]).trim(),
    )
    const defined = definedIn(code)
    const redefined = [...new Set(defined.filter((each) => inScope.has(each)).map(nameOf))]
    const other = redefined.length > 0 ? undefined : otherReason(code, statements)
    const opens = redefined.length > 0 || other !== undefined
    if (opens) [earlier, used] = [[], new Set()]
    earlier.push(...statements)
    for (const name of freeNames(code)) used.add(name)
    for (const each of defined) inScope.add(each)
    return opens ? { redefined, other } : undefined
  }
}

/** Whether the code has a definition that is allowed in an object but not in a block. */
export function needsObject(code: string): boolean {
  const mask = masked(code)
  return (
    /\bextends\s+AnyVal\b|\bopaque\s+type\b|@main\b|=\s*macro\b/.test(mask) ||
    statementStarts(code).some((start) =>
      /^(?:private|export|final\s+(?:va[lr]|def))\b/.test(mask.slice(start)),
    )
  )
}

function searchesNothing(statement: string): boolean {
  return (
    isDefinition(statement) &&
    declaration.test(statement) &&
    !/\b(?:implicit|derives)\b|\bextends\b.*\(/s.test(statement)
  )
}

/** The names that it takes from outside. When in doubt a name counts, which only costs a scope. */
function freeNames(code: string): string[] {
  const spliced = Array.from(code.matchAll(/\$([\p{L}_][\p{L}\p{N}_]*)/gu), ([, name = '']) => name)
  const mask = masked(code)
  const bound = new Set<string>()
  const named = Array.from(mask.matchAll(word)).flatMap(({ 0: name, index }) => {
    const before = mask.slice(Math.max(0, index - 8), index)
    const after = mask.slice(index + name.length, index + name.length + 8)
    const isParameter =
      /^\p{Ll}/u.test(name) && /[(,{]\s*$/.test(before) && /^\s*(?::\s|=>|<-)/.test(after)
    if (isParameter || /\b(?:val|var|def)\s+$/.test(before)) bound.add(name)
    return before.endsWith('.') ? [] : [name]
  })
  return [...named, ...spliced].filter((name) => !bound.has(name))
}

function importedBy(statement: string): string[] {
  if (!/^import\b/.test(statement)) return []
  return statement.match(/[\p{L}][\p{L}\p{N}_]*(?=\s*(?:[,};]|$))/gu) ?? []
}

function nameOf(defined: string): string {
  return defined.slice(defined.indexOf(' ') + 1)
}
