// The class paths that sbt leaves in target/ whenever it compiles, and the one that the user saves.
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { messageOf } from '../../files/errors'
import { readText } from '../../files/text'
import { coursierCaches, ivyHome, type Computer } from '../caches/locations'
import { modifiedAt } from '../file-stats'
import type { ExportedClassPath } from './exported'
import type { BuildNeeds } from './needs'
import { isTestSource, moduleOf, pathFrom } from './paths'

const savedFile = '.typetutor-classpath'

/** It works while the code has errors, since it compiles nothing. */
export const exportCommand = `sbt --error "export Test/externalDependencyClasspath" > ${savedFile}`

const maxBytes = 16 * 1024 * 1024

/** `sources` are paths from `root`. `scala` is the version of the Scala library in it. */
export function readSbtExport(
  needs: BuildNeeds,
  root: string,
  sources: string[],
  computer: Computer,
): (ExportedClassPath & { scala?: string; hasTests: boolean }) | undefined {
  const modules = new Set(sources.map(moduleOf))
  const scopes = sources.some(isTestSource) ? ['compile', 'test'] : ['compile']
  const left = [...modules].flatMap((module) =>
    scopes.flatMap((scope) =>
      ['_global', '$global'].map((global) => {
        const task = path.join(root, module, 'target/streams', scope, 'externalDependencyClasspath')
        return { file: path.join(task, global, 'streams/export'), hasTests: scope === 'test' }
      }),
    ),
  )
  const places = [{ file: path.join(root, savedFile), hasTests: true }, ...left]
  needs.readFrom.push(...places.map(({ file }) => file))
  const variables = {
    BASE: root,
    CSR_CACHE: coursierCaches(computer)[0],
    IVY_HOME: ivyHome(computer),
  }
  const found = places
    .map((place) => ({ ...place, writtenAt: modifiedAt(place.file) }))
    .filter(({ writtenAt }) => writtenAt > 0)
    .map((place) => ({ ...place, entries: entriesIn(needs, place.file, variables) }))
    .filter(({ entries }) => entries.length > 0)
    // Where two name different versions of a library, the later one is right.
    .sort((one, other) => other.writtenAt - one.writtenAt)
  const entries = found.flatMap(({ file, entries }) =>
    entries.map((value) => ({
      value,
      from: pathFrom(root, file).replace(/\/streams\/.*/, '/streams'),
    })),
  )
  const versionOf = (library: RegExp): string | undefined =>
    entries.map(({ value }) => library.exec(value)?.[1]).find(Boolean)
  return (
    found[0] && {
      entries,
      writtenAt: found[0].writtenAt,
      hasTests: found.some(({ hasTests }) => hasTests),
      scala: versionOf(/scala3-library_3-(.+)\.jar$/) ?? versionOf(/scala-library-(.+)\.jar$/),
    }
  )
}

/** sbt 1 prints a class path. sbt 2 prints `List(${CSR_CACHE}/a.jar>sha256-..., ...)`. */
function entriesIn(
  needs: BuildNeeds,
  file: string,
  variables: Record<string, string | undefined>,
): string[] {
  try {
    const entries = readText(file, maxBytes)
      .split('\n')
      .map((line) => stripVTControlCharacters(line).trim())
      .flatMap((line) => {
        const [, listed] = /^(?:List|Vector)\((.*)\)$/.exec(line) ?? []
        return listed?.split(', ') ?? line.split(/^([A-Za-z]:|\\)\\/.test(line) ? ';' : ':')
      })
      .map((entry) => entry.replace(/>.*/, ''))
      .map((entry) =>
        entry.replace(/^\$\{([A-Z_]+)\}/, (whole, name: string) => variables[name] ?? whole),
      )
      .filter((entry) => /^(\/|\\\\|[A-Za-z]:\\|\$\{).*\.jar$/.test(entry))
    if (entries.length === 0) needs.notes.push(`${file} names no jar. Perhaps sbt failed.`)
    return entries
  } catch (error) {
    needs.notes.push(messageOf(error))
    return []
  }
}
