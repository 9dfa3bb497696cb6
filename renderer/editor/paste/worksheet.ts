import { count, listed } from '../../../main/shared/words'
import type { Cleaned } from './characters'
import { lex, masked } from './lexing'
import { createScopes, needsObject } from './scopes'
import { isDefinition, statementStarts } from './statements'
import type { Entry } from './transcript'

const mostNames = 3
/** Keeps a long session on the screen. Deeper blocks are only indented no further. */
const deepestIndent = 8

/**
 * Joins a session's inputs so that they mean what they meant there. A REPL names its results, and
 * keeps each input from changing earlier ones, which a worksheet does only with an inner scope.
 */
export function worksheetOf(entries: Entry[]): Cleaned {
  const parts: string[] = []
  const named: string[] = []
  const redefined: string[] = []
  let otherScopes = 0
  const scopeReasonFor = createScopes()
  const lastInObject = entries.findLastIndex(({ code }) => needsObject(code))
  const closings: string[] = []
  for (const [index, entry] of entries.entries()) {
    // Scala 2 takes a leading dot as a call on the last result.
    const typed = /^\.\p{L}/u.test(entry.code) ? (named.at(-1) ?? '') + entry.code : entry.code
    const { code, names } = withResultsNamed(typed, entry.results ?? [])
    named.push(...names)
    const reason = scopeReasonFor(code)
    if (reason) {
      const depth = closings.length
      const object = index <= lastInObject ? `Scope${depth + 1}` : undefined
      const why = reason.other ?? `defines ${listed(reason.redefined)} again`
      parts.push(indented(`${object ? `object ${object}` : 'locally'} { // ${why}`, depth))
      closings.unshift(indented(object ? `}\n${object} // runs it` : '}', depth))
      redefined.push(...reason.redefined)
      if (reason.other) otherScopes++
    }
    // Right under another line, a block would be that line's argument.
    const placed = code.startsWith('{') && parts.length > 0 ? `\n${code}` : code
    parts.push(indented(placed, closings.length))
  }

  const changes = []
  if (named.length > 0) changes.push(`named ${some(named)} as the REPL did`)
  if (redefined.length > 0) changes.push(`opened a block to redefine ${some(redefined)}`)
  if (otherScopes > 0)
    changes.push(`opened ${count(otherScopes, 'block')} so that no input changes an earlier one`)
  return { text: [...parts, ...closings].join('\n'), changes }
}

/** Scala 2 names only an input's last value. Scala 3 names each, unless it is `()`. */
function withResultsNamed(code: string, results: string[]): { code: string; names: string[] } {
  if (results.length === 0) return { code, names: [] }
  const mask = masked(code)
  const values = statementStarts(code).filter(
    (start, index, all) => !isDefinition(mask.slice(start, all[index + 1])),
  )
  const starts = values.length === results.length ? values : values.slice(-1)
  const names = results.slice(results.length - starts.length)
  const rest = starts.map(
    (start, index) => `val ${names[index]} = ${code.slice(start, starts[index + 1])}`,
  )
  return { code: code.slice(0, starts[0]) + rest.join(''), names }
}

function some(names: string[]): string {
  const all = [...new Set(names)].map((name) => `\`${name.replaceAll('`', '')}\``)
  const shown = all.slice(0, mostNames)
  return all.length > mostNames ? `${shown.join(', ')} and more` : shown.join(', ')
}

/** The lines of a string keep their text. */
function indented(code: string, depth: number): string {
  if (depth === 0) return code
  const margin = '  '.repeat(Math.min(depth, deepestIndent))
  const pieces = lex(`\n${code}`).map(({ text, kind }, index, all) =>
    text === '\n' && kind !== 'literal' && all[index + 1]?.text !== '\n' ? text + margin : text,
  )
  return pieces.join('').slice(1)
}
