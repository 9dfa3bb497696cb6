export const scalaVersions = ['2.12', '2.13', '3'] as const
export type ScalaVersion = (typeof scalaVersions)[number]

export interface SourceFile {
  /** Ends in `.scala` or `.java`. */
  name: string
  text: string
}

/** Everything that decides a compiler's answer. */
export interface Snippet {
  /** A worksheet, or an ordinary source file. */
  code: string
  scala: ScalaVersion
  /** Compiler flags, one word each, such as `-Xlint`. */
  options?: string[]
  /** Names of bundled libraries and compiler plugins, such as `shapeless`. */
  libraries?: string[]
  /**
   * Absolute paths of jars and class folders. Compiling runs their macros, so only the user names
   * them: never a lesson, a pack or an imported file.
   */
  jars?: string[]
  /**
   * Read-only code, compiled beforehand. What a Scala file without a package clause defines is in
   * scope for `code`; the contents of other files are imported as usual.
   */
  given?: SourceFile[]
  /** It may start with `#!` on every version, and has the program's arguments as `args`. */
  script?: boolean
  /** The files that its `//> using` lines name. They are compiled together before it, with its options. */
  sources?: SourceFile[]
  /** Makes `code` the text of the file `name`, which is compiled together with the other `files`. */
  project?: { name: string; files: SourceFile[] }
}

/** All that a snippet's code is compiled in. */
export type Setting = Omit<Snippet, 'code' | 'project'>

/** Files that are compiled together. Each is named by its path, with `/` between folders. */
export interface Project extends Omit<Setting, 'given'> {
  files: SourceFile[]
}
