// What a Maven pom says that its library needs.
import { idOf, type Artifact, type Dependency } from './artifact'
import { elementsAt, readXml, textAt, type XmlElement } from './xml'

export type FindPom = (artifact: Artifact) => string | undefined

interface Declared extends Dependency {
  scope: string
  isOptional: boolean
}

/** Far more parents and imports, one above the other, than any real pom has. */
const mostLevels = 12

/**
 * Returns the dependencies that users of the library also need. Throws if a pom is damaged or a
 * parent is absent.
 */
export function dependenciesInPom(file: string, findPom: FindPom): Dependency[] {
  const poms = withParents(file, findPom)
  const managed = managedIn(poms, findPom, new Set([file]))
  return declaredIn(poms, 'dependencies', 'dependency').flatMap((own) => {
    const shared = managed.find(({ group, name }) => group === own.group && name === own.name)
    const scope = own.scope || shared?.scope || 'compile'
    if (own.isOptional || !['compile', 'runtime'].includes(scope)) return []
    const version = own.version || shared?.version || 'latest.release'
    return { ...own, version, exclusions: [...own.exclusions, ...(shared?.exclusions ?? [])] }
  })
}

/** Whether the library is only a pom that lists other libraries. */
export function hasNoJar(file: string): boolean {
  return textAt(readXml(file), 'packaging') === 'pom'
}

/** The nearest first. */
function withParents(file: string, findPom: FindPom): XmlElement[] {
  const poms = [readXml(file)]
  for (const pom of poms) {
    const [element] = elementsAt(pom, 'parent')
    if (!element || poms.length > mostLevels) break
    const parent = artifactIn(element, (text) => text)
    const found = findPom(parent)
    if (!found) throw new Error(`Its parent ${idOf(parent)} is not in the caches.`)
    poms.push(readXml(found))
  }
  return poms
}

function managedIn(poms: XmlElement[], findPom: FindPom, seen: Set<string>): Declared[] {
  const all = declaredIn(poms, 'dependencyManagement', 'dependencies', 'dependency')
  const imported = all.flatMap((each) => {
    const file = each.scope === 'import' ? findPom(each) : undefined
    return file && !seen.has(file)
      ? managedIn(withParents(file, findPom), findPom, seen.add(file))
      : []
  })
  return [...all, ...imported]
}

function declaredIn(poms: XmlElement[], ...names: string[]): Declared[] {
  const expand = (text: string, level = 0): string =>
    text.replace(/\$\{([^}]+)\}/g, (whole, name: string) => {
      const value = level < mostLevels && text.length < 500 ? propertyIn(poms, name) : undefined
      return value === undefined ? whole : expand(value, level + 1)
    })
  return poms
    .flatMap((pom) => elementsAt(pom, ...names))
    .map((element) => ({
      ...artifactIn(element, expand),
      scope: expand(textAt(element, 'scope') ?? ''),
      isOptional: expand(textAt(element, 'optional') ?? '') === 'true',
      exclusions: elementsAt(element, 'exclusions', 'exclusion')
        .map((each) => artifactIn(each, expand))
        .map(({ group, name }) => `${group}:${name}`),
    }))
}

function propertyIn(poms: XmlElement[], name: string): string | undefined {
  const places = [['properties', name], name.replace(/^(project|pom)\./, '').split('.')]
  return places
    .flatMap((place) => poms.map((pom) => textAt(pom, ...place)))
    .find((value) => value !== undefined)
}

function artifactIn(element: XmlElement, expand: (text: string) => string): Artifact {
  const field = (name: string): string => expand(textAt(element, name) ?? '')
  // A classifier that stays open is set by a profile, for one operating system.
  const classifier = field('classifier').replace(/.*\$\{.*/, '') || undefined
  return {
    group: field('groupId'),
    name: field('artifactId'),
    version: field('version'),
    classifier,
  }
}
