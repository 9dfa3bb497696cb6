import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { createTypechecker } from '../../main/typechecker'
import { temporaryFolder } from '../support/folders'
import { toolchain } from '../support/typechecker'

const given = [
  { name: 'first.scala', text: 'val two = pets.Legs.one() + 1' },
  {
    name: 'Legs.java',
    text: 'package pets; public class Legs { public static int one() { return 1; } }',
  },
  { name: 'second.scala', text: 'val four = two * 2' },
]
const setting = { scala: '2.13', given }

let folder: string
const stored = () =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.json'))
    .map((name) => path.join(folder, name))

function own(java?: string, cacheFolders = [folder]) {
  const typechecker = createTypechecker({
    toolchain: { ...toolchain, java },
    cacheFolders,
  })
  onTestFinished(() => typechecker.close())
  return typechecker
}

beforeAll(async () => {
  folder = temporaryFolder()
  const typechecker = createTypechecker({ toolchain, cacheFolders: [folder] })
  await typechecker.check({ ...setting, code: 'val typed = four' })
  await typechecker.close()
})

test('given code is kept, layer by layer, and what was typed is not', async () => {
  expect(stored()).toHaveLength(given.length)
  await expect(own('no-such-java').prepare(setting)).resolves.toBeUndefined()
})

test('it is kept for that very code, compiler and libraries only', async () => {
  const withoutJava = own('no-such-java')
  const changed = given.map((_, index) => ({
    given: given.map((file, at) => (at === index ? { ...file, text: `${file.text} ` } : file)),
  }))
  for (const change of [...changed, { scala: '3' }, { libraries: ['scalaz'] }])
    await expect(withoutJava.prepare({ ...setting, ...change })).rejects.toThrow('Java')
})

test('a kept class cannot be put outside its folder, nor stand in for a shipped one', async () => {
  const tampered = temporaryFolder(
    Object.fromEntries(
      stored().map((file) => [
        path.relative(folder, file),
        '{"files":{"../out":""},"worksheets":[]}',
      ]),
    ),
  )
  await expect(own('no-such-java', [tampered]).prepare(setting)).rejects.toThrow('"../out" is no')
  await expect(own('no-such-java', [tampered, folder]).prepare(setting)).resolves.toBeUndefined()
})

test('a passing fault in preparing given code is not repeated', async () => {
  const cache = temporaryFolder()
  const [name] = stored().map((file) => path.relative(folder, file))
  cpSync(folder, cache, { recursive: true })
  writeFileSync(path.join(cache, name), '{"files":{"../out":""},"worksheets":[]}')
  const typechecker = own('no-such-java', [cache])
  await expect(typechecker.prepare(setting)).rejects.toThrow('"../out" is no')
  cpSync(folder, cache, { recursive: true })
  await expect(typechecker.prepare(setting)).resolves.toBeUndefined()
})

test('new code runs on it, even after a layer in the middle was lost', async () => {
  rmSync(stored().find((file) => readFileSync(file, 'utf8').includes('"names":["two"]')))
  expect(await own().run({ ...setting, code: 'println(four + two)' })).toMatchObject({
    output: '6\n',
  })
})
