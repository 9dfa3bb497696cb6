import {
  chmodSync,
  existsSync,
  linkSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { saveSource } from '../../../main/project/opened/saving'
import { FolderWatcher } from '../../../main/project/opened/watching'
import { temporaryFolder } from '../../support/folders'
import { needsFileLinks } from '../../support/systems'

const name = 'src/A.scala'

function opened(contents: string | Uint8Array) {
  const folder = temporaryFolder({ [name]: contents })
  const file = path.join(folder, name)
  const [{ version, format }] = new FolderWatcher(folder).look().files
  const edit = (to: string) => ({ name, text: to, basedOn: version, format })
  return { folder, file, edit }
}

const refusal = (code: string, words: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(words) })

const encodings = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a mark': (text: string) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16LE with a mark': (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-16BE with a mark': (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Windows-1252': (text: string) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
}

test.each(Object.entries(encodings))(
  'a file in %s stays so, with its line endings',
  (_, encode) => {
    for (const ending of ['\n', '\r\n', '\r']) {
      const saved = (text: string) => encode(text.replaceAll('\n', ending))
      const { folder, file, edit } = opened(saved('// café, and a long comment\nval a = 1\n'))
      const text = '// café\nval a = "5 €"\n\nval b = 2'
      saveSource(folder, edit(text))
      expect(readFileSync(file)).toEqual(saved(text))
    }
  },
)

test('in a file of mixed line endings, each line that stays keeps its own', () => {
  const { folder, file, edit } = opened('a\r\nb\r\nc\nd\r\ne\nf\r\n')
  saveSource(folder, edit('new\na\nc\nD\ne\nf\n'))
  expect(readFileSync(file, 'utf8')).toBe('new\r\na\r\nc\nD\r\ne\nf\r\n')
})

test('a character that the encoding lacks is named, and the user may choose UTF-8', () => {
  const before = Buffer.from('// café\r\n', 'latin1')
  const { folder, file, edit } = opened(before)
  const greek = edit('// café\nval λ = 1\n')
  expect(() => saveSource(folder, greek)).toThrow(
    refusal('not-encodable', 'Windows-1252, which has no “λ” (line 2)'),
  )
  // These two bytes would be read back as an é in UTF-8.
  expect(() => saveSource(folder, edit('Ã©'))).toThrow(refusal('not-encodable', 'read back'))
  expect(readFileSync(file)).toEqual(before)
  expect(saveSource(folder, greek, true).format.encoding).toBe('utf-8')
  expect(readFileSync(file, 'utf8')).toBe('// café\r\nval λ = 1\r\n')
})

test('a newer file is never replaced, and a deleted one comes back only on request', () => {
  const { folder, file, edit } = opened('val a = 1\r\n')
  const mine = edit('val a = 3\n')
  const anew = { ...mine, basedOn: null }
  writeFileSync(file, 'val a = 2\r\n')
  for (const each of [mine, anew])
    expect(() => saveSource(folder, each)).toThrow(refusal('changed-on-disk', 'has changed it'))
  expect(readFileSync(file, 'utf8')).toBe('val a = 2\r\n')

  rmSync(path.dirname(file), { recursive: true })
  expect(() => saveSource(folder, mine)).toThrow(refusal('changed-on-disk', 'deleted or moved'))
  saveSource(folder, anew)
  expect(readFileSync(file, 'utf8')).toBe('val a = 3\r\n')

  rmSync(folder, { recursive: true })
  expect(() => saveSource(folder, anew)).toThrow(refusal('not-found', 'no longer there'))
  expect(existsSync(folder)).toBe(false)
})

test('a file keeps its permissions and its other names', () => {
  const { folder, file, edit } = opened('val a = 1\n')
  chmodSync(file, 0o750)
  const { mode } = statSync(file)
  linkSync(file, `${file}.link`)
  saveSource(folder, edit('val b = 2\n'))
  expect(statSync(file).mode).toBe(mode)
  expect(readFileSync(`${file}.link`, 'utf8')).toBe('val b = 2\n')
})

test('only sources inside the folder are written', (context) => {
  needsFileLinks(context)
  const { folder, edit } = opened('val a = 1\n')
  const outside = temporaryFolder({ 'B.scala': 'val a = 1\n' })
  writeFileSync(path.join(folder, 'build.sbt'), 'val a = 1\n')
  symlinkSync(outside, path.join(folder, 'linked'))
  symlinkSync(path.join(folder, 'build.sbt'), path.join(folder, 'Build.scala'))
  const other = path.join(outside, 'B.scala')
  const names = [other, path.relative(folder, other), 'linked/B.scala', 'linked/new/C.scala']
  for (const name of [...names, 'build.sbt', 'Build.scala'])
    expect(() => saveSource(folder, { ...edit('changed'), name }), name).toThrow(
      refusal('bad-input', 'was not saved'),
    )
  expect(readFileSync(other, 'utf8')).toBe('val a = 1\n')
})
