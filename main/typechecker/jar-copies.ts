import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import { describeFileError } from '../files/errors'
import type { ClassFolders } from './class-folders'
import { entryNamesIn, readJar, stampOfJar } from './jar-files'
import type { NoVerdict } from './protocol'
import { refused } from './refusals'
import type { Toolchain } from './toolchain'

/** One of these is in every copy of Scala 2's library, and of Scala 3's. */
const marksOfScalaLibrary = ['scala/Predef.class', 'scala/CanEqual.class']

/**
 * Compilers and programs get copies of the user's jars. A jar that changes gets a new path, so no
 * warm compiler remembers it, and on Windows no JVM holds a file that the user's build must replace.
 */
export class JarCopies {
  /** `earlier` is the copy before this one. It is kept because a waiting compilation may need it. */
  private readonly copies = new Map<string, { stamp?: string; file: string; earlier?: string }>()
  private scalaPackages?: Set<string>

  constructor(
    private readonly toolchain: Toolchain,
    private readonly folders: ClassFolders,
  ) {}

  of(jars: string[]): string[] | NoVerdict {
    const files: string[] = []
    for (const jar of new Set(jars)) {
      if (!path.isAbsolute(jar))
        return refused('bad-jar', `Cannot use the jar ${jar}: its path is not absolute.`)
      try {
        files.push(this.copyOf(jar))
      } catch (error) {
        return refused('bad-jar', `Cannot use the jar ${jar}: ${describeFileError(error)}.`)
      }
    }
    return files
  }

  private copyOf(jar: string): string {
    const stamp = stampOfJar(jar)
    const known = this.copies.get(jar)
    if (stamp && known?.stamp === stamp && existsSync(known.file)) return known.file

    const { bytes, names } = readJar(jar)
    const holdsScala = marksOfScalaLibrary.some((mark) => names.includes(mark))
    const contents = holdsScala ? this.withoutScalaLibrary(bytes) : bytes
    // The compiler's messages may name it. Some characters would split a class path.
    const name = `${path.basename(jar, '.jar').replace(/[^\w.-]/g, '_')}.jar`
    const file = path.join(this.folders.write({}), name)
    writeFileSync(file, contents)
    if (known?.earlier) this.folders.remove([path.dirname(known.earlier)])
    this.copies.set(jar, { stamp, file, earlier: known?.file })
    return file
  }

  /** Another release's classes would mix with the compiler's own. Modules such as scala.xml stay. */
  private withoutScalaLibrary(jar: Uint8Array): Uint8Array {
    const packages = (this.scalaPackages ??= new Set(
      Object.values(this.toolchain.compilers)
        .flatMap(({ standardLibrary }) => standardLibrary)
        .flatMap((library) => entryNamesIn(readFileSync(library)))
        .filter((name) => name.endsWith('.class'))
        .map((name) => path.posix.dirname(name)),
    ))
    const rest = unzipSync(jar, {
      filter: ({ name }) => !name.endsWith('/') && !packages.has(path.posix.dirname(name)),
    })
    return zipSync(rest, { level: 0 })
  }
}
