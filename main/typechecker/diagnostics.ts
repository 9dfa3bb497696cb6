import { locator } from '../shared/lines'
import type { BridgeDiagnostic } from './protocol'
import type { CompilerDiagnostic } from './results'
import type { Span } from './snippet'
import { withoutWrapperNames } from './wrapper-names'

/** Places the bridge's messages in `text`. One about another source stands at the start. */
export function toDiagnostics(
  found: BridgeDiagnostic[],
  source: string,
  text: string,
): CompilerDiagnostic[] {
  const locate = locator(text)
  return found.map(({ key, severity, message, id, place }) => {
    const words = { key, severity, message: withoutWrapperNames(message).trimEnd(), id }
    if (place?.source !== source) return { ...words, line: 1, column: 1, span: { from: 0, to: 0 } }
    // Scala 2 adds a final line break of its own.
    const point = Math.min(place.point, text.length)
    return { ...words, ...locate(point), span: markedSpan(text, place, point) }
  })
}

/** Keeps a mark to the line that scalac names, and gives a bare point the word that it is at. */
function markedSpan(text: string, { from, to }: Span, point: number): Span {
  const lineStart = point === 0 ? 0 : text.lastIndexOf('\n', point - 1) + 1
  const rest = /^[^\r\n]*/.exec(text.slice(point, point + 2000))?.[0] ?? ''
  if (from === to)
    return { from: point, to: point + (/^(?:[\p{L}\p{N}_]+|\S)/u.exec(rest)?.[0].length ?? 0) }
  const indented = lineStart + Math.max(0, text.slice(lineStart, point + 1).search(/\S/))
  return { from: Math.min(Math.max(from, indented), point), to: Math.min(to, point + rest.length) }
}

export function isError(diagnostic: Pick<CompilerDiagnostic, 'severity'>): boolean {
  return diagnostic.severity === 'error'
}
