import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs'
import path from 'node:path'
import { messageOf } from '../files/errors'
import { named, readSavedText, type TextFormat } from '../files/text'
import { Refusal } from '../shared/refusal'
import { limits } from '../typechecker/limits'
import type { SourceFile } from '../typechecker/snippet'
import { statOf } from './file-stats'

/** A source as it is on the disk. Its `name` is its path in the project, with `/` between folders. */
interface ProjectSource extends SourceFile {
  format: TextFormat
}

export interface ProjectSources {
  /** By name. Their lines end in LF, however they were saved. */
  files: ProjectSource[]
  /** Sources that could not be read. Without them, no verdict on the others would be scalac's. */
  unreadable: { name: string; reason: string }[]
}

const buildOutput = new Set(['target', 'out', 'build', 'bin', 'node_modules'])
const sbtFiles = ['build.sbt', 'project/build.properties', 'project/plugins.sbt']
/** Mill's build is written in Scala, but only Mill can compile it. */
const millFiles = new Set(['build.sc', 'build.mill.scala'])

/** Counts files and folders of any sort, so that searching a home folder stops quickly. */
const mostEntries = 20_000

export function isSourceName(name: string): boolean {
  return /\.(scala|sc|java)$/.test(name)
}

/** Throws a `Refusal` if the folder cannot be read or is too large. */
export function readSources(folder: string, names = listSources(folder)): ProjectSources {
  const sources: ProjectSources = { files: [], unreadable: [] }
  let length = 0
  for (const name of names) {
    try {
      const source = { name, ...readSavedText(path.join(folder, name)) }
      sources.files.push(source)
      length += source.text.length
    } catch (error) {
      sources.unreadable.push({ name, reason: messageOf(error) })
    }
    if (length > limits.projectLength)
      throw tooLarge(folder, limits.projectLength, 'characters of source code')
  }
  return sources
}

/** The names of a folder's sources, sorted. Throws a `Refusal` if there are too many. */
export function listSources(folder: string): string[] {
  const sources: string[] = []
  const seen = new Set<string>()
  const links: string[] = []
  let entries = 0

  function visit(name: string, kind: Pick<Stats, 'isFile' | 'isDirectory'>): void {
    const place = path.join(folder, name)
    const wanted = kind.isDirectory()
      ? name === '' || !isSkipped(folder, name)
      : kind.isFile() && isSourceName(name) && !millFiles.has(name)
    if (!wanted) return
    const real = named(place, () => realpathSync(place))
    if (seen.has(real)) return
    seen.add(real)
    if (kind.isFile()) {
      if (sources.push(name) > limits.projectFiles)
        throw tooLarge(folder, limits.projectFiles, 'source files')
      return
    }
    for (const entry of named(place, () => readdirSync(place, { withFileTypes: true }))) {
      if (++entries > mostEntries) throw tooLarge(folder, mostEntries, 'files and folders')
      if (entry.name.startsWith('.')) continue
      const inner = path.posix.join(name, entry.name)
      if (entry.isSymbolicLink()) links.push(inner)
      else visit(inner, entry)
    }
  }

  const root = named(folder, () => statSync(folder))
  if (!root.isDirectory()) throw new Refusal('bad-input', `${folder} is not a folder.`)
  visit('', root)
  // Links come last, so that a file which can be reached in two ways keeps its real name.
  const inside = path.join(realpathSync(folder), path.sep)
  for (const name of links) {
    const target = statOf(path.join(folder, name))
    if (!target) continue
    const leadsUp = inside.startsWith(path.join(realpathSync(path.join(folder, name)), path.sep))
    if (!leadsUp) visit(name, target)
  }
  return sources.sort()
}

/** Below `src`, a folder such as `build` or `project` is one of the author's packages. */
function isSkipped(root: string, name: string): boolean {
  const parents = name.split('/')
  const last = parents.pop() ?? ''
  if (parents.includes('src')) return false
  if (last !== 'project') return buildOutput.has(last)
  return sbtFiles.some((file) => statOf(path.join(root, ...parents, file)))
}

export function tooLarge(folder: string, limit: number, what: string): Refusal {
  return new Refusal(
    'too-large',
    `${folder} has more than ${limit.toLocaleString('en')} ${what}, which is the limit for a project. Choose a folder inside it.`,
  )
}
