import { existsSync } from 'node:fs'
import path from 'node:path'
import { messageOf } from '../../files/errors'
import {
  canStandIn,
  compareVersions,
  isVersionRange,
  isWellFormed,
  type Artifact,
  type Dependency,
} from './artifact'
import { dependenciesInIvyFile } from './ivy'
import { coursierRepositories, ivyHome, mavenRepository, namesIn, type Computer } from './locations'
import { dependenciesInPom, hasNoJar } from './pom'

export interface CachedLibrary {
  version: string
  /** Such as "the Ivy cache". */
  cache: string
  /** Absent if the library is only a pom that lists other libraries. */
  jar?: string
  /** Throws an error with a sentence for the user if they cannot be read. */
  dependencies(): Dependency[]
}

/** The paths at which one cache would keep a library. */
interface Cache {
  name: string
  versionsOf(artifact: Artifact): string[]
  filesOf(artifact: Artifact): { jars: string[]; pom?: string; ivy?: string }
}

/** Finds libraries that a build tool has already fetched. It only reads. */
export class LocalCaches {
  private opened?: Cache[]

  constructor(
    private readonly computer: Computer,
    private readonly note: (text: string) => void,
  ) {}

  exactly(artifact: Artifact): CachedLibrary | undefined {
    if (!isWellFormed(artifact)) return undefined
    for (const cache of this.caches()) {
      const { jars, pom, ivy } = cache.filesOf(artifact)
      const jar = jars.find((file) => existsSync(file))
      if (!jar && !this.isPomOnly(pom)) continue
      const dependencies = (): Dependency[] => {
        if (ivy && existsSync(ivy)) return dependenciesInIvyFile(ivy)
        const found = this.pomOf(artifact)
        if (!found) throw new Error('The cache has no pom for it.')
        return dependenciesInPom(found, (other) => this.pomOf(other))
      }
      return { version: artifact.version, cache: cache.name, jar, dependencies }
    }
    return undefined
  }

  /** The next newer version that can stand in, or else the newest one. */
  nearest(artifact: Artifact): CachedLibrary | undefined {
    if (!isWellFormed(artifact)) return undefined
    const wanted = artifact.version
    const all = this.caches()
      .flatMap((cache) => cache.versionsOf(artifact))
      .filter((version) => canStandIn(version, wanted))
      .sort(compareVersions)
      .flatMap((version) => this.exactly({ ...artifact, version }) ?? [])
    const isNewer = ({ version }: CachedLibrary): boolean => compareVersions(version, wanted) > 0
    return (isVersionRange(wanted) ? undefined : all.find(isNewer)) ?? all.at(-1)
  }

  private isPomOnly(pom: string | undefined): boolean {
    try {
      return pom !== undefined && existsSync(pom) && hasNoJar(pom)
    } catch (error) {
      this.note(messageOf(error))
      return false
    }
  }

  private pomOf(artifact: Artifact): string | undefined {
    if (!isWellFormed(artifact)) return undefined
    return this.caches()
      .map((cache) => cache.filesOf(artifact).pom)
      .find((file) => file && existsSync(file))
  }

  private caches(): Cache[] {
    if (this.opened) return this.opened
    this.opened = [
      publishedLocally(path.join(ivyHome(this.computer), 'local')),
      ...coursierRepositories(this.computer).map((root) =>
        inMavenLayout('the Coursier cache', root, (name) => name.replaceAll('+', '%2B')),
      ),
      ivyCache(path.join(ivyHome(this.computer), 'cache')),
    ]
    try {
      this.opened.push(inMavenLayout('the Maven cache', mavenRepository(this.computer)))
    } catch (error) {
      this.note(`The Maven cache is not searched. ${messageOf(error)}`)
    }
    return this.opened
  }
}

function inMavenLayout(name: string, root: string, escape = (name: string) => name): Cache {
  const folderOf = ({ group, name }: Artifact): string => path.join(root, ...group.split('.'), name)
  return {
    name,
    versionsOf: (artifact) => namesIn(folderOf(artifact)).map((it) => it.replaceAll('%2B', '+')),
    filesOf(artifact) {
      const version = escape(artifact.version)
      const stem = path.join(folderOf(artifact), version, `${artifact.name}-${version}`)
      return { jars: [stem + jarEnding(artifact)], pom: `${stem}.pom` }
    },
  }
}

function ivyCache(root: string): Cache {
  return {
    name: 'the Ivy cache',
    versionsOf: ({ group, name }) =>
      namesIn(path.join(root, group, name)).flatMap((it) => /^ivy-(.+)\.xml$/.exec(it)?.[1] ?? []),
    filesOf(artifact) {
      const { group, name, version } = artifact
      const jar = `${name}-${version}${jarEnding(artifact)}`
      return {
        jars: ['jars', 'bundles'].map((kind) => path.join(root, group, name, kind, jar)),
        ivy: path.join(root, group, name, `ivy-${version}.xml`),
      }
    },
  }
}

/** Where sbt's `publishLocal` writes. */
function publishedLocally(root: string): Cache {
  return {
    name: 'the local Ivy repository',
    versionsOf: ({ group, name }) => namesIn(path.join(root, group, name)),
    filesOf(artifact) {
      const { group, name, version } = artifact
      const folder = path.join(root, group, name, version)
      return {
        jars: [path.join(folder, 'jars', name + jarEnding(artifact))],
        pom: path.join(folder, 'poms', `${name}.pom`),
        ivy: path.join(folder, 'ivys', 'ivy.xml'),
      }
    },
  }
}

function jarEnding({ classifier }: Artifact): string {
  return classifier ? `-${classifier}.jar` : '.jar'
}
