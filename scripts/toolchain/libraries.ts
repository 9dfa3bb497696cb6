import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import type { Toolchain } from '../../main/typechecker/toolchain'
import { pinnedVersion } from './compilers'
import { bridgeSources, filesIn, hashOf, stored, type Report } from './store'
import { maven } from './tools'

/** Maven coordinates. Of several, the first names the library. */
type Artifacts = string | [string, ...string[]]

type Catalogue = Record<
  string,
  { plugin?: boolean; versions: Partial<Record<ScalaVersion, Artifacts>> }
>

/** Fetches what libraries.json lists, in one Maven run with a module for each library. */
export async function fetchLibraries(report: Report): Promise<Toolchain['libraries']> {
  const catalogue = JSON.parse(
    readFileSync(path.join(bridgeSources, 'libraries.json'), 'utf8'),
  ) as Catalogue
  const modules = new Map<string, string>()
  for (const { plugin, versions } of Object.values(catalogue)) {
    for (const artifacts of Object.values(versions))
      modules.set(moduleName(idOf(artifacts)), modulePom(artifacts, plugin === true))
  }

  const folder = await stored(`libraries-${hashOf([], ...modules.values())}`, async (partial) => {
    report("Fetching the lessons' libraries")
    for (const [name, pom] of modules) {
      mkdirSync(path.join(partial, name))
      writeFileSync(path.join(partial, name, 'pom.xml'), pom)
    }
    const list = [...modules.keys()].map((name) => `<module>${name}</module>`).join('')
    writeFileSync(path.join(partial, 'pom.xml'), project('libraries', `<modules>${list}</modules>`))
    await maven(
      path.join(partial, 'pom.xml'),
      ['org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies'],
      { includeScope: 'runtime' },
    )
    for (const pom of filesIn(partial, 'pom.xml')) rmSync(pom)
  })

  const libraries: Toolchain['libraries'] = {}
  for (const [name, { plugin, versions }] of Object.entries(catalogue)) {
    for (const scala of scalaVersions) {
      const artifacts = versions[scala]
      const id = artifacts && idOf(artifacts)
      if (id)
        (libraries[name] ??= {})[scala] = {
          id,
          plugin,
          jars: filesIn(path.join(folder, moduleName(id)), '.jar'),
        }
    }
  }
  return libraries
}

function idOf(artifacts: Artifacts): string {
  return typeof artifacts === 'string' ? artifacts : artifacts[0]
}

function moduleName(id: string): string {
  return id.split(':').slice(1).join('-')
}

function modulePom(artifacts: Artifacts, plugin: boolean): string {
  const id = idOf(artifacts)
  // The compiler brings the standard library, and all that a plugin needs.
  const excluded = plugin
    ? ['*:*']
    : [
        'org.scala-lang:scala-library',
        'org.scala-lang:scala3-library_3',
        'org.jline:*',
        'net.java.dev.jna:*',
      ]
  const exclusions = excluded.map((each) => `<exclusion>${coordinates(each)}</exclusion>`).join('')
  const reflect = `org.scala-lang:scala-reflect:${pinnedVersion(/[_:]2\.12/.test(id) ? '2.12' : '2.13')}`
  const dependencies = [artifacts]
    .flat()
    .map(
      (each) =>
        `<dependency>${coordinates(each)}<exclusions>${exclusions}</exclusions></dependency>`,
    )
  return project(
    moduleName(id),
    `<dependencyManagement><dependencies><dependency>${coordinates(reflect)}</dependency></dependencies></dependencyManagement>
     <dependencies>${dependencies.join('')}</dependencies>`,
  )
}

function project(name: string, body: string): string {
  return `<project><modelVersion>4.0.0</modelVersion>${coordinates(`typetutor:${name}:1`)}<packaging>pom</packaging>${body}</project>`
}

function coordinates(id: string): string {
  const tags = ['groupId', 'artifactId', 'version']
  return id
    .split(':')
    .map((part, index) => `<${tags[index]}>${part}</${tags[index]}>`)
    .join('')
}
