// The files that build tools leave in a home folder.

/** `needs` are `group:name:version`, each with any further XML after a space. */
function pom(id: string, needs: string[] = [], more = '') {
  const dependencies = needs.map((each) => {
    const [id, ...rest] = each.split(' ')
    return `<dependency>${coordinates(id)}${rest.join(' ')}</dependency>`
  })
  return `<?xml version="1.0"?>\n<project xmlns="urn:pom">\n${coordinates(id)}\n${more}\n<dependencies>${dependencies.join('\n')}</dependencies></project>`
}

export function coordinates(id: string) {
  const tags = ['groupId', 'artifactId', 'version']
  return id
    .split(':')
    .map((part, index) => `<${tags[index]}>${part}</${tags[index]}>`)
    .join('')
}

export const mavenCache = '.m2/repository'

/** A library in Maven's layout under `root`. A `jar` of null leaves only its pom. */
export function published(
  id: string,
  { root = mavenCache, needs = [], more = '', jar = 'unread' as string | Uint8Array | null } = {},
) {
  const [group, name, version] = id.split(':')
  const stem = `${root}/${group.replaceAll('.', '/')}/${name}/${version}/${name}-${version}`
  return { [`${stem}.pom`]: pom(id, needs, more), ...(jar !== null && { [`${stem}.jar`]: jar }) }
}
