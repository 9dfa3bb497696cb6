import { readFileSync } from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const resolution = { moduleResolution: ts.ModuleResolutionKind.Bundler, allowJs: true }

/**
 * The circles that imports form below these folders of `root`, each as `a.ts -> b.ts -> a.ts`.
 * Type-only imports, re-exports and `import()` all count. Every file on a circle is in some line.
 */
export function importCycles(root: string, folders: string[]): string[] {
  const files = folders.flatMap((folder) =>
    ts.sys.readDirectory(path.join(root, folder), ['.ts', '.tsx', '.mjs']),
  )
  if (files.length === 0) throw new Error(`There are no sources in ${root}.`)
  const imports = new Map(files.map((file) => [path.resolve(file), importsOf(file)]))
  const reported = new Set<string>()
  const cycles: string[] = []
  for (const file of imports.keys()) {
    const cycle = reported.has(file) ? undefined : shortestCycle(file, imports)
    if (!cycle) continue
    for (const member of cycle) reported.add(member)
    const names = cycle.map((member) => path.relative(root, member).replaceAll(path.sep, '/'))
    cycles.push(names.join(' -> '))
  }
  return cycles
}

function importsOf(file: string): string[] {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName }) => {
      const { resolvedModule } = ts.resolveModuleName(fileName, file, resolution, ts.sys)
      return resolvedModule ? [path.resolve(resolvedModule.resolvedFileName)] : []
    })
}

function shortestCycle(start: string, imports: Map<string, string[]>): string[] | undefined {
  // A map's iterator also visits entries that are added on the way, so this is breadth first.
  const routes = new Map([[start, [start]]])
  for (const [file, route] of routes)
    for (const next of imports.get(file) ?? []) {
      if (next === start) return [...route, start]
      if (!routes.has(next)) routes.set(next, [...route, next])
    }
  return undefined
}
