import { expect, test } from 'vitest'
import { choosing, openingVersion, preferring } from '../../../renderer/app/versions'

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
  ['the one chosen in it', { prefers: '2.13', drafts: ['2.13'], chose: { box: '3' } }, '3'],
  ['the one last chosen elsewhere', { chose: { a: '2.13', b: '3' } }, '3'],
  ['the preferred one before a choice elsewhere', { prefers: '3', chose: { a: '2.13' } }, '3'],
  ['that of a draft before a choice elsewhere', { drafts: ['2.13'], chose: { a: '3' } }, '2.13'],
  ['the first if it lacks the chosen one', { chose: { box: '2.12' } }, '2.13'],
])('a lesson opens in %s', (_, learner, expected) => {
  const { prefers, has = ['2.13', '3'], drafts = [], last, chose = {} } = learner
  const saved = drafts.map((scala, day) => [scala, { code: '', at: `2026-01-0${day + 1}` }])
  const preferences = Object.entries(chose).reduce(
    (before, [lesson, scala]) => ({ ...before, ...choosing({ lesson, scala }, before) }),
    { scala: prefers },
  )
  const progress = {
    lessons: { box: { drafts: Object.fromEntries(saved) } },
    lastPlace: last && { lesson: 'box', scala: last },
    preferences,
  }
  expect(openingVersion({ id: 'box', scala: has }, progress)).toBe(expected)
})

test('a new preference replaces the choices made in lessons', () => {
  const preferences = { ...choosing({ lesson: 'box', scala: '3' }, {}), ...preferring('2.13') }
  const lesson = { id: 'box', scala: ['3', '2.13'] }
  expect(openingVersion(lesson, { lessons: {}, preferences })).toBe('2.13')
})
