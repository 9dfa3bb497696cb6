import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { exportFileName, maxExportBytes, parseExport, readExport } from '../../main/progress/export'
import { mergeProgress } from '../../main/progress/merge'
import { temporaryFolder } from '../support/folders'
import { anyProgress, drafted, exportOf, firstRelease } from './samples'

const zoe = { id: 'id-of-zoe', name: 'Zoë “Z” Müller' }
const progress = drafted('val price = "5 €"\r\nprice')
const text = exportOf(zoe, progress)
const changed = (fields) => JSON.stringify({ ...JSON.parse(text), ...fields })

const read = (contents, name = 'work.json') =>
  readExport(path.join(temporaryFolder({ [name]: contents }), name))

const signs = { '“': '\x93', '”': '\x94', '€': '\x80' }

test.each([
  ['with a byte-order mark', `\uFEFF${text}`],
  ['in UTF-16 LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['in UTF-16 BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['in UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  [
    'in Windows-1252',
    Buffer.from(
      text.replace(/[“”€]/g, (sign) => signs[sign]),
      'latin1',
    ),
  ],
  ['with CRLF', text.replaceAll('\n', '\r\n')],
  ['with CR', text.replaceAll('\n', '\r')],
])('an export reads the same %s, under any name', (_how, contents) => {
  expect(read(contents, '-宿題 (1).TXT')).toMatchObject({ learner: zoe, progress })
})

test.each([
  ['it is empty', ''],
  ['it is not JSON, or is cut short', text.slice(0, 200)],
  ['it is not JSON, or is cut short (see line 3)', '{\n"format": 1,\n}'],
  ['it is a binary file', Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0])],
  ['it is not an exported profile', firstRelease],
  ['it is not an exported profile', 'null'],
  ['it is from a newer release', changed({ format: 2, learner: 7, progress: [] })],
  ['it is damaged at "learner.name"', changed({ learner: { id: 'a' } })],
  [
    'its "learner.name" is too long (the limit is 200 characters)',
    changed({ learner: { id: 'a', name: 'n'.repeat(250) } }),
  ],
  [
    'its "learner.aliases.0" is too long (the limit is 100 characters)',
    changed({ learner: { ...zoe, aliases: ['a'.repeat(101)] } }),
  ],
  ['it is damaged at "lessons.boxes', changed({ progress: { lessons: { boxes: {} } } })],
  ['it is nested too deeply', `${'['.repeat(100_000)}${']'.repeat(100_000)}`],
])('a file is refused because %s', (cause, contents) => {
  expect(() => read(contents)).toThrow(`work.json: ${cause}`)
})

test.each(['2026-01-02T08:34:05+05:30', '2026-01-01T22:04:05.000-0500'])(
  'the time %s is read as UTC',
  (doneAt) => {
    const boxes = { drafts: {}, predictions: {}, hintsSeen: 0, attempts: [], doneAt }
    const { lessons } = read(changed({ progress: { lessons: { boxes } } })).progress
    expect(lessons.boxes.doneAt).toBe('2026-01-02T03:04:05.000Z')
  },
)

test('a file past the limit is refused', () => {
  expect(() => read(Buffer.alloc(maxExportBytes + 1, ' '))).toThrow('it is too large')
})

test('fields in the progress cannot pose as the profile’s own, or reach a prototype', () => {
  const posing = '{"lessons":{},"format":9,"learner":{"id":"x"},"__proto__":{"snippets":7}}'
  const file = parseExport(changed({ progress: 'HERE' }).replace('"HERE"', posing))
  expect(JSON.stringify(mergeProgress({ lessons: {} }, file.progress))).toBe('{"lessons":{}}')
  expect(file.progress.snippets).toBeUndefined()
})

test('any name gives a file name that is no path', () => {
  const names = fc.oneof(fc.string({ unit: 'binary', maxLength: 200, size: 'max' }), fc.string())
  fc.assert(
    fc.property(names, names, (name, id) => {
      const file = exportFileName({ id, name })
      expect(file).toMatch(/^[\p{L}\p{M}\p{N}][\p{L}\p{M}\p{N}-]*\.typetutor\.json$/u)
      expect(Buffer.byteLength(file)).toBeLessThan(220)
    }),
    { seed: 9 },
  )
})

test('what is exported is read back whole', () => {
  fc.assert(
    fc.property(anyProgress, (each) => {
      expect(JSON.parse(exportOf(zoe, parseExport(exportOf(zoe, each)).progress))).toEqual(
        JSON.parse(exportOf(zoe, each)),
      )
    }),
    { seed: 9, numRuns: 50 },
  )
})

test('a file with any one value changed is refused with a cause, or merges soundly', () => {
  const outcomes = new Set()
  fc.assert(
    fc.property(anyProgress, fc.nat(), fc.jsonValue({ maxDepth: 2 }), (here, where, value) => {
      const file = JSON.parse(exportOf(zoe, here))
      let values = 0
      JSON.stringify(file, (_key, each) => (values++, each))
      let seen = 0
      const mutated = JSON.stringify(file, (_key, each) =>
        seen++ === where % values ? value : each,
      )
      let theirs
      try {
        theirs = parseExport(mutated).progress
      } catch (error) {
        outcomes.add('refused')
        return void expect(error.message).toMatch(/^it(s .*)? is /)
      }
      outcomes.add('merged')
      const merged = mergeProgress(here, theirs)
      expect(() => parseExport(exportOf(zoe, merged))).not.toThrow()
      expect(mergeProgress(merged, theirs)).toEqual(merged)
    }),
    { seed: 9, numRuns: 150 },
  )
  expect(outcomes.size).toBe(2)
})
