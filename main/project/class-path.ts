// Finds what a project is compiled with. It only reads files: it runs no build tool, and fetches nothing.
import { existsSync } from 'node:fs'
import path from 'node:path'
import type { Toolchain } from '../typechecker/toolchain'
import { readBloop } from './builds/bloop'
import { readDirectives } from './builds/directives'
import { addExported, hasAllJars } from './builds/exported'
import { BuildNeeds } from './builds/needs'
import { isTestSource, pathFrom } from './builds/paths'
import { exportCommand, readSbtExport } from './builds/sbt-export'
import { readSbtText } from './builds/sbt-text'
import { withoutScalaVersion } from './caches/artifact'
import { namesIn, thisComputer, type Computer } from './caches/locations'
import { resolveClassPath } from './class-path-settling'
import type { ClassPath, ClassPathRequest } from './class-path-types'

export function findClassPath(
  { folder, sources, ...choices }: ClassPathRequest,
  toolchain: Toolchain,
  computer: Computer = thisComputer(),
): ClassPath {
  const needs = new BuildNeeds()
  const root = rootOfBuild(folder)
  const names = sources.map(({ name }) => pathFrom(root, path.resolve(folder, name)))
  for (const source of sources) readDirectives(needs, source, folder, names.some(isTestSource))
  const { isSbt, warning } = readBuild(needs, root, names, computer)
  readLibFolder(needs, root)
  const found = resolveClassPath(needs, choices, toolchain, computer)
  if (!isSbt || (!warning && found.missing.length === 0)) return found
  const where = root === folder ? "the project's folder" : root
  const advice = `For the exact class path, run \`${exportCommand}\` in ${where}.`
  return {
    ...found,
    command: exportCommand,
    notes: [...found.notes, warning ? `${warning} ${advice}` : advice],
  }
}

/** A folder of sources, such as src/main/scala, belongs to the build above it. */
function rootOfBuild(folder: string): string {
  const holdsBuild = (each: string): boolean =>
    ['build.sbt', '.bloop'].some((name) => existsSync(path.join(each, name)))
  const above = /^(.+)[/\\]src(?:[/\\]|$)/.exec(folder)?.[1]
  return !holdsBuild(folder) && above && holdsBuild(above) ? above : folder
}

/** A class path that a tool wrote is exact. The build's text only fills in what that lacks. */
function readBuild(
  needs: BuildNeeds,
  root: string,
  sources: string[],
  computer: Computer,
): { isSbt: boolean; warning?: string } {
  needs.readFrom.push(path.join(root, 'build.sbt'))
  const text = readSbtText(root, sources)
  const fromBloop = new BuildNeeds()
  const bloop = readBloop(fromBloop, root, sources)
  const sbt = readSbtExport(needs, root, sources, computer)
  const changedAt = text?.changedAt ?? 0
  const isBloopGood = bloop && bloop.writtenAt >= changedAt && hasAllJars(bloop, root)
  const exported = isBloopGood ? bloop : (sbt ?? bloop)
  const isStale = exported !== undefined && exported.writtenAt < changedAt
  if (exported) addExported(needs, exported, root)

  const written = text?.needs ?? new BuildNeeds()
  const ofLibrary =
    sbt?.scala && exported === sbt ? [{ value: sbt.scala, from: "sbt's class path" }] : []
  const versions = [ofLibrary, fromBloop.scala, written.scala]
  needs.scala.push(...((isStale ? versions.reverse() : versions).find((it) => it.length > 0) ?? []))
  needs.options.push(...(bloop ? fromBloop : written).options)
  needs.notes.push(...fromBloop.notes, ...written.notes)
  needs.readFrom.push(...fromBloop.readFrom, ...written.readFrom)

  const exportedNames = new Set(
    exported?.entries.map(({ value }) =>
      withoutScalaVersion(/([^/\\]+?)-\d[^/\\]*$/.exec(value)?.[1] ?? ''),
    ),
  )
  for (const dependency of written.dependencies) {
    const { isPlugin, name } = dependency.value
    const isForTests = text?.forTests.has(dependency.value) ?? false
    const isCovered = exported && !isStale && !(isForTests && exported === sbt && !sbt.hasTests)
    const isNeeded = isPlugin
      ? !bloop
      : !isCovered &&
        !exportedNames.has(withoutScalaVersion(name)) &&
        (!isForTests || sources.some(isTestSource))
    if (isNeeded) needs.dependencies.push(dependency)
  }

  const isSbt = text !== undefined
  if (isStale) return { isSbt, warning: 'The build has changed since its class path was written.' }
  const hasPlugins = !exported && existsSync(path.join(root, 'project', 'plugins.sbt'))
  return {
    isSbt,
    warning: hasPlugins
      ? 'The build was read as text, so what its plugins add is not known.'
      : undefined,
  }
}

function readLibFolder(needs: BuildNeeds, root: string): void {
  const folder = path.join(root, 'lib')
  needs.readFrom.push(folder)
  for (const name of namesIn(folder).filter((name) => /^[^.].*\.jar$/i.test(name)))
    needs.jars.push({ value: path.join(folder, name), from: 'lib/' })
}
