// What `findClassPath` in class-path.ts is asked, and what it answers.
import type { ScalaVersion, SourceFile } from '../shared/snippet'

export interface ClassPathRequest {
  /** Absolute. */
  folder: string
  /** Their `//> using` lines are read. Each name is a path from `folder`, or an absolute one. */
  sources: readonly SourceFile[]
  /** The user's own choice, which wins over the project's. */
  scala?: ScalaVersion
  /** The user's own, which are added to the project's. */
  options?: readonly string[]
  libraries?: readonly string[]
  /** Absolute paths of the jars and class folders that the user picked. */
  jars?: readonly string[]
}

/** `scala`, `options`, `libraries` and `jars` are those of a `Snippet`. */
export interface ClassPath {
  scala: ScalaVersion
  options: string[]
  libraries: string[]
  jars: string[]
  /** In words for the user: "build.sbt", "Main.scala, line 1", "your choice", "the default". */
  scalaFrom: string
  /** One for each of `libraries` and `jars`. */
  entries: ClassPathEntry[]
  /** Absolute paths of the further sources and folders that `//> using file` lines name. */
  files: string[]
  /** Whole sentences on what differs from the project's own build. Code stands in backticks. */
  notes: string[]
  /** Code that needs these will not compile. */
  missing: Missing[]
  /** What the user can run in the folder, so that a later look finds what is missing. */
  command?: string
  /** Absolute paths of the build's files and folders. If one changes or appears, look again. */
  readFrom: string[]
}

export interface ClassPathEntry {
  kind: 'library' | 'jar'
  /** A bundled library's name, or the absolute path of a jar or a class folder. */
  name: string
  /** In words for the user: ".bloop/root.json", "lib/", "build.sbt, from the Coursier cache". */
  from: string
}

export interface Missing {
  /** Such as `org.typelevel:cats-effect_3:3.5.4`, or a file's path. */
  name: string
  /** A whole sentence that names it, what asks for it, and why it is not here. */
  message: string
  /** A build tool could fetch it. */
  isLibrary?: true
}
