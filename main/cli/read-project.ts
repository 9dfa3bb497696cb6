import path from 'node:path'
import { isFolder } from '../course/reading/files'
import { pathFrom } from '../project/builds/paths'
import { findClassPath } from '../project/class-path'
import type { ClassPath } from '../project/class-path-types'
import { isSourceName, listSources, tooLarge } from '../project/sources'
import { readText } from '../files/text'
import { Refusal } from '../shared/refusal'
import { limits } from '../typechecker/limits'
import type { Project, SourceFile } from '../typechecker/snippet'
import type { Cli } from './command'
import { choicesIn, type SnippetFlags } from './snippet-flags'

export interface ReadProject {
  project: Project
  /** By a file's name in the project, the path to print. */
  paths: Map<string, string>
  classPath: ClassPath
}

/** The named files, and the sources of the named folders, as one project. Throws a `Refusal`. */
export function readProject({ services }: Cli, places: string[], flags: SnippetFlags): ReadProject {
  const [folder = '', ...others] = places.map((place) =>
    path.resolve(isFolder(place) ? place : path.dirname(place)),
  )
  const root = others.reduce(commonFolder, folder)
  const paths = new Map<string, string>()
  const files: SourceFile[] = []
  let length = 0

  function add(place: string): void {
    const all = isFolder(place) ? listSources(place).map((name) => path.join(place, name)) : [place]
    for (const file of all) {
      const relative = pathFrom(root, path.resolve(file))
      // The compilers go by a file's ending, and `check` takes any file for Scala.
      const name = isSourceName(relative) ? relative : `${relative}.scala`
      if (paths.has(name)) continue
      const text = readText(file)
      length += text.length
      if (length > limits.projectLength)
        throw tooLarge(places.join(', '), limits.projectLength, 'characters of source code')
      paths.set(name, file)
      files.push({ name, text })
    }
  }

  places.forEach(add)
  if (files.length === 0)
    throw new Refusal('no-sources', `There is no Scala or Java file in ${places.join(', ')}.`)
  // A file that a `//> using` line names may name more.
  for (;;) {
    const classPath = findClassPath(
      { folder: root, sources: files, ...choicesIn(flags) },
      services.toolchain,
    )
    const count = files.length
    for (const file of classPath.files) add(path.relative('', file) || '.')
    if (files.length > count) continue
    const { scala, options, libraries, jars } = classPath
    return { project: { scala, options, libraries, jars, files }, paths, classPath }
  }
}

function commonFolder(one: string, other: string): string {
  const isInside = !path.relative(one, other).split(path.sep).includes('..')
  return isInside || path.dirname(one) === one ? one : commonFolder(path.dirname(one), other)
}
