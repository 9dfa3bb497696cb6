import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { renameFirmlySync } from '../../main/files/retry.mjs'
import { mapFiles, type Toolchain } from '../../main/typechecker/toolchain'
import { typecheckerBundle } from '../setup/bundles.mjs'
import { buildCompiler, buildRunner } from './compilers'
import { fetchLibraries } from './libraries'
import { hashOf, root, type Report } from './store'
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
    [path.join(root, typecheckerBundle)],
    path.basename(path.dirname(runner)),
    javaId(),
  )
  writeManifest(manifest, { runner, id, compilers, libraries })
}

export function writeManifest(file: string, toolchain: Toolchain): void {
  const folder = path.dirname(file)
  const relative = mapFiles(toolchain, (each) =>
    path.relative(folder, each).replaceAll(path.sep, '/'),
  )
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(relative, null, 2))
  renameFirmlySync(`${file}.${process.pid}`, file)
}
