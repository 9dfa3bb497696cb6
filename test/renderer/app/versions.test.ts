import { expect, test } from 'vitest'
import { openingVersion } from '../../../renderer/app/versions'

test.each([
  ['the first by default', {}, '2.13'],
  ['the preferred one', { prefers: '3' }, '3'],
  ['the first if it lacks the preferred one', { prefers: '3', has: ['2.12', '2.13'] }, '2.12'],
  ['that of a draft before the preferred one', { prefers: '3', drafts: ['2.13'] }, '2.13'],
  ['that of the newest draft', { prefers: '2.13', drafts: ['2.13', '3'] }, '3'],
  ['the preferred one after a mere look at another', { prefers: '3', last: '2.13' }, '3'],
  ['the one last seen, without a preference', { prefers: 'lesson', last: '3' }, '3'],
  [
    'the one last seen, if it has a draft',
    { prefers: '3', drafts: ['2.13', '3'], last: '2.13' },
    '2.13',
  ],
])('a lesson opens in %s', (_, { prefers, has = ['2.13', '3'], drafts = [], last }, expected) => {
  const saved = drafts.map((scala, day) => [scala, { code: '', at: `2026-01-0${day + 1}` }])
  const progress = {
    lessons: { box: { drafts: Object.fromEntries(saved) } },
    lastPlace: last && { lesson: 'box', scala: last },
    preferences: { scala: prefers },
  }
  expect(openingVersion({ id: 'box', scala: has }, progress)).toBe(expected)
})
