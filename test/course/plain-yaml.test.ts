import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { readPlainYaml } from '../../main/course/syntax/plain-yaml'

test('usual front matter is read without the library', () => {
  const text = 'title: Why is `List[A]` no `Set`?\nscala: [2.13, 3]\nbuildsOn: []\n'
  expect(readPlainYaml(text)).toEqual({
    title: 'Why is `List[A]` no `Set`?',
    scala: ['2.13', '3'],
    buildsOn: [],
  })
})

test('whatever is read without the library is read as the library would', () => {
  const pieces = fc.constantFrom(...'ab3.-_ :#,[]{}&*!|>\'"%@`?\\\t\r\né', ', ', 'null', '---')
  const words = fc.string({ unit: pieces, maxLength: 5 })
  const line = fc
    .tuple(fc.constantFrom('a', 'b', 'null', 'toString'), fc.nat(2), words)
    .map(([key, form, text]) => `${key}: ${[text, `W${text}`, `[x${text}]`][form]}\n`)
  let read = 0
  const property = fc.property(fc.array(line, { maxLength: 2 }), (lines) => {
    const plain = readPlainYaml(lines.join(''))
    if (!plain) return
    read++
    expect(plain).toEqual(parse(lines.join(''), { schema: 'failsafe' }))
  })
  fc.assert(property, { seed: 10, numRuns: 5000 })
  expect(read).toBeGreaterThan(300)
})
