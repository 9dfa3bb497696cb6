import { mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import { removeTree } from '../../main/files/remove.mjs'
import { scalaVersions } from '../../main/typechecker/snippet'
import { loadToolchain, mapFiles } from '../../main/typechecker/toolchain'
import { inProject, report } from '../setup/project.mjs'
import { ensure, hashOf } from '../setup/step.mjs'
import { writeManifest } from '../toolchain'
import { trainArchives } from './archives'
import { linkRuntime } from './runtime'

const built = 'dist/toolchain.json'
const recipe = ['toolchain', 'runtime', 'archives'].map((name) => `scripts/package/${name}.ts`)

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
      const source = loadToolchain(inProject(built))
      for (const compiler of Object.values(source.compilers)) delete compiler.archives
      const copied = new Set<string>()
      const toolchain = mapFiles(source, (jar) => {
        const copy = path.join(folder, flatName(jar))
        if (!copied.has(copy)) copyJar(jar, copy)
        copied.add(copy)
        return copy
      })
      toolchain.java = await linkRuntime(path.join(folder, 'java'))
      // Only with a manifest beside it does a JVM start as a packaged one.
      writeManifest(manifest, toolchain)
      for (const scala of scalaVersions)
        toolchain.compilers[scala].archives = await trainArchives(toolchain, scala)
      writeManifest(manifest, toolchain)
    },
  })
}

/** Maven's file names carry their versions, so a jar that several libraries need is kept once. */
function flatName(jar: string): string {
  const name = path.basename(jar)
  return name === 'built.jar' ? `${path.basename(path.dirname(jar))}.jar` : name
}

function copyJar(jar: string, copy: string): void {
  // An installer compresses plain classes far better than a jar does, and they load faster.
  const entries = unzipSync(readFileSync(jar))
  writeFileSync(copy, zipSync(entries, { level: 0, mtime: new Date(2000, 0) }))
  // A JVM refuses an archive if a jar's time has changed, as copying makes it, unless it was zero.
  utimesSync(copy, 0, 0)
}
