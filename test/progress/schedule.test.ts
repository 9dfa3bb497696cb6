import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseExport } from '../../main/progress/export'
import { parseProfile, printProfile } from '../../main/progress/format'
import { predictionDueAt, skillDueAt } from '../../main/progress/schedule'
import { answerDrill } from '../../main/shared/progress/changes'
import { masteryOf } from '../../main/shared/progress/mastery'
import { drilled } from './samples'

const hour = (count) => new Date(Date.UTC(2026, 0, 1, count)).toISOString()
const right = (count) => ({ right: true, at: hour(count) })
const wrong = (count) => ({ right: false, at: hour(count) })
const dueAfter = (reviews) => predictionDueAt({ choice: 'Compiles', ...wrong(0), reviews })

test.each([
  ['an hour after the miss', undefined, hour(1)],
  ['a day after a right answer', [right(2)], hour(26)],
  ['two days after the second', [right(2), right(26)], hour(74)],
  ['never after three that span a week', [right(2), right(50), right(218)], undefined],
  ['an hour after another miss', [right(2), right(50), wrong(60)], hour(61)],
  ['no later for a right answer ahead of time', [right(2), right(3)], hour(26)],
  ['the same whatever the order of merged answers', [right(26), right(2), right(2)], hour(74)],
])('a wrong prediction comes back %s', (_, reviews, expected) => {
  expect(dueAfter(reviews)).toBe(expected)
})

test('a right prediction never comes back, and one with an unreadable time is due', () => {
  expect(predictionDueAt({ choice: 'Compiles', ...right(0) })).toBeUndefined()
  expect(predictionDueAt({ choice: 'Compiles', right: false, at: 'once' })).toMatch(/^1970/)
})

describe('a skill', () => {
  const midnight = (day: number) => new Date(2026, 0, day).toISOString()
  const on = (day: number, results: string, hours = 12) =>
    drilled(results, { at: new Date(2026, 0, day, hours).toISOString() })

  test.each([
    ['never, if it was not practised', [], undefined],
    ['the next morning after a poor day', on(1, '1+ 1-', 23), midnight(2)],
    ['in two days after a good one', on(1, '1+ 1+ 1- 1+'), midnight(3)],
    ['no later for many drills in one day', on(1, '1+'.repeat(40)), midnight(3)],
    ['no later for practice ahead of time', [...on(1, '1+'), ...on(2, '1+')], midnight(3)],
    ['much later after a second good day', [...on(1, '1+'), ...on(3, '1+', 0)], midnight(14)],
    ['soon again after a miss', [...on(1, '1+'), ...on(3, '1+'), ...on(5, '1-')], midnight(6)],
  ])('comes back %s', (_, answers, expected) => expect(skillDueAt(answers)).toBe(expected))
})

test('any times give a schedule, whatever their order', () => {
  const at = fc.oneof(
    fc.date({ noInvalidDate: true }).map((date) => date.toISOString()),
    fc.nat(900).map(hour),
    fc.constantFrom('', 'once'),
  )
  const answers = fc.array(fc.record({ right: fc.boolean(), at }), { minLength: 1 })
  const law = fc.property(answers, (given) => {
    expect(skillDueAt(given.toReversed())).toBe(skillDueAt(given))
    expect(dueAfter(given.toReversed())).toBe(dueAfter(given))
  })
  fc.assert(law, { seed: 4, numRuns: 200 })
})

describe('the files that release 0.1.0 wrote', () => {
  // Before it wrote the export, it imported two files that shared one of their two drills.
  const [profile, theExport] = ['profile', 'typetutor'].map((kind) =>
    readFileSync(new URL(`reviewed.${kind}.json`, import.meta.url), 'utf8'),
  )

  test.each([
    ['profile', parseProfile(profile)],
    ['export', parseExport(theExport).progress],
  ])('in its %s, what had ended stays ended, and the rest comes back', (_, { lessons }) => {
    const { predictions } = lessons['function-variance']
    const waiting = Object.keys(predictions).filter((id) => predictionDueAt(predictions[id]))
    expect(waiting).toEqual(['missed', 'right-once', 'right-twice', 'missed-again', 'right-early'])
    expect(Object.keys(predictions).filter((id) => id.startsWith('ended'))).toHaveLength(3)
  })

  test('a first drill adds to the profile, and changes nothing else', () => {
    const opened = parseProfile(profile)
    answerDrill('bounds', drilled('1+')[0])(opened)
    const { practice, ...rest } = parseProfile(printProfile(opened))
    expect([rest, practice.bounds.length]).toEqual([JSON.parse(profile), 1])
  })

  test('drills that passed through that release are whole', () => {
    const { subtyping } = parseExport(theExport).progress.practice
    expect(masteryOf(subtyping)).toMatchObject({ answered: 3, right: 2 })
  })
})
