import fc from 'fast-check'
import { expect, it } from 'vitest'
import { states, statesOutput } from '../../main/course/statements'

it('matches part of a message whatever its case and spacing, in order', () => {
  const message = { message: 'Found:    (a : Cat)\nRequired: Dog', kind: 'type-mismatch' }
  expect(states('found : ...Cat ... required: Dog', message)).toBe(true)
  expect(states('required: Dog ... Cat', message)).toBe(false)
  expect(states('kind type-mismatch', message)).toBe(true)
  expect(states('kind type-mismatch', { ...message, kind: 'mismatch-nested' })).toBe(true)
  expect(states('kind mismatch-nested', message)).toBe(false)
  expect(states('kind not-found', message)).toBe(false)
})

it('matches the whole of an output', () => {
  expect(statesOutput('1\n2', '1 \r\n2\n')).toBe(true)
  expect(statesOutput('1', '1\n2\n')).toBe(false)
  expect(statesOutput('a', 'A')).toBe(false)
})

it('reads `...` as a regular expression would', () => {
  const word = fc.stringMatching(/^[ab]{0,3}$/)
  const property = fc.property(
    fc.array(word, { minLength: 1, maxLength: 4 }),
    word,
    word,
    (parts, a, b) => {
      const expected = new RegExp(`^${parts.join('.*')}$`).test(a + b)
      expect(statesOutput(parts.join('...'), a + b)).toBe(expected)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
