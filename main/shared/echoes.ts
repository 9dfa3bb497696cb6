export interface Folded<T> {
  diagnostic: T
  /** The diagnostics that only follow from it. */
  echoes: T[]
}

/** Puts each echo under its first cause. An `echoOf` always names a diagnostic that is no echo. */
export function foldEchoes<T extends { key: number; echoOf?: number }>(
  diagnostics: readonly T[],
): Folded<T>[] {
  const folded = new Map<number, Folded<T>>()
  for (const diagnostic of diagnostics)
    if (diagnostic.echoOf === undefined) folded.set(diagnostic.key, { diagnostic, echoes: [] })
  for (const echo of diagnostics)
    if (echo.echoOf !== undefined) folded.get(echo.echoOf)?.echoes.push(echo)
  return [...folded.values()]
}
