import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { listSources, readSources } from '../../main/project/sources'
import { limits } from '../../main/typechecker/limits'
import { temporaryFolder } from '../support/folders'

const folderWith = (...names: string[]) =>
  temporaryFolder(Object.fromEntries(names.map((name) => [name, ''])))

test('build output, hidden folders and the build itself are no sources', () => {
  const sources = [
    'Main.scala',
    'src/main/java/Old.java',
    'src/main/scala/build/Plan.scala',
    'src/main/scala/project/Task.scala',
    'tools/report.sc',
  ]
  const others = ['build.sbt', 'build.sc', 'project/Deps.scala', 'core/target/Made.scala']
  const hidden = ['.scala-build/Made.scala', '.#Main.scala', 'out/Made.scala', 'notes.txt']
  expect(listSources(folderWith(...sources, ...others, ...hidden))).toEqual(sources)
})

test('a folder named project is searched if sbt does not own it', () => {
  expect(listSources(folderWith('project/Task.scala'))).toEqual(['project/Task.scala'])
})

test('links are followed, but no file is listed twice and no loop is entered', () => {
  const outer = folderWith('app/real/A.scala', 'common/B.scala', 'Unrelated.scala')
  const link = (name: string, target: string) =>
    symlinkSync(path.join(outer, target), path.join(outer, 'app', name), 'junction')
  link('alias', 'app/real')
  link('real/loop', 'app')
  link('up', '.')
  link('broken', 'nowhere')
  link('common', 'common')
  expect(listSources(path.join(outer, 'app'))).toEqual(['common/B.scala', 'real/A.scala'])
})

test('a file has the same text however it was saved, and its format is told', () => {
  const text = 'val café = "€"\nval b = 1\n'
  const windows = text.replaceAll('\n', '\r\n')
  const { files } = readSources(
    temporaryFolder({
      'a.scala': text,
      'b.scala': `\uFEFF${windows}`,
      'c.scala': Buffer.from(`\uFEFF${windows}`, 'utf16le'),
      'd.scala': Buffer.from(text.replaceAll('\n', '\r'), 'utf16le').swap16(),
      'e.scala': Buffer.from(windows.replace('€', '\x80'), 'latin1'),
    }),
  )
  expect(files.map((file) => file.text)).toEqual(Array(5).fill(text))
  expect(files.map(({ format }) => Object.values(format))).toEqual([
    ['utf-8', false, '\n'],
    ['utf-8', true, '\r\n'],
    ['utf-16le', true, '\r\n'],
    ['utf-16be', false, '\r'],
    ['windows-1252', false, '\r\n'],
  ])
})

test('a file that is no text is named with its cause, and the others are read', () => {
  const folder = temporaryFolder({ 'A.scala': 'class A', 'B.scala': Buffer.from([1, 0, 0, 2, 3]) })
  expect(readSources(folder)).toMatchObject({
    files: [{ name: 'A.scala' }],
    unreadable: [{ name: 'B.scala', reason: expect.stringContaining('binary') }],
  })
})

test('a folder past a limit is refused, with the limit', () => {
  const names = Array.from({ length: limits.projectFiles + 1 }, (_, index) => `F${index}.scala`)
  expect(() => listSources(folderWith(...names))).toThrow('more than 500 source files')
  const long = ' '.repeat(limits.projectLength / 2)
  const folder = temporaryFolder({ 'A.scala': long, 'B.scala': long, 'C.scala': 'class C' })
  expect(() => readSources(folder)).toThrow('more than 2,000,000 characters')
})

test('a missing folder and a file are refused', () => {
  const folder = folderWith('A.scala')
  expect(() => listSources(path.join(folder, 'gone'))).toThrow('there is no such file')
  expect(() => listSources(path.join(folder, 'A.scala'))).toThrow('is not a folder')
})
