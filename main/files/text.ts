import { isUtf8 } from 'node:buffer'
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { Refusal } from '../shared/refusal'
import { fileRefusal } from './errors'

/** This is far larger than any snippet or lesson. */
export const maxTextBytes = 1024 * 1024

/**
 * Reads a text file as people save it: UTF-8 or UTF-16, with a byte-order mark or without, or else
 * Windows-1252. Lines come back ending in LF. Throws an error that names the file and the cause.
 */
export function readText(file: string, maxBytes: number = maxTextBytes): string {
  return readBytesAsText(
    { name: file, bytes: named(file, () => readAtMost(file, maxBytes + 1)) },
    maxBytes,
  )
}

/** How a text file was saved. */
export interface TextFormat {
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252'
  byteOrderMark: boolean
  /** The ending that most of its lines have. */
  lineEnding: '\n' | '\r\n' | '\r'
}

/** As `readText`, for a file that may be written again. */
export function readSavedText(file: string): { text: string; format: TextFormat } {
  return named(file, () =>
    decodeSavedText(within(maxTextBytes, readAtMost(file, maxTextBytes + 1))),
  )
}

/** As `readText`, for a file that was chosen in a page. */
export function readChosenText(
  { name, base64 }: { name: string; base64: string },
  maxBytes: number = maxTextBytes,
): string {
  return readBytesAsText({ name, bytes: Buffer.from(base64, 'base64') }, maxBytes)
}

/** As `readText`, for a file's bytes. */
export function readBytesAsText(
  { name, bytes }: { name: string; bytes: Uint8Array },
  maxBytes: number,
): string {
  return named(name, () => decodeText(within(maxBytes, bytes)))
}

/** Turns a reader's clause, such as "it is binary", into a sentence that names the file. */
export function named<T>(file: string, read: () => T): T {
  try {
    return read()
  } catch (cause) {
    throw fileRefusal(`read ${file}`, cause)
  }
}

/** Its error is a clause. */
function within(maxBytes: number, bytes: Uint8Array): Uint8Array {
  if (bytes.length <= maxBytes) return bytes
  throw new Refusal(
    'too-large',
    `it is too large (the limit is ${maxBytes.toLocaleString('en')} bytes)`,
  )
}

/** Does not rely on the file's stated size, so that pipes work and endless devices are refused. */
function readAtMost(file: string, limit: number): Buffer {
  const descriptor = openSync(file, 'r')
  try {
    const chunks: Buffer[] = []
    const stated = fstatSync(descriptor).size
    for (let total = 0; total < limit;) {
      const chunk = Buffer.allocUnsafe(Math.min(Math.max(stated - total, 16 * 1024), limit - total))
      const count = readSync(descriptor, chunk)
      if (count === 0) break
      chunks.push(chunk.subarray(0, count))
      total += count
    }
    return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks)
  } finally {
    closeSync(descriptor)
  }
}

/** What `readText` does with a file's bytes. Its errors are clauses, such as "it is binary". */
export function decodeText(bytes: Uint8Array): string {
  return decodeSavedText(bytes).text
}

/** As `decodeText`, and tells how the text was saved. */
export function decodeSavedText(bytes: Uint8Array): { text: string; format: TextFormat } {
  const marked = markedEncoding(bytes)
  const encoding = marked ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252')
  const text = encoding === 'windows-1252' ? decodeLegacy(bytes) : decodeAs(encoding, bytes)
  if (isBinary(text)) throw new Refusal('not-text', 'it is a binary file, not text')
  return {
    text: text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n'),
    format: { encoding, byteOrderMark: marked !== undefined, lineEnding: usualLineEnding(text) },
  }
}

function markedEncoding(bytes: Uint8Array): TextFormat['encoding'] | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte)
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff))
    throw new Refusal('not-text', 'it is in UTF-32; save it as UTF-8')
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8'
  if (startsWith(0xff, 0xfe)) return 'utf-16le'
  return startsWith(0xfe, 0xff) ? 'utf-16be' : undefined
}

function usualLineEnding(text: string): TextFormat['lineEnding'] {
  if (!text.includes('\r')) return '\n'
  const count = (ending: RegExp): number => text.match(ending)?.length ?? 0
  const [both, feeds, returns] = [count(/\r\n/g), count(/(?<!\r)\n/g), count(/\r(?!\n)/g)]
  if (both >= Math.max(feeds, returns)) return '\r\n'
  return returns > feeds ? '\r' : '\n'
}

function decodeLegacy(bytes: Uint8Array): string {
  // Unless it streams, Node 20 reads this encoding as Latin-1, which has no € or curly quotes.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true })
  const asUtf8 = new TextDecoder().decode(bytes)
  const partlyUtf8 = /[\u0080-\uFFFC]/.test(asUtf8)
  if (!partlyUtf8 || isBinary(text)) return text
  const line = asUtf8.slice(0, asUtf8.indexOf('\uFFFD')).split(/\r\n?|\n/).length
  throw new Refusal(
    'not-text',
    `line ${line} is not UTF-8, though other text in it is; save it again as UTF-8`,
  )
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new Refusal(
      'not-text',
      `it is damaged: it starts as ${encoding.toUpperCase()} but is not`,
      { cause },
    )
  }
}

/** Code is mostly ASCII, so in UTF-16 most pairs of bytes have a zero on the same side. */
function unmarkedUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined
  let little = 0
  let big = 0
  for (let i = 0; i < bytes.length; i += 2) {
    if (bytes[i] !== 0 && bytes[i + 1] === 0) little++
    if (bytes[i] === 0 && bytes[i + 1] !== 0) big++
  }
  if (little > bytes.length / 4) return 'utf-16le'
  return big > bytes.length / 4 ? 'utf-16be' : undefined
}

/** Text may hold the odd control character, such as an escape in a string, but never a NUL. */
function isBinary(text: string): boolean {
  // eslint-disable-next-line no-control-regex
  const controls = text.match(/[\x01-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0
  return text.includes('\0') || controls > 4 + text.length / 20
}
