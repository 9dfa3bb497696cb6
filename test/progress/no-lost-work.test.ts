import { readFileSync } from 'node:fs'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { takeAssignment } from '../../main/progress/assignments'
import { answerDrill, attempt, keepDraft, saveDraft } from '../../main/shared/progress/changes'
import { mergeProgress as merge } from '../../main/progress/merge'
import { Profile, profilePath } from '../../main/progress/profile'
import { predictionDueAt, skillDueAt } from '../../main/progress/schedule'
import { keepSnippet } from '../../main/progress/snippets'
import { earlierVersions } from '../../main/shared/progress/lessons'
import { masteryOf } from '../../main/shared/progress/mastery'
import { temporaryFolder } from '../support/folders'
import { drafted, drilled, lessonWith } from './samples'

const place = { lesson: 'boxes', scala: '3' }
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString()
const made = (code: string) => ({ scala: '3', code, passed: false, failed: [] })
const numbered = (word: string, length: number) => Array.from({ length }, (_, n) => `${word} ${n}`)
const codesOf = (list = []) => list.map(({ code }) => code)
const submitted = ({ lessons }) => codesOf(lessons.boxes.attempts)

function submit(progress, ...codes: string[]) {
  for (const code of codes) attempt('boxes', made(code))(progress)
  return progress
}

afterEach(() => vi.useRealTimers())

describe.each([365, 1, -365])('with another clock that is %d days ahead', (days) => {
  const attempts = numbered('theirs', 20).map((code) => ({ ...made(code), at: inDays(days) }))
  const theirs = { lessons: { boxes: lessonWith({ attempts }) } }

  test('no submission of either side gives way to a new one', () => {
    const once = submit(merge(submit({ lessons: {} }, 'today'), theirs), 'next')
    const twice = submit(merge(once, theirs), 'last')
    expect(submitted(twice)).toEqual([...codesOf(attempts), 'today', 'next', 'last'])
  })

  test('the history stays bounded all the same', () => {
    const merged = merge(submit({ lessons: {} }, 'today'), theirs)
    expect(submitted(submit(merged, ...numbered('new', 30))).slice(20)).toEqual([
      'today',
      ...numbered('new', 30).slice(10),
    ])
  })

  test('today’s draft and snippet stay in their places', () => {
    const side = (code, at) => ({
      ...drafted(code, at),
      snippets: { s: { name: 'S', code, scala: '3', at } },
    })
    const { lessons, snippets } = merge(side('today', inDays(0)), side('old', inDays(days)))
    expect([lessons.boxes.drafts['3'].code, snippets.s.code]).toEqual(['today', 'today'])
    expect(codesOf(lessons.boxes.otherDrafts)).toEqual(['old'])
  })

  test('a missed prediction is due, and today’s review of it counts', () => {
    const missed = { choice: 'Compiles', right: false, at: inDays(days) }
    const reviews = [{ right: true, at: inDays(0) }]
    expect(predictionDueAt(missed) < inDays(0)).toBe(true)
    const due = predictionDueAt({ ...missed, reviews })
    expect([due > inDays(1), due < inDays(10)]).toEqual([true, true])
  })

  test('the level that was reached there stands, and today’s drills count after it', () => {
    const bounds = drilled('1+'.repeat(5) + '2+'.repeat(4), { at: inDays(days) })
    const there = { lessons: {}, practice: { bounds } }
    expect(skillDueAt(bounds) < inDays(0)).toBe(true)
    const here = merge({ lessons: {} }, structuredClone(there))
    answerDrill('bounds', { level: 2, seed: 99, scala: '3', topic: 'Bounds', right: true })(here)
    for (const { practice } of [merge(here, there), merge(there, here)]) {
      expect(masteryOf(practice.bounds)).toMatchObject({ level: 3, answered: 10 })
      expect(skillDueAt(practice.bounds) > inDays(0)).toBe(true)
    }
  })

  test('the teacher’s edition of today replaces the one from that clock', () => {
    const progress = { lessons: {} }
    takeAssignment({ id: 'a', title: 'Old', lessons: [], savedAt: inDays(days) })(progress)
    takeAssignment({ id: 'a', title: 'New', lessons: [], savedAt: inDays(0) })(progress)
    expect(progress.assignments.a.title).toBe('New')
  })
})

test('submissions keep their order through an import, though the clock was set back', () => {
  const ours = submit({ lessons: {} }, 'first')
  const theirs = submit({ lessons: {} }, 'theirs')
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(inDays(-365)) })
  submit(ours, 'second')
  vi.useRealTimers()
  expect(submitted(merge(ours, theirs)).filter((code) => code !== 'theirs')).toEqual([
    'first',
    'second',
  ])
})

test('a history that an earlier release merged with a later clock loses no new submission', () => {
  const progress = submit({ lessons: {} }, 'today')
  const ahead = numbered('theirs', 20).map((code) => ({ ...made(code), at: inDays(365) }))
  progress.lessons.boxes.attempts.push(...ahead)
  const listed = earlierVersions(submit(progress, 'next', 'last').lessons.boxes)
  expect(codesOf(listed)).toEqual(['last', 'next', 'today', ...codesOf(ahead).reverse()])
})

test('a repeated submission still counts for the teacher, and is listed once', () => {
  const progress = submit({ lessons: {} }, 'same', 'same')
  const lesson = keepDraft(place, 'same')(progress)
  expect(submitted(progress)).toEqual(['same', 'same'])
  expect(earlierVersions(lesson)).toMatchObject([{ code: 'same', passed: false }])
})

test('identical submissions push no different one out', () => {
  const different = numbered('try', 18)
  const repeats = Array.from({ length: 30 }, (_, n) => (n % 2 ? 'same' : 'alike\n'))
  const progress = submit({ lessons: {} }, ...different, ...repeats, 'alike')
  expect(submitted(progress)).toEqual([...different, 'same', 'alike'])
})

describe('two open copies that type in turns', () => {
  async function inTurns(change) {
    const file = profilePath(temporaryFolder())
    const copies = { a: await Profile.open(file, () => {}), b: await Profile.open(file, () => {}) }
    for (let length = 1; length <= 8; length++)
      for (const [key, profile] of Object.entries(copies)) {
        profile.update(change(key.repeat(length), key.repeat(length - 1)))
        await profile.save()
      }
    return JSON.parse(readFileSync(file, 'utf8'))
  }

  test('leave one draft each', async () => {
    const { lessons } = await inTurns((code, before) => saveDraft(place, code, before || null))
    const { drafts, otherDrafts } = lessons.boxes
    expect(codesOf([drafts['3'], ...otherDrafts])).toEqual(['bbbbbbbb', 'aaaaaaaa'])
  })

  test('leave one snippet each', async () => {
    const { snippets } = await inTurns((code, before) =>
      keepSnippet('s', { name: 'S', code, scala: '3' }, before),
    )
    expect(codesOf(Object.values(snippets)).sort()).toEqual(['aaaaaaaa', 'bbbbbbbb'])
  })

  test('do not take away a draft that was kept on purpose', () => {
    const progress = { lessons: {} }
    saveDraft(place, 'mine', null)(progress)
    saveDraft(place, 'other', null)(progress)
    keepDraft(place, 'mine')(progress)
    const { otherDrafts } = saveDraft(place, 'starter', 'mine')(progress)
    expect(codesOf(otherDrafts).sort()).toEqual(['mine', 'other'])
  })
})
