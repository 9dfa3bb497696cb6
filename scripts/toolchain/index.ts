import { copyFileSync, mkdirSync, renameSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { loadToolchain, mapFiles, type Toolchain } from '../../main/typechecker/toolchain'
import { buildCompiler, buildRunner } from './compilers'
import { fetchLibraries } from './libraries'
import { filesIn, hashOf, root, type Report } from './store'
import { javaId } from './tools'

const manifest = path.join(root, 'dist/toolchain.json')

/** Fetches the compilers and libraries and builds the bridges. What is up to date is skipped. */
export async function buildToolchain(report: Report): Promise<void> {
  // One after another: Maven's local repository is not safe for two writers.
  const runner = await buildRunner(report)
  const compilers = {
    '2.12': await buildCompiler('2.12', runner, report),
    '2.13': await buildCompiler('2.13', runner, report),
    '3': await buildCompiler('3', runner, report),
  }
  const libraries = await fetchLibraries(report)
  const id = hashOf(
    filesIn(path.join(root, 'main/typechecker'), '.ts'),
    path.basename(path.dirname(runner)),
    javaId(),
  )
  writeManifest(manifest, { runner, id, compilers, libraries })
}

/** Copies the built files into `folder`, for packaging, with a `toolchain.json` of their own. */
export function exportToolchain(folder: string): void {
  mkdirSync(folder, { recursive: true })
  const toolchain = loadToolchain(manifest)
  // An archive fits only the Java and the paths that it was made with.
  for (const compiler of Object.values(toolchain.compilers)) delete compiler.archives
  const copied = mapFiles(toolchain, (file) => {
    // Maven's file names carry their versions, so a jar that several libraries need is kept once.
    const name =
      path.basename(file) === 'built.jar'
        ? `${path.basename(path.dirname(file))}.jar`
        : path.basename(file)
    copyFileSync(file, path.join(folder, name))
    return path.join(folder, name)
  })
  writeManifest(path.join(folder, 'toolchain.json'), copied)
}

function writeManifest(file: string, toolchain: Toolchain): void {
  const folder = path.dirname(file)
  const relative = mapFiles(toolchain, (each) =>
    path.relative(folder, each).replaceAll(path.sep, '/'),
  )
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(relative, null, 2))
  renameSync(`${file}.${process.pid}`, file)
}
