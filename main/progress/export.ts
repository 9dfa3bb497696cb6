import * as z from 'zod'
import { checkShape, formatJson, parseJson } from '../files/json'
import { named, readBytesAsText, readChosenText, readText } from '../files/text'
import { maxNameLength } from '../shared/limits'
import { profileFormat, readProgress, type StoredProfile } from './format'
import { identity, type Identity } from './identity'
import type { Progress } from '../shared/progress/records'
import { Refusal } from '../shared/refusal'

/** One learner's work, as it travels in a file. docs/formats.md describes it. */
export interface Export {
  learner: Identity & { name: string }
  /** ISO 8601, by the clock of the learner's computer. */
  exportedAt: string
  progress: Progress
}

/** This ending is only a suggestion. An export is recognised by its contents. */
const exportEnding = '.typetutor.json'

/** This is about twenty times the size of a whole course with 20 attempts at every exercise. */
export const maxExportBytes = 64 * 1024 * 1024

const kind = 'typetutor-progress'
const heading = z.object({ kind: z.literal(kind) })
const ofClass = z.object({ kind: z.literal('typetutor-class') })
const versioned = z.object({ format: z.int().min(1), progress: z.unknown() })
const envelope = z.object({
  learner: identity.extend({ name: z.string().min(1).max(maxNameLength) }),
  exportedAt: z.iso.datetime({ offset: true }),
})

/** The file's text. */
export function writeExport({ learner, exportedAt, progress }: Export): string {
  return formatJson({ kind, format: profileFormat, learner, exportedAt, progress })
}

/** Throws an error that names the file and the cause. */
export function readExport(file: string): Export {
  const text = readText(file, maxExportBytes)
  return named(file, () => parseExport(text))
}

/** As `readExport`, for a file that was chosen in a page. */
export function readChosenExport(file: { name: string; base64: string }): Export {
  const text = readChosenText(file, maxExportBytes)
  return named(file.name, () => parseExport(text))
}

/** As `readExport`, for a file that a browser has sent as it is. */
export function readUploadedExport(file: { name: string; bytes: Uint8Array }): Export {
  const text = readBytesAsText(file, maxExportBytes)
  return named(file.name, () => parseExport(text))
}

/** Its errors are clauses, such as "it is not JSON". */
export function parseExport(text: string): Export {
  const file = parseJson(text)
  if (ofClass.safeParse(file).success)
    throw new Refusal(
      'wrong-kind-of-file',
      'it marks the folder of a class. Open that class under Live class',
    )
  if (!heading.safeParse(file).success)
    throw new Refusal('wrong-kind-of-file', 'it is not an exported profile')
  const { format, progress } = checkShape(versioned, file)
  // The format is checked first, because a newer release's file may differ in any other field.
  const stored: Partial<StoredProfile> & Progress = readProgress(format, progress)
  // These two are dropped, because they would overwrite the fields of the importing profile.
  const { format: _format, learner: _learner, ...current } = stored
  return { ...checkShape(envelope, file), progress: current }
}

/**
 * The name is valid on every system. It includes part of the id, since learners may share a name.
 */
export function exportFileName({ id, name }: Export['learner']): string {
  const plain = (text: string, length: number): string =>
    [...text.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')].slice(0, length).join('').replace(/^-|-$/g, '')
  return `${plain(name, 40) || 'learner'}-${plain(id, 8)}${exportEnding}`
}
