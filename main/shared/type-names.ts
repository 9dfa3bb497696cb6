const standardName =
  /(?<![\w.$])((?:scala|collection(?=\.(?:im)?mutable\.)|java\.(?:lang|io))(?:\.[a-z]\w*)*)\.(?:Predef\.)?([A-Z]\w*|[:+#]:+)/g

/** Without their package, these would read as one of Scala's everyday types. */
const javaNamesakes = /^(?:Boolean|Byte|Short|Long|Float|Double|Iterable)$/
const collectionNamesakes = /^(?:Seq|IndexedSeq|Map|Set)$/

/**
 * Drops the standard library's packages from a printed type, or from any text that holds one. A
 * name keeps as much of its package as tells it from a more common type: `mutable.Map`.
 */
export function shortenTypeNames(text: string): string {
  return text.replace(standardName, (whole, path: string, name: string) => {
    if (path === 'java.lang') return javaNamesakes.test(name) ? whole : name
    if (path.startsWith('java.')) return name === 'Serializable' ? name : whole
    if (path.endsWith('.mutable')) return `mutable.${name}`
    if (path === 'scala.collection.concurrent') return `concurrent.${name}`
    if (path === 'scala.collection' && collectionNamesakes.test(name)) return `collection.${name}`
    return name
  })
}

/** Scala 2 prints a lone `?` for a type that it could not work out. */
export function hasUnknownPart(text: string): boolean {
  return /(?<![^\s([])\?(?![^\s,)\]])/.test(text)
}
