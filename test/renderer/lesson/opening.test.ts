import { expect, test } from 'vitest'
import { openingOf } from '../../../renderer/lesson/opening'

const [text, example, prediction] = ['text', 'example', 'prediction'].map((kind) => ({ kind }))
const callout = (...blocks) => ({ kind: 'callout', blocks })

test('the opening ends before the second editor, wherever that stands', () => {
  const opening = [text, example, callout(text), text]
  expect(openingOf([...opening, prediction, text])).toEqual(opening)
  expect(openingOf([...opening, callout(text, example)])).toEqual(opening)
  expect(openingOf(opening)).toEqual(opening)
})
