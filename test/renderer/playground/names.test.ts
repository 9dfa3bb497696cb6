import { expect, test } from 'vitest'
import { versionAskedBy } from '../../../main/shared/directives'
import { fileNameFor } from '../../../renderer/playground/files'
import { splitOptions } from '../../../renderer/playground/options'

test.each([
  ['Untitled', 'Untitled.scala'],
  ['sheet.sc', 'sheet.sc'],
  ['sheet.sc (2)', 'sheet (2).sc'],
  ['Example 1: Is A <: B?', 'Example 1 Is A B.scala'],
  ['../../x', 'x.scala'],
  ['???', 'snippet.scala'],
  ['con', 'con snippet.scala'],
])('the snippet %j is saved as %j', (name, file) => {
  expect(fileNameFor(name)).toBe(file)
})

test('options are read from a command line or a build file', () => {
  expect(splitOptions(' -Xlint:a,b  -Werror ')).toEqual(['-Xlint:a,b', '-Werror'])
  expect(splitOptions('"-Xlint", "-Wconf:msg=a b:s",')).toEqual(['-Xlint', '-Wconf:msg=a b:s'])
})

test.each([
  ['//> using scala 2.13.14', '2.13'],
  ['// Orders\r\n//> using scala "2.12"\r\n', '2.12'],
  ['//> using scala 2', '2.13'],
  ['//> using scala 3.3.1', '3'],
  ['//> using scala 2.11.12', '2.12'],
  ['val s = "//> using scala 3"', undefined],
])('a file with %j asks for Scala %s', (code, scala) => {
  expect(versionAskedBy(code)).toBe(scala)
})
