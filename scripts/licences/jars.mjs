// The compilers and the lessons' libraries.
import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { inProject } from '../setup/project.mjs'

/** @typedef {import('./index.mjs').Component} Component */

/** These jars hold no licence file. Their POMs name Apache 2.0. */
const underApache = new Set([
  'circe',
  'compiler-interface',
  'config',
  'gson',
  'java-diff-utils',
  'play-functional',
  'play-json',
  'scala-library',
  'scala-parser-combinators',
  'scala-xml',
  'scala3-compiler',
  'scala3-interfaces',
  'scala3-library',
  'shapeless',
  'tasty-core',
  'util-interface',
])

/** @returns {string[]} The jars of others that the toolchain's manifest names, each once. */
export function toolchainJars() {
  /** @type {import('../../main/typechecker/toolchain').Toolchain} */
  const { compilers, libraries } = JSON.parse(
    readFileSync(inProject('dist/toolchain.json'), 'utf8'),
  )
  const jars = [compilers, ...Object.values(libraries)]
    .flatMap((versions) => Object.values(versions))
    .flatMap((files) => files.jars)
  const byName = new Map(jars.sort().map((jar) => [path.basename(jar), jar]))
  return [...byName].sort().map(([, jar]) => path.resolve(inProject('dist'), jar))
}

/**
 * @param {string} jar
 * @returns {Promise<Component>}
 */
export async function describeJar(jar) {
  const { unzipSync, strFromU8 } = await import('fflate')
  const name = path.basename(jar, '.jar')
  const inside = unzipSync(readFileSync(jar), {
    filter: (entry) => /^(META-INF\/)?[^/]*(LICENSE|NOTICE)(\.txt|\.md)?$/.test(entry.name),
  })
  const texts = Object.values(inside).map((bytes) => strFromU8(bytes))
  return { name, texts: texts.length > 0 ? texts : [licenceKeptHere(name)] }
}

/**
 * @param {string} name
 * @returns {string}
 */
function licenceKeptHere(name) {
  // The modules of cats share one licence, and so do those of circe.
  const artifact = /^(cats|circe)(?=-)/.exec(name)?.[0] ?? name.replace(/[-_]\d.*/, '')
  const file = underApache.has(artifact) ? 'LICENSE' : `scripts/licences/notices/${artifact}.txt`
  if (existsSync(inProject(file))) return readFileSync(inProject(file), 'utf8')
  throw new Error(`${name}.jar holds no licence. Put its licence in ${file}.`)
}
