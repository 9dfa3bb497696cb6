// Turns what a build or a script asks for into what the tutor has.
import { nearestScala } from '../shared/directives'
import type { ScalaVersion } from '../shared/snippet'
import type { Toolchain } from '../typechecker/toolchain'
import type { BuildNeeds } from './builds/needs'
import { usableOptions } from './builds/options'
import { idOf } from './caches/artifact'
import { LocalCaches } from './caches/local-caches'
import type { Computer } from './caches/locations'
import { findBundled } from './caches/bundled'
import { resolveDependencies } from './caches/resolve'
import type { ClassPath, ClassPathEntry, ClassPathRequest } from './class-path-types'

export type Choices = Omit<ClassPathRequest, 'folder' | 'sources'>

const chosen = 'your choice'

export function resolveClassPath(
  needs: BuildNeeds,
  choices: Choices,
  toolchain: Toolchain,
  computer: Computer,
): ClassPath {
  const { scala, scalaFrom } = chooseScala(needs, choices.scala, toolchain)
  const { options, notes, kindProjector } = usableOptions(needs.options, scala)
  const entries: ClassPathEntry[] = [
    ...(choices.libraries ?? []).map((name) => ({ kind: 'library' as const, name, from: chosen })),
    ...(choices.jars ?? []).map((name) => ({ kind: 'jar' as const, name, from: chosen })),
    ...needs.jars.map(({ value, from }) => ({ kind: 'jar' as const, name: value, from })),
  ]
  if (kindProjector && scala !== '3')
    entries.push({ kind: 'library', name: 'kind-projector', from: kindProjector })

  const suffixes = { none: '', binary: `_${scala}`, full: `_${toolchain.compilers[scala].version}` }
  const wanted = needs.dependencies.flatMap(({ value, from }) => {
    const dependency = { ...value, name: value.name + suffixes[value.suffix], from }
    if (!value.isPlugin) return [dependency]
    const { library } = findBundled(toolchain, scala, dependency) ?? {}
    if (library) entries.push({ kind: 'library', name: library, from })
    else
      notes.push(
        `${from} asks for the compiler plugin \`${idOf(value)}\`, which is left out. The tutor has only kind-projector, on Scala 2.`,
      )
    return []
  })
  const caches = new LocalCaches(computer, (note) => notes.push(note))
  const resolved = resolveDependencies(wanted, scala, toolchain, caches)
  // A library is not reported as missing if the user has added a jar of that name.
  const hasJarOf = (id: string): boolean =>
    entries.some(
      ({ name }) =>
        name
          .split(/[/\\]/)
          .at(-1)
          ?.replace(/(-\d.*)?\.jar$/, '') === id.split(':')[1],
    )

  const all = firstOfEachName([...entries, ...resolved.entries])
  const namesOf = (kind: string): string[] =>
    all.filter((it) => it.kind === kind).map((it) => it.name)
  return {
    scala,
    scalaFrom,
    options: [...new Set([...options, ...(choices.options ?? [])])],
    libraries: namesOf('library'),
    jars: namesOf('jar'),
    entries: all,
    files: [...new Set(needs.files)],
    notes: [...new Set([...needs.notes, ...notes, ...resolved.notes])],
    missing: firstOfEachName([
      ...needs.missing,
      ...resolved.missing.filter(({ name }) => !hasJarOf(name)),
    ]),
    readFrom: [...new Set(needs.readFrom)],
  }
}

function chooseScala(
  needs: BuildNeeds,
  choice: ScalaVersion | undefined,
  toolchain: Toolchain,
): Pick<ClassPath, 'scala' | 'scalaFrom'> {
  const asked = needs.scala.find(({ value }) => nearestScala(value))
  const scala = choice ?? nearestScala(asked?.value ?? '') ?? '3'
  const { version } = toolchain.compilers[scala]
  for (const each of needs.scala) {
    const { value, from } = each
    const nearest = nearestScala(value)
    const asks = `${from} asks for Scala ${value}`
    if (!nearest && !choice)
      needs.missing.push({
        name: `Scala ${value}`,
        message: `${asks}, which is no version. Write one such as 2.13 or 3.`,
      })
    else if (nearest !== scala)
      needs.notes.push(
        `${asks}, but the tutor uses ${version}, as ${choice ? 'you chose' : `${asked?.from} asks`}.`,
      )
    else if (each === asked && !`${version}.`.startsWith(`${value}.`))
      needs.notes.push(`${asks}, which is not bundled. The tutor uses the nearest, ${version}.`)
  }
  return { scala, scalaFrom: choice ? chosen : (asked?.from ?? 'the default') }
}

function firstOfEachName<Named extends { name: string }>(all: Named[]): Named[] {
  const seen = new Set<string>()
  return all.filter(({ name }) => !seen.has(name) && seen.add(name))
}
