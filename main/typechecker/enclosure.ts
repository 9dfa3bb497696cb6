// A worksheet with an import below its values or statements is compiled as the body of an object,
// where definitions can get another verdict than in a file. Then the learner is told so.
import type { Base, Built, Work } from './base'
import type { Builder } from './builder'
import { isError, toDiagnostics } from './diagnostics'
import type { BridgeDiagnostic, UnwrappedSource, NoVerdict } from './protocol'

/** Compiles the definitions alone, as a file, and returns a note if their verdict differs. */
export async function noteOnEnclosure(
  builder: Builder,
  base: Base,
  source: UnwrappedSource,
  built: Built,
  { urgent, signal, typeOnly, firstKey = 0 }: Work,
): Promise<BridgeDiagnostic[] | NoVerdict> {
  const enclosed = built.layouts[source.name]?.enclosed
  if (!enclosed || typeOnly) return []
  const errors = built.diagnostics.filter(isError)
  const isInDefinitions = ({ place }: BridgeDiagnostic): boolean =>
    place !== undefined &&
    !enclosed.statements.some(({ from, to }) => from <= place.point && place.point <= to)
  if (errors.length > 0 && !errors.some(isInDefinitions)) return []

  const definitions = { ...source, withoutStatements: true }
  const asFile = await builder.compile(base, () => [definitions], { urgent, signal })
  if (asFile.outcome !== 'compiled') return asFile
  // An error without a place is that of -Werror, as for an import that only statements use.
  const placed = asFile.diagnostics.filter((each) => isError(each) && each.place)
  const [fileError] = toDiagnostics(placed, source.name, source.text)
  if (errors.length > 0 ? asFile.diagnostics.some(isError) : !fileError) return []

  const verdict = fileError ? `have an error on line ${fileError.line}` : 'compile'
  const message =
    'A note from the tutor: this code has statements, and this import is not at the top, so all ' +
    'of it is compiled inside one object. That changes the result. In a source file, without the ' +
    `statements, the definitions ${verdict}.`
  const { from, to } = enclosed.lateImport
  const place = { source: source.name, from, point: from, to }
  const key = firstKey + built.diagnostics.length
  return [{ key, severity: 'info', id: 'WorksheetInObject', message, place }]
}
