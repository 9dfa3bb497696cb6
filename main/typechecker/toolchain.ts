import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { ScalaVersion } from './snippet'

export interface CompilerFiles {
  /** Such as `2.13.18`. */
  version: string
  /** The compiler and what it depends on. */
  jars: string[]
  bridge: string
  /** A hash of the bridge's sources: results of another bridge are not reused. */
  bridgeId: string
  /** The learner's classpath. */
  standardLibrary: string[]
  /** The jars and the bridge lie in one folder, as in the installed app. */
  sideBySide?: boolean
  archives?: Archives
}

/** Class-data archives that shorten start-up. A JVM ignores one that does not fit it. */
export interface Archives {
  compiler?: string
  runner?: string
}

interface LibraryFiles {
  /** Maven coordinates. */
  id: string
  jars: string[]
  plugin?: boolean
}

/** What set-up built. In the manifest, paths are relative to the manifest's own folder. */
export interface Toolchain {
  /** Absent: take Java from `JAVA_HOME` or the PATH. */
  java?: string
  runner: string
  /** A hash of the runner and of the code that words results, which cached results depend on. */
  id: string
  compilers: Record<ScalaVersion, CompilerFiles>
  libraries: Record<string, Partial<Record<ScalaVersion, LibraryFiles>>>
}

export function loadToolchain(manifest: string): Toolchain {
  let stored: Toolchain
  try {
    stored = JSON.parse(readFileSync(manifest, 'utf8')) as Toolchain
  } catch (cause) {
    throw new Error(`The Scala compilers are not set up: cannot read ${manifest}.`, { cause })
  }
  return mapFiles(stored, (file) => path.resolve(path.dirname(manifest), file))
}

export function javaCommand(toolchain: Pick<Toolchain, 'java'>): string {
  const home = process.env.JAVA_HOME
  return toolchain.java ?? (home ? path.join(home, 'bin', 'java') : 'java')
}

/** Rewrites every path in a toolchain. */
export function mapFiles(toolchain: Toolchain, move: (file: string) => string): Toolchain {
  const moveAll = (files: string[]): string[] => files.map((file) => move(file))
  return {
    ...toolchain,
    java: toolchain.java && move(toolchain.java),
    runner: move(toolchain.runner),
    compilers: mapValues(toolchain.compilers, (compiler) => ({
      ...compiler,
      jars: moveAll(compiler.jars),
      bridge: move(compiler.bridge),
      standardLibrary: moveAll(compiler.standardLibrary),
      archives: compiler.archives && mapValues(compiler.archives, (file) => file && move(file)),
    })),
    libraries: mapValues(toolchain.libraries, (versions) =>
      mapValues(versions, (library) => library && { ...library, jars: moveAll(library.jars) }),
    ),
  }
}

function mapValues<T extends object>(record: T, change: (value: T[keyof T]) => T[keyof T]): T {
  const entries = Object.entries(record) as [string, T[keyof T]][]
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value)])) as T
}
