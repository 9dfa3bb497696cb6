import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { isFolder, namesIn, reservedName } from '../../course/reading/files'
import { messageOf } from '../../files/errors'
import { tidyAway } from '../../files/remove.mjs'
import { maxTextBytes, readChosenText, readText } from '../../files/text'
import { Refusal, refusalFrom } from '../../shared/refusal'

/** A pack's texts, by their paths inside it, with `/` between folders. */
export type PackFiles = Map<string, string>

/** The whole course has about 850 files and 1.3 MB. */
export const packLimits = { bytes: 10_000_000, files: 5000, depth: 6, pathLength: 160 }

const ending = /\.(md|scala|java|yaml)$/
/** No separator, drive or stream, no leading dot, and nothing that Windows would trim away. */
const plainName = /^[\p{L}\p{N}_]([\p{L}\p{M}\p{N}_. -]*[\p{L}\p{M}\p{N}_-])?$/u

/** Throws unless every file is sure to land inside the pack's folder, within the limits. */
export function checkFiles(files: PackFiles): PackFiles {
  if (files.size > packLimits.files) throw tooMany()
  const taken = new Map<string, string>()
  let total = 0
  for (const [file, text] of files) {
    checkPath(file)
    const names = file.split('/')
    names.forEach((_name, index) => {
      // Some disks tell names apart neither by case nor by how an accent is encoded.
      const part = names.slice(0, index + 1).join('/') + (index < names.length - 1 ? '/' : '')
      const key = part.replace(/\/$/, '').normalize().toLowerCase()
      if ((taken.get(key) ?? part) !== part)
        throw new Refusal(
          'damaged',
          `"${taken.get(key)}" and "${part}" would be the same name on some disks`,
        )
      taken.set(key, part)
    })
    const bytes = Buffer.byteLength(text)
    if (bytes > maxTextBytes)
      throw new Refusal('too-large', `"${file}" is larger than ${describeBytes(maxTextBytes)}`)
    total += bytes
  }
  if (total > packLimits.bytes) throw tooLarge()
  return files
}

function checkPath(file: string): void {
  const names = file.split('/')
  const shown = JSON.stringify(file.slice(0, packLimits.pathLength))
  if (file.length > packLimits.pathLength)
    throw new Refusal(
      'too-long',
      `the path ${shown} is longer than ${packLimits.pathLength} characters`,
    )
  if (!names.every((name) => plainName.test(name) && !reservedName.test(name)))
    throw new Refusal(
      'damaged',
      `${shown} is not a plain path inside the pack that works on every system`,
    )
  if (names.length > packLimits.depth)
    throw new Refusal(
      'damaged',
      `${shown} is in more nested folders than a file of a lesson can be`,
    )
  if (!ending.test(file))
    throw new Refusal('damaged', `${shown} is not Markdown, Scala, Java or YAML`)
}

/** An author's folder. Hidden files, and those of other kinds, are no part of the pack. */
export function filesInFolder(folder: string): PackFiles {
  const files: PackFiles = new Map()
  let total = 0
  function collect(names: string[]): void {
    for (const name of namesIn(path.join(folder, ...names))) {
      const inner = [...names, name]
      const place = path.join(folder, ...inner)
      if (isFolder(place)) {
        if (inner.length < packLimits.depth) collect(inner)
      } else if (ending.test(name)) {
        const text = readText(place)
        files.set(inner.join('/'), text)
        total += text.length
        if (files.size > packLimits.files) throw notAPack(folder, tooMany())
        if (total > packLimits.bytes) throw notAPack(folder, tooLarge())
      }
    }
  }
  if (!isFolder(folder)) throw new Refusal('not-found', `There is no folder ${folder}.`)
  if (!namesIn(folder).includes('pack.yaml'))
    throw notAPack(folder, new Refusal('wrong-kind-of-file', 'it has no pack.yaml'))
  collect([])
  return checked(folder, files)
}

/** As `filesInFolder`, for a folder that was chosen in a page. Each name starts with the folder's. */
export function filesOfChosen(chosen: { name: string; base64: string }[]): PackFiles {
  const files: PackFiles = new Map()
  for (const file of chosen) {
    const [, ...names] = file.name.split('/')
    const belongs =
      names.length <= packLimits.depth &&
      ending.test(file.name) &&
      !names.some((name) => name.startsWith('.'))
    if (belongs) files.set(names.join('/'), readChosenText(file))
  }
  const folder = chosen[0]?.name.split('/')[0] ?? 'The folder'
  if (!files.has('pack.yaml'))
    throw notAPack(folder, new Refusal('wrong-kind-of-file', 'it has no pack.yaml'))
  return checked(folder, files)
}

/** Replaces no file. */
export function writeFiles(files: PackFiles, folder: string): void {
  for (const [file, text] of checkFiles(files)) {
    const place = path.join(folder, file)
    mkdirSync(path.dirname(place), { recursive: true })
    writeFileSync(place, text, { flag: 'wx' })
  }
}

/** Lessons are read from folders, so a pack is unpacked for as long as `use` takes. */
export async function withUnpacked<T>(
  files: PackFiles,
  use: (folder: string) => T | Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(path.join(tmpdir(), 'typetutor-pack-'))
  try {
    writeFiles(files, folder)
    return await use(realpathSync(folder))
  } finally {
    tidyAway(folder)
  }
}

function checked(folder: string, files: PackFiles): PackFiles {
  try {
    return checkFiles(files)
  } catch (cause) {
    throw notAPack(folder, cause)
  }
}

function notAPack(folder: string, cause: unknown): Error {
  return refusalFrom(cause, `${folder} cannot be a pack: ${messageOf(cause)}.`)
}

function tooMany(): Error {
  return new Refusal(
    'too-large',
    `it holds more than ${packLimits.files.toLocaleString('en')} files`,
  )
}

function tooLarge(): Error {
  return new Refusal('too-large', `its files hold more than ${describeBytes(packLimits.bytes)}`)
}

function describeBytes(bytes: number): string {
  return `${bytes.toLocaleString('en')} bytes`
}
