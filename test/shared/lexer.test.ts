import fc from 'fast-check'
import { expect, test } from 'vitest'
import { stateAfter, tokenize } from '../../main/shared/lexer'
import { mask } from '../../main/shared/mask'

const described = (code: string) =>
  [...tokenize(code)].flatMap(({ kind, text }) => (kind === 'space' ? [] : `${kind} ${text}`))

test.each([
  ['größe_+ :: `a (`', ['name größe_+', 'operator ::', 'backticked-name `a (`']],
  ['1.5e3.abs', ['number 1.5e3', 'punctuation .', 'name abs']],
  [
    'a +// b\r\nc_/**/',
    ['name a', 'operator +', 'comment // b', 'name c_', 'comment /*', 'comment */'],
  ],
  [`'"' 'a`, [`character '"'`, "punctuation '", 'name a']],
  [
    's"$a${b}"',
    ['string s"', 'spliced-name $a', 'splice-start ${', 'name b', 'splice-end }', 'string "'],
  ],
  ['else"$a"', ['name else', 'string "', 'string $', 'string a', 'string "']],
])('the tokens of %j', (code, tokens) => {
  expect(described(code)).toEqual(tokens)
})

test.each([
  ['{ s"""${ /* /* */', ['brace', 'string', 'splice', 'comment']],
  ['"a\\"', ['string']],
  ['"a\\\\"', []],
  ['"never closed\\\n', []],
  ['"""a\\""""', []],
  ['s"$$${\n', ['string', 'splice']],
])('%j leaves open %j', (code, kinds) => {
  expect(stateAfter(code).map(({ kind }) => kind)).toEqual(kinds)
})

test.each([
  [`f('(', s"\${g(")")}") /* ( /* ) */ ( */ // )`, `f(""", s""""""""""")`],
  [`f(s"\${'"'}", s"\${/* } */ a}")`, `f(s"""""""", s"""""""""""""")`],
  ['`a,b` + "c"', 'xxxxx + """'],
])('%j is masked', (code, masked) => {
  expect(mask(code).trimEnd()).toBe(masked)
})

test('the tokens of any text add up to it, and its mask is as long', () => {
  const parts = [...'"{}$\\\'`\n\r 1+😀é\ud83d', '"""', 's"', '${', '/*', '*/', '//', 'a_']
  const property = fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 30 }), (chosen) => {
    const code = chosen.join('')
    const tokens = [...tokenize(code)]
    expect(tokens.map(({ text }) => text).join('')).toBe(code)
    expect(tokens.filter(({ text, from }) => !text || !code.startsWith(text, from))).toEqual([])
    expect(mask(code)).toHaveLength(code.length)
  })
  fc.assert(property, { seed: 18, numRuns: 500 })
})
