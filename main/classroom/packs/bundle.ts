// A pack as one file. It is JSON and not an archive: it cannot hold links or swell as it is
// unpacked, and a teacher can read it before installing it.
import * as z from 'zod'
import type { PackManifest } from '../../course/reading/pack'
import { messageOf } from '../../files/errors'
import { checkShape, formatJson, parseKindOfJson } from '../../files/json'
import { readChosenText, readText } from '../../files/text'
import { Refusal, refusalFrom } from '../../shared/refusal'
import { checkFiles, packLimits, type PackFiles } from './files'

const kind = 'typetutor-pack'
const packFormat = 1

/** Room for the escapes of JSON, and for UTF-16. */
export const maxBundleBytes = 3 * packLimits.bytes

const contents = z.object({ files: z.array(z.object({ path: z.string(), text: z.string() })) })

export function bundleName({ id, version }: PackManifest): string {
  return `${id}-${version}.typepack`
}

/** The same files give the same text. */
export function writeBundle(files: PackFiles): string {
  const listed = [...files.keys()].sort().map((path) => ({ path, text: files.get(path) }))
  return formatJson({ kind, format: packFormat, files: listed })
}

export function readBundle(file: string): PackFiles {
  return parseBundle(readText(file, maxBundleBytes), file)
}

/** As `readBundle`, for a file that was chosen in a page. */
export function readChosenBundle(file: { name: string; base64: string }): PackFiles {
  return parseBundle(readChosenText(file, maxBundleBytes), file.name)
}

/** `name` is the file's name, which errors mention. */
export function parseBundle(text: string, name: string): PackFiles {
  try {
    return checkFiles(filesIn(text))
  } catch (cause) {
    throw refusalFrom(cause, `Cannot use ${name}: ${messageOf(cause)}.`, 'damaged')
  }
}

function filesIn(text: string): PackFiles {
  const stored = parseKindOfJson(text, { kind, format: packFormat }, 'a pack of lessons')
  const listed = checkShape(contents, stored).files
  const files = new Map(listed.map(({ path, text }) => [path, text]))
  if (files.size < listed.length) throw new Refusal('damaged', 'it lists a file twice')
  if (!files.has('pack.yaml')) throw new Refusal('damaged', 'it holds no pack.yaml')
  return files
}
