// What `//> using` lines ask for.
import path from 'node:path'
import { directivesIn, type Directive } from '../../shared/directives'
import type { SourceFile } from '../../shared/snippet'
import type { BuildNeeds, WrittenDependency } from './needs'
import { existsLocally } from './paths'

/** A source without a folder, as in the playground, can name jars only by absolute paths. */
export function readDirectives(
  needs: BuildNeeds,
  source: SourceFile,
  folder: string | undefined,
  withTests: boolean,
): void {
  const own = folder && path.dirname(path.resolve(folder, source.name))
  for (const directive of directivesIn(source.text)) {
    const from = own ? `${source.name}, line ${directive.line}` : `Line ${directive.line}`
    if (directive.isLate)
      needs.notes.push(`${from} has no effect: \`//> using\` must stand above all code.`)
    else if (withTests || !directive.key.startsWith('test.')) follow(needs, directive, from, own)
  }
}

function follow(
  needs: BuildNeeds,
  { key, values }: Directive,
  from: string,
  folder?: string,
): void {
  const addMissing = (name: string, rest: string): void =>
    void needs.missing.push({ name, message: `${from} ${rest}` })
  const [first] = values
  const kind = kindOf(key)
  if (!kind)
    return void needs.notes.push(
      `${from} is left out: the tutor does not use \`//> using ${key}\`.`,
    )
  if (first === undefined) return addMissing(key, `has no value after \`//> using ${key}\`.`)

  const addDependency = (text: string): void => {
    const value = parseDependency(text)
    if (value) needs.dependencies.push({ value: { ...value, isPlugin: kind === 'plugin' }, from })
    else
      addMissing(
        text,
        `asks for \`${text}\`, which is no dependency. Write it as \`group::name:version\`.`,
      )
  }
  const addPath = (text: string): void => {
    if (/^https?:/.test(text))
      return addMissing(text, `names \`${text}\`, but the tutor fetches nothing.`)
    if (!folder && kind === 'file')
      return addMissing(
        text,
        `names the file \`${text}\`, but a snippet has no folder. Open its folder as a project.`,
      )
    if (!folder && !path.isAbsolute(text))
      return addMissing(
        text,
        `names \`${text}\`, but a snippet has no folder. Write the whole path.`,
      )
    const file = path.resolve(folder ?? '', text.replace('${.}', '.'))
    if (!existsLocally(file, folder))
      addMissing(file, `names \`${text}\`, but there is no ${file}.`)
    else if (kind === 'file') needs.files.push(file)
    else needs.jars.push({ value: file, from })
  }
  switch (kind) {
    case 'scala':
      return void needs.scala.push({ value: first, from })
    case 'option':
      return void needs.options.push({ value: values, from })
    case 'dependency':
    case 'plugin':
      return values.forEach(addDependency)
    case 'toolkit': {
      const [version = '', flavour = 'scala'] = first.split(':').reverse()
      const group = flavour === 'scala' ? 'org.scala-lang' : `org.${flavour.replace(/^org\./, '')}`
      return addDependency(`${group}::toolkit:${/^\d/.test(version) ? version : 'latest.release'}`)
    }
    case 'jar':
    case 'file':
      return values.forEach(addPath)
    case 'main':
      needs.mainClass ??= first
      return
    case 'platform':
      if (!values.some((value) => /^jvm$/i.test(value)))
        addMissing(
          first,
          `asks for the platform \`${first}\`, but the tutor compiles only for the JVM.`,
        )
  }
}

const spellings = [
  ['scala', /^scala$/],
  ['option', /^(scalac)?options?$/],
  ['dependency', /^(deps?|dependency|dependencies|libs?)$/],
  ['plugin', /^plugins?$/],
  ['toolkit', /^toolkit$/],
  ['jar', /^(jars?|resourcedirs?)$/],
  ['file', /^files?$/],
  ['main', /^mainclass$/],
  ['platform', /^platforms?$/],
] as const

function kindOf(key: string): (typeof spellings)[number][0] | undefined {
  const plain = key.replace(/^(test|compileOnly)\.|-/g, '').toLowerCase()
  return spellings.find(([, pattern]) => pattern.test(plain))?.[0]
}

/** Such as `org.typelevel::cats-core:2.13.0,exclude=org.typelevel%%cats-kernel`. */
function parseDependency(text: string): WrittenDependency | undefined {
  const [, group, colons, name, version, rest = ''] =
    /^([\w.-]+)(:{1,3})([\w.-]+)::?([[(][^\])]*[\])]|[\w.+-]+)(,.*)?$/.exec(text) ?? []
  if (!group || !name || !version) return undefined
  const excluded = [...rest.matchAll(/,exclude=([^%,]+)(%%?)([^,]+)/g)].flatMap(
    ([, group, signs, name]) =>
      (signs === '%' ? [''] : ['_2.12', '_2.13', '_3']).map(
        (suffix) => `${group}:${name}${suffix}`,
      ),
  )
  return {
    group,
    name,
    version,
    classifier: /,classifier=([^,]+)/.exec(rest)?.[1],
    exclusions: rest.includes(',intransitive') ? ['*:*'] : excluded,
    suffix: colons === ':' ? 'none' : colons === '::' ? 'binary' : 'full',
  }
}
