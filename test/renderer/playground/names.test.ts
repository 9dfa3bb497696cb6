import { expect, test } from 'vitest'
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
