export interface Folded<T> {
  diagnostic: T
  /** The diagnostics that only follow from it. */
  echoes: T[]
}

interface Message {
  key: number
  severity: string
  line: number
  echoOf?: number
}

/** Puts each echo under its first cause. An `echoOf` always names a diagnostic that is no echo. */
export function foldEchoes<T extends Message>(diagnostics: readonly T[]): Folded<T>[] {
  const folded = new Map<number, Folded<T>>()
  for (const diagnostic of withErrorsByLine(diagnostics))
    if (diagnostic.echoOf === undefined) folded.set(diagnostic.key, { diagnostic, echoes: [] })
  for (const echo of diagnostics)
    if (echo.echoOf !== undefined) folded.get(echo.echoOf)?.echoes.push(echo)
  return [...folded.values()]
}

/**
 * Sorts the errors, because a compiler checks all classes before top-level values and statements.
 */
function withErrorsByLine<T extends Message>(diagnostics: readonly T[]): T[] {
  const isError = ({ severity }: T): boolean => severity === 'error'
  const errors = diagnostics.filter(isError).sort((one, other) => one.line - other.line)
  return diagnostics.map((each) => (isError(each) ? (errors.shift() ?? each) : each))
}
