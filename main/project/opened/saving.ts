import {
  closeSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  statSync,
  writeSync,
} from 'node:fs'
import path from 'node:path'
import { encodeText } from '../../files/encode'
import { describeFileError } from '../../files/errors'
import { tidyAway } from '../../files/remove.mjs'
import { decodeSavedText, maxTextBytes, type TextFormat } from '../../files/text'
import { Refusal, refusalFrom } from '../../shared/refusal'
import { sourcePath } from './inside'
import type { SavedFile, UnsavedEdit } from './types'
import { versionOf } from './watching'

/**
 * Writes an edit over the version that it is based on, and over no other. The file keeps its
 * encoding, unless `asUtf8` is set.
 */
export function saveSource(folder: string, edit: UnsavedEdit, asUtf8 = false): SavedFile {
  const { name, text } = edit
  const chosen = (format: TextFormat): TextFormat =>
    asUtf8 ? { ...format, encoding: 'utf-8', byteOrderMark: false } : format
  try {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      throw new Refusal('not-found', `the folder ${folder} is no longer there`)
    const file = sourcePath(folder, name)
    const found = statSync(file, { throwIfNoEntry: false })
    if (!found && edit.basedOn !== null)
      throw new Refusal('changed-on-disk', 'another program has deleted or moved it')
    if (found && !found.isFile()) throw new Refusal('bad-input', 'it is not an ordinary file')
    const format = found ? overwrite(file, edit, chosen) : create(file, text, chosen(edit.format))
    return { name, text, version: versionOf(text), format }
  } catch (cause) {
    throw refusalFrom(cause, `${name} was not saved: ${describeFileError(cause)}.`)
  }
}

/** In place, so that the file keeps its owner, its permissions and its other names. */
function overwrite(
  file: string,
  { text, basedOn }: UnsavedEdit,
  chosen: (format: TextFormat) => TextFormat,
): TextFormat {
  const descriptor = openSync(file, 'r+')
  try {
    const newer = new Refusal('changed-on-disk', 'another program has changed it')
    if (fstatSync(descriptor).size > maxTextBytes) throw newer
    const old = readFileSync(descriptor)
    const saved = decodeSavedText(old)
    if (versionOf(saved.text) !== basedOn) throw newer
    const format = chosen(saved.format)
    const before = new TextDecoder(saved.format.encoding).decode(old, { stream: true })
    const bytes = encodeText(text, format, before)
    try {
      fill(descriptor, bytes)
    } catch (error) {
      // The old bytes need no more room than they had, so this works on a full disk too.
      fill(descriptor, old)
      throw error
    }
    return format
  } finally {
    closeSync(descriptor)
  }
}

function create(file: string, text: string, format: TextFormat): TextFormat {
  const bytes = encodeText(text, format)
  mkdirSync(path.dirname(file), { recursive: true })
  const descriptor = openSync(file, 'wx')
  let written = false
  try {
    fill(descriptor, bytes)
    written = true
    return format
  } finally {
    closeSync(descriptor)
    if (!written) tidyAway(file)
  }
}

function fill(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;)
    done += writeSync(descriptor, bytes, done, bytes.length - done, done)
  ftruncateSync(descriptor, bytes.length)
  fsyncSync(descriptor)
}
