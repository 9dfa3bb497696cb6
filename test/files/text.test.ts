import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decodeText, maxTextBytes, readText } from '../../main/files/text'
import { temporaryFolder } from '../support/folders'

const text = 'val price = "café “5 €”"\nprintln(price)\n'
const utf16le = (text: string) => Buffer.from(text, 'utf16le')
const windows1252 = 'val price = "caf\xe9 \x935 \x80\x94"\nprintln(price)\n'

describe('a file reads the same when saved', () => {
  test.each([
    ['as UTF-8', Buffer.from(text)],
    ['with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['as UTF-16LE', utf16le(`\uFEFF${text}`)],
    ['as UTF-16BE', utf16le(`\uFEFF${text}`).swap16()],
    ['as UTF-16LE without a mark', utf16le(text)],
    ['as UTF-16BE without a mark', utf16le(text).swap16()],
    ['as Windows-1252', Buffer.from(windows1252, 'latin1')],
    ['with CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['with CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ])('%s', (_how, bytes) => {
    expect(readText(path.join(temporaryFolder({ 'a.sc': bytes }), 'a.sc'))).toBe(text)
  })
})

test('any text survives UTF-8 and UTF-16', () => {
  const survives = fc.property(fc.string({ unit: 'grapheme' }), (text) => {
    expect(decodeText(Buffer.from(text))).toBe(text)
    expect(decodeText(utf16le(`\uFEFF${text}`))).toBe(text)
  })
  fc.assert(survives, { seed: 1 })
})

test.each([
  ['missing.sc', 'there is no such file'],
  ['folder', 'it is a folder'],
  ['Main.class', 'it is a binary file'],
  ['huge.sc', 'it is too large'],
  ['cut.sc', 'it is damaged'],
  ['wide.sc', 'it is in UTF-32'],
  ['mixed.sc', 'line 3 is not UTF-8'],
])('%s is refused, because %s', (name, cause) => {
  const folder = temporaryFolder({
    'folder/a.sc': '',
    'Main.class': Buffer.from('cafebabe0000003d001d0a000200030700040c0005', 'hex'),
    'huge.sc': 'x'.repeat(maxTextBytes + 1),
    'cut.sc': utf16le('\uFEFFval a').subarray(0, -1),
    'mixed.sc': Buffer.concat([Buffer.from(text), Buffer.from(windows1252, 'latin1')]),
    'wide.sc': Buffer.from('fffe000061000000', 'hex'),
  })
  const file = path.join(folder, name)
  expect(() => readText(file)).toThrow(`Cannot read ${file}: ${cause}`)
})
