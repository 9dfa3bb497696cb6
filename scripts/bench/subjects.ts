// What is measured: the tutor without its cache, and the course's own code.
import { mkdtempSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { createApi } from '../../main/api'
import { checkoutLocations, type Locations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import type { Api } from '../../main/api/types'
import { loadCourse } from '../../main/course'
import type { Edition } from '../../main/course/lesson'
import { removeTree } from '../../main/files/remove.mjs'
import { scalaVersions, type ScalaVersion, type Snippet } from '../../main/typechecker/snippet'
import { stagesOf } from '../../main/typechecker/stages'
import { loadToolchain } from '../../main/typechecker/toolchain'
import { inProject, root } from '../setup/project.mjs'

export const course = loadCourse(inProject('lessons'))
export const toolchain = loadToolchain(inProject('dist/toolchain.json'))
export const compilerColumns = scalaVersions.map((scala) => toolchain.compilers[scala].version)

const scratch = mkdtempSync(path.join(os.tmpdir(), 'typetutor-bench-'))
process.on('exit', () => removeTree(scratch))

/** A new folder, which is removed when the benchmark ends. */
export function scratchFolder(): string {
  return mkdtempSync(path.join(scratch, 'folder-'))
}

/** The operations that the window calls, with compilers of their own and an empty profile. */
export async function withTutor<Result>(
  use: (api: Api) => Promise<Result>,
  elsewhere: Partial<Locations> = {},
): Promise<Result> {
  const services = new Services({
    ...checkoutLocations(root, scratchFolder()),
    cacheFolders: [],
    ...elsewhere,
  })
  try {
    return await use(createApi(services))
  } finally {
    await services.close()
  }
}

export function editionsOn(scala: ScalaVersion): (Required<Edition> & { id: string })[] {
  return course.entries
    .filter((entry) => entry.scala.includes(scala))
    .map(({ id }) => ({ ...course.edition(id, scala), exercise: course.exercise(id, scala), id }))
}

/** `count` items, evenly spaced. */
export function spread<Item>(items: readonly Item[], count: number): Item[] {
  const step = items.length / count
  return Array.from({ length: count }, (_, index) => Math.floor((index + 0.5) * step)).flatMap(
    (index) => items[index] ?? [],
  )
}

/** The longest examples that plain scalac can take too, as the body of an object. */
export function longestExamples(scala: ScalaVersion, count = 20): Snippet[] {
  return editionsOn(scala)
    .flatMap(({ samples }) => samples.map(({ block }) => block.snippet))
    .filter(({ given, options, libraries }) => !given && !options && !libraries)
    .filter((snippet) => snippet.scala === scala && stagesOf(snippet.code).length === 1)
    .filter(({ code }) => !/^package |^@main |\blanguage\./m.test(code))
    .sort((one, other) => lineCount(other.code) - lineCount(one.code))
    .slice(0, count)
}

export function lineCount(code: string): number {
  return code.trimEnd().split('\n').length
}

let edits = 0

/** The code with one more definition, which no compiler has seen. */
export function edited(code: string): string {
  return `${code.trimEnd()}\nval edit${++edits} = ""\n`
}

/** Checks new text as the window would, and says whether it compiles. */
export function checkEdited(api: Api, snippet: Snippet): Promise<boolean> {
  return compiles(api, { ...snippet, code: edited(snippet.code) })
}

/** Throws if the compiler gives no verdict. */
export async function compiles(api: Api, snippet: Snippet): Promise<boolean> {
  const { outcome, reason } = await api.call('check', { snippet })
  if (reason) throw new Error(reason)
  return outcome === 'accepted'
}
