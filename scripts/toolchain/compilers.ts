import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { removeTree } from '../../main/files/remove.mjs'
import type { ScalaVersion } from '../../main/typechecker/snippet'
import type { CompilerFiles } from '../../main/typechecker/toolchain'
import { makeArchives } from './archives'
import { bridgeSources, filesIn, hashOf, stored, type Report } from './store'
import { maven } from './tools'

const pom = path.join(bridgeSources, 'pom.xml')

export async function buildRunner(report: Report): Promise<string> {
  const sources = filesIn(path.join(bridgeSources, 'runner'), '.java')
  const folder = await stored(`runner-${hashOf([pom, ...sources])}`, async (output) => {
    report('Building the program runner')
    await maven(pom, ['-Prunner', 'dependency:copy-dependencies', 'antrun:run@runner'], {
      output,
      jars: path.join(output, 'jars'),
    })
    keepOnlyTheJar(output)
  })
  return path.join(folder, 'built.jar')
}

export async function buildCompiler(
  scala: ScalaVersion,
  runner: string,
  report: Report,
): Promise<CompilerFiles> {
  const profile = `-Pscala-${scala}`
  const version = pinnedVersion(scala)
  const jarFolder = await stored(`scala-${version}-${hashOf([], dependencies())}`, async (jars) => {
    report(`Fetching Scala ${version}`)
    await maven(pom, [profile, 'dependency:copy-dependencies'], { jars })
  })
  const jars = filesIn(jarFolder, '.jar')
  const standardLibrary = jars.filter((jar) => /^scala3?-library/.test(path.basename(jar)))
  const archives = await makeArchives({ scala, version, jars, standardLibrary, runner }, report)

  const sources = ['shared', scala === '3' ? 'scala3' : 'scala2'].flatMap((folder) =>
    filesIn(path.join(bridgeSources, folder), '.scala'),
  )
  const bridgeId = hashOf([pom, ...sources], version)
  const bridgeFolder = await stored(`bridge-${version}-${bridgeId}`, async (output) => {
    report(`Building the bridge to Scala ${version}`)
    await maven(pom, [profile, 'antrun:run@bridge'], {
      output,
      jars: jarFolder,
      archive: archives.compiler,
    })
    keepOnlyTheJar(output)
  })
  return {
    version,
    jars,
    bridge: path.join(bridgeFolder, 'built.jar'),
    bridgeId,
    standardLibrary,
    archives,
  }
}

export function pinnedVersion(scala: ScalaVersion): string {
  const profile = readFileSync(pom, 'utf8').split(`<id>scala-${scala}</id>`)[1] ?? ''
  const version = /<main\.version>(.+?)</.exec(profile)?.[1]
  if (!version) throw new Error(`${pom} pins no version of Scala ${scala}.`)
  return version
}

/** The part of the pom that decides what is fetched. */
function dependencies(): string {
  return readFileSync(pom, 'utf8').split('<build>')[0] ?? ''
}

function keepOnlyTheJar(folder: string): void {
  for (const name of readdirSync(folder)) {
    if (name !== 'built.jar') removeTree(path.join(folder, name))
  }
}
