import { lineOf } from '../shared/lines'
import { Refusal } from '../shared/refusal'
import { decodeText, maxTextBytes, type TextFormat } from './text'

const encodingNames: Record<TextFormat['encoding'], string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16',
  'windows-1252': 'Windows-1252',
}

/**
 * The reverse of `decodeSavedText`. `before` is the file's text with its own line endings: where it
 * mixes them, the lines that stay keep theirs. Its errors are clauses.
 */
export function encodeText(text: string, format: TextFormat, before = ''): Buffer {
  const { encoding, byteOrderMark, lineEnding } = format
  const name = encodingNames[encoding]
  const bytesOf = encoding === 'windows-1252' ? legacyBytes() : undefined
  for (const { 0: character, index } of text.matchAll(/\P{ASCII}/gu)) {
    if (bytesOf ? bytesOf.has(character) : !/\p{Surrogate}/u.test(character)) continue
    throw new Refusal(
      'not-encodable',
      `its encoding is ${name}, which has no “${character}” (line ${lineOf(text, index)})`,
    )
  }
  const whole = (byteOrderMark ? '\uFEFF' : '') + withLineEndings(text, lineEnding, before)
  const bytes = bytesOf
    ? Buffer.from(Array.from(whole, (character) => bytesOf.get(character) ?? 0))
    : Buffer.from(whole, encoding === 'utf-8' ? 'utf8' : 'utf16le')
  if (encoding === 'utf-16be') bytes.swap16()
  if (bytes.length > maxTextBytes)
    throw new Refusal(
      'too-large',
      `it would be too large (the limit is ${maxTextBytes.toLocaleString('en')} bytes)`,
    )
  if (!readsAs(bytes, text))
    throw new Refusal('not-encodable', `in ${name}, it would not be read back as the same text`)
  return bytes
}

function legacyBytes(): Map<string, number> {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte)
  // Unless it streams, Node 20 reads this encoding as Latin-1.
  const characters = new TextDecoder('windows-1252').decode(all, { stream: true })
  return new Map(Array.from(characters, (character, byte) => [character, byte]))
}

function readsAs(bytes: Uint8Array, text: string): boolean {
  try {
    return decodeText(bytes) === text
  } catch {
    return false
  }
}

function withLineEndings(text: string, usual: string, before: string): string {
  const old = Array.from(before.matchAll(/([^\r\n]*)(\r\n|[\r\n]|$)/g))
    .map(([, line = '', ending = '']) => ({ line, ending }))
    .filter(({ ending }) => ending !== '')
  const lines = text.split('\n')
  const last = lines.pop() ?? ''
  const shorter = Math.min(old.length, lines.length)
  let head = 0
  while (head < shorter && old[head]?.line === lines[head]) head++
  let tail = 0
  while (head + tail < shorter && old.at(-1 - tail)?.line === lines.at(-1 - tail)) tail++
  // Between the first and the last edit, a line is known by its text. The last come first, for `pop`.
  const between = new Map<string, string[]>()
  for (const { line, ending } of old.slice(head, old.length - tail).reverse()) {
    if (!between.has(line)) between.set(line, [])
    between.get(line)?.push(ending)
  }

  let previous = ''
  const ended = lines.map((line, index) => {
    let ending: string | undefined
    if (index < head) ending = old[index]?.ending
    else if (index >= lines.length - tail) ending = old.at(index - lines.length)?.ending
    else ending = between.get(line)?.pop()
    ending ??= usual
    // CR and then LF would be read as one line break.
    previous = previous === '\r' && line === '' ? '\r' : ending
    return line + previous
  })
  return ended.join('') + last
}
