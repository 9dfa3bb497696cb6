import type { ScalaVersion, Snippet, SourceFile } from '../../typechecker/snippet'
import type { Entry } from '../lesson'
import type { Findings } from '../problems'
import { Directives, splitList } from '../syntax/directives'
import type { Node } from '../syntax/nodes'
import { parseVersions } from '../syntax/versions'
import type { Sources } from './sources'

/** The state of reading one lesson for one version. */
export interface Context {
  entry: Entry
  scala: ScalaVersion
  sources: Sources
  findings: Findings
  /** The examples so far that later code may name as given, each after what it was given itself. */
  offered: Map<string, SourceFile[]>
}

/** Drops what is only for other versions, and unwraps what is only for this one. */
export function forVersion(nodes: Node[], context: Context): Node[] {
  const { entry, scala, findings } = context
  const applies = (only: string, node: Node): boolean => {
    const versions = parseVersions(only, node.at, findings)
    if (!versions.some((version) => entry.scala.includes(version)))
      findings.report(node.at, 'This is never shown: the lesson lists none of its versions.')
    return versions.includes(scala)
  }
  return nodes.flatMap((node): Node[] => {
    if (node.kind === 'code') {
      const only = node.directives.filter(({ key }) => key === 'only')
      return only.every(({ value }) => applies(value, node)) ? [node] : []
    }
    if (node.kind !== 'box') return [node]
    if (node.name !== 'only') return [{ ...node, children: forVersion(node.children, context) }]
    return applies(node.argument, node) ? forVersion(node.children, context) : []
  })
}

export function directivesOf(nodes: Node[], { scala, findings }: Context): Directives {
  const written = nodes.flatMap((node) => (node.kind === 'code' ? node.directives : []))
  return new Directives(written, scala, findings)
}

/** Adds what the directives `options`, `libraries` and `given` ask for to what the lesson has. */
export function makeSnippet(
  code: string,
  directives: Directives,
  context: Context,
  alwaysGiven: SourceFile[] = [],
): Snippet {
  const { entry, scala } = context
  const options = [...new Set([...entry.options[scala], ...directives.list('options')])]
  const libraries = [...new Set([...entry.libraries[scala], ...directives.list('libraries')])]
  const files = [...namedGiven(directives, context), ...alwaysGiven]
  const given = [...new Map(files.map((file) => [file.name, file])).values()]
  return {
    code,
    scala,
    ...(options.length > 0 && { options }),
    ...(libraries.length > 0 && { libraries }),
    ...(given.length > 0 && { given }),
  }
}

function namedGiven(directives: Directives, context: Context): SourceFile[] {
  return directives.all('given').flatMap(({ at, value }) =>
    [...new Set(splitList(value))].flatMap((name) => {
      const found = context.offered.get(name) ?? context.sources.given(name, context.scala)
      if (!found)
        context.findings.report(
          at,
          `On Scala ${context.scala}, \`${name}\` is neither a file in given/ (named without its ` +
            'extension) nor the `id` of an earlier example that declares `compiles`.',
        )
      return found ?? []
    }),
  )
}
