// What an Ivy file says that its library needs.
import type { Dependency } from './artifact'
import { elementsAt, readXml } from './xml'

/** Returns the dependencies that users of the library also need. Throws if the file is damaged. */
export function dependenciesInIvyFile(file: string): Dependency[] {
  return elementsAt(readXml(file), 'dependencies', 'dependency')
    .filter(({ attributes: { conf = '*' } }) =>
      conf
        .split(';')
        .flatMap((mapping) => mapping.replace(/->.*/, '').split(','))
        .some((own) => ['*', 'compile', 'runtime', 'default'].includes(own.trim())),
    )
    .map((element) => {
      const { org = '', name = '', rev = '', transitive } = element.attributes
      const excluded = elementsAt(element, 'exclude').map(
        ({ attributes }) => `${attributes.org ?? '*'}:${attributes.module ?? '*'}`,
      )
      return {
        group: org,
        name,
        version: rev,
        exclusions: transitive === 'false' ? ['*:*'] : excluded,
      }
    })
}
