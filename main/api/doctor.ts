import { accessSync, constants, existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { describeFileError, messageOf } from '../files/errors'
import { named, readText } from '../files/text'
import { hasDisplay, installedElectron } from '../machine/electron.mjs'
import { checkJdk, checkMaven, checkNode, type Finding } from '../machine/prerequisites.mjs'
import { keysIn, profilePath, profilesFolder } from '../progress/folder'
import { parseProfile } from '../progress/format'
import { refusalCode } from '../shared/refusal'
import { scalaVersions, type ScalaVersion } from '../typechecker/snippet'
import type { Services } from './services'

export interface Examination extends Finding {
  /** The tutor works without it. */
  optional?: boolean
  /** It replaces `detail` in a report, if `detail` may quote a learner's work. */
  discreetDetail?: string
}

/** Looks at all that the tutor needs. It changes nothing. */
export async function* examine(services: Services): AsyncGenerator<Examination> {
  const { root, home, packaged } = services.locations
  // The installed app bundles its own Node and Java, and needs no Maven.
  if (!packaged) yield* [checkNode(), checkJdk(), checkMaven()]
  for (const scala of scalaVersions) yield await examineCompiler(services, scala)
  yield await examineCourse(services)
  yield examineWindow(packaged ? process.execPath : installedElectron(root))
  yield await examineDataFolder(home)
  yield await examineProfiles(home)
}

function examineCompiler(services: Services, scala: ScalaVersion): Promise<Finding> {
  const remedy = services.locations.packaged
    ? 'Install the app again, in a place where programs may run.'
    : 'Fix the problems above, then run this again. Set-up then downloads the compilers.'
  return attempt(`Scala ${scala}`, remedy, async () => {
    const result = await services.typechecker.check({ code: 'val answer: Int = 42', scala })
    if (result.outcome !== 'accepted') throw new Error(result.reason ?? 'it rejects correct code')
    return `${result.scala} answers`
  })
}

function examineCourse(services: Services): Promise<Finding> {
  return attempt('Lessons', 'Run `typetutor verify` to see every fault.', () => {
    const lessons = services.course.outline().chapters.flatMap((chapter) => chapter.lessons)
    return `${lessons.length} in ${services.locations.lessons}`
  })
}

function examineWindow(electron: string | undefined): Examination {
  const name = 'Window'
  if (electron && hasDisplay()) return { name, ok: true, detail: electron }
  const [detail, cure] = electron
    ? ['there is no display', 'Start the tutor from a desktop']
    : ["Electron's binary is not installed", 'Run `npx install-electron` while online']
  const remedy = `${cure}. Until then it runs in browser mode.`
  return { name, ok: false, optional: true, detail, remedy }
}

function examineDataFolder(home: string): Promise<Finding> {
  return attempt('Data folder', 'Set TYPETUTOR_HOME to a folder that you can write to.', () => {
    let nearest = home
    while (!existsSync(nearest) && nearest !== path.dirname(nearest))
      nearest = path.dirname(nearest)
    try {
      // The trailing separator makes this fail if the path is a file and not a folder.
      accessSync(nearest + path.sep, constants.W_OK)
    } catch (cause) {
      throw new Error(`cannot write to ${home}: ${describeFileError(cause)}`, { cause })
    }
    return home
  })
}

async function examineProfiles(home: string): Promise<Examination> {
  const remedy =
    'A file from a newer release needs that release. A damaged file is kept under another name when the app opens.'
  let discreetDetail: string | undefined
  const finding = await attempt('Progress', remedy, () => {
    const folder = profilesFolder(home)
    // `keysIn` finds nothing in a folder that it cannot read, which would look like a new install.
    if (existsSync(folder)) named(folder, () => readdirSync(folder))
    const files = keysIn(folder).map((key) => profilePath(home, key))
    for (const file of files) {
      const text = readText(file, Infinity)
      try {
        parseProfile(text)
      } catch (cause) {
        if (refusalCode(cause) !== 'newer-format') discreetDetail = `${file} is damaged`
        throw new Error(`cannot use ${file}: ${messageOf(cause)}`, { cause })
      }
    }
    if (files.length > 1) return `${files.length} profiles in ${folder}`
    return files[0] ?? 'none is saved yet'
  })
  return { ...finding, discreetDetail }
}

/** `look` returns what it found, or throws what is wrong. */
async function attempt(
  name: string,
  remedy: string,
  look: () => string | Promise<string>,
): Promise<Finding> {
  try {
    return { name, ok: true, detail: await look() }
  } catch (error) {
    return { name, ok: false, detail: messageOf(error), remedy }
  }
}
