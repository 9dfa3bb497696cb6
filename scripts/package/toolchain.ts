import { existsSync, mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import { removeTree } from '../../main/files/remove.mjs'
import { recordArchives } from '../../main/typechecker/archives/recording'
import { scalaVersions } from '../../main/typechecker/snippet'
import { loadToolchain, mapFiles, type Toolchain } from '../../main/typechecker/toolchain'
import { inProject, report } from '../setup/project.mjs'
import { ensure, hashOf } from '../setup/step.mjs'
import { writeManifest } from '../toolchain'
import { linkRuntime } from './runtime'

/** Apple refuses to notarise these, as they are unsigned. Only a compiler's own REPL uses them. */
const macLibrary = /\.(jnilib|dylib)$/

const built = 'dist/toolchain.json'
const recipe = [
  'scripts/package/toolchain.ts',
  'scripts/package/runtime.ts',
  'main/typechecker/archives',
]

/** Fills `folder` with a Java runtime, the jars, their class-data archives and a manifest. */
export function stageToolchain(folder: string): Promise<void> {
  const manifest = path.join(folder, 'toolchain.json')
  return ensure({
    name: 'packaged-toolchain',
    fingerprint: hashOf([built, ...recipe]),
    outputs: [manifest],
    async work() {
      report('Packaging Java and the compilers...')
      removeTree(folder)
      mkdirSync(folder, { recursive: true })
      const toolchain = copyJars(folder)
      toolchain.java = await linkRuntime(path.join(folder, 'java'))
      for (const scala of scalaVersions) {
        // A program starts in another folder, so the app makes the runner's archive where it runs.
        const archives = { compiler: path.join(folder, `compiler-${scala}.jsa`) }
        await recordArchives(toolchain, scala, archives)
        if (!existsSync(archives.compiler))
          throw new Error(`Java did not write ${archives.compiler}.`)
        toolchain.compilers[scala].archives = archives
      }
      writeManifest(manifest, toolchain)
    },
  })
}

/** Puts all of this checkout's jars side by side in `folder`. */
export function copyJars(folder: string, copy = copyJar): Toolchain {
  const source = loadToolchain(inProject(built))
  for (const compiler of Object.values(source.compilers)) {
    delete compiler.archives
    compiler.sideBySide = true
  }
  return mapFiles(source, (jar) => {
    const place = path.join(folder, flatName(jar))
    if (!existsSync(place)) copy(jar, place)
    return place
  })
}

/** Maven's file names carry their versions, so a jar that several libraries need is kept once. */
function flatName(jar: string): string {
  const name = path.basename(jar)
  return name === 'built.jar' ? `${path.basename(path.dirname(jar))}.jar` : name
}

function copyJar(jar: string, copy: string): void {
  // An installer compresses plain classes far better than a jar does, and they load faster.
  const entries = unzipSync(readFileSync(jar), { filter: ({ name }) => !macLibrary.test(name) })
  writeFileSync(copy, zipSync(entries, { level: 0, mtime: new Date(2000, 0) }))
  // A JVM refuses an archive if a jar's time has changed, as copying makes it, unless it was zero.
  utimesSync(copy, 0, 0)
}
