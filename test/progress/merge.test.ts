import fc from 'fast-check'
import { expect, test } from 'vitest'
import { attempt } from '../../main/shared/progress/changes'
import { readProgress } from '../../main/progress/format'
import { gainsBetween } from '../../main/progress/gains'
import { mergeProgress as merge } from '../../main/progress/merge'
import { dropSnippet } from '../../main/progress/snippets'
import { anyProgress, day, drafted, lessonWith } from './samples'

const holds = (property) =>
  fc.assert(fc.property(anyProgress, anyProgress, property), { seed: 9, numRuns: 100 })

/** Each thing that a learner made, wherever in the profile the app shows it. */
function workIn({ lessons, snippets = {}, assignments = {}, practice = {} }) {
  const work: unknown[] = Object.keys(assignments).map((id) => ['assignment', id])
  for (const { code, options = [] } of Object.values(snippets)) work.push(['code', code, options])
  for (const [skill, answers] of Object.entries(practice))
    for (const { at, seed, level, right } of answers)
      work.push(['drill', skill, at, seed, level, right])
  for (const [id, lesson] of Object.entries(lessons)) {
    const drafts = Object.entries(lesson.drafts).map(([scala, draft]) => ({ ...draft, scala }))
    for (const { scala, code } of [...drafts, ...(lesson.otherDrafts ?? [])])
      work.push(['draft', id, scala, code])
    for (const { scala, code, passed, at } of lesson.attempts)
      work.push(['attempt', id, scala, code, passed, at])
    for (const [name, first] of Object.entries(lesson.predictions))
      for (const { at, right } of [first, ...(first.reviews ?? [])])
        work.push(['answer', id, name, at, right])
    for (let hint = 1; hint <= lesson.hintsSeen; hint++) work.push(['hint', id, hint])
    if (lesson.doneAt) work.push(['done', id])
  }
  return new Set(work.map((each) => JSON.stringify(each)))
}

test('a merge holds the work of both sides, and no other', () =>
  holds((a, b) => {
    expect(workIn(merge(a, b))).toEqual(new Set([...workIn(a), ...workIn(b)]))
  }))

test('merging either side again changes nothing', () =>
  holds((a, b) => {
    const merged = merge(a, b)
    expect(merge(merged, b)).toEqual(merged)
    expect(merge(merged, a)).toEqual(merged)
    expect(merge(a, a)).toEqual(a)
  }))

test('two computers that swap files show the same drafts and snippets', () =>
  holds((a, b) => {
    const shown = ({ lessons, snippets = {} }) => [
      Object.entries(snippets).map(([id, { code }]) => `${id} ${code}`),
      Object.entries(lessons).flatMap(([id, { drafts }]) =>
        Object.entries(drafts).map(([scala, { code }]) => `${id} ${scala} ${code}`),
      ),
    ]
    expect(shown(merge(a, b)).flat().sort()).toEqual(shown(merge(b, a)).flat().sort())
  }))

test('three computers count each answer to a drill once, in whatever order they merge', () => {
  const counted = ({ practice = {} }) =>
    Object.entries(practice)
      .flatMap(([skill, answers]) =>
        answers.map(({ at, seed, level, right }) => [skill, at, seed, level, right].join()),
      )
      .sort()
  const law = fc.property(anyProgress, anyProgress, anyProgress, (a, b, c) => {
    const all = [...new Set([a, b, c].flatMap(counted))].sort()
    expect(counted(merge(merge(a, b), c))).toEqual(all)
    expect(counted(merge(c, merge(b, a)))).toEqual(all)
    expect(counted(merge(merge(a, c), merge(b, c)))).toEqual(all)
  })
  fc.assert(law, { seed: 9, numRuns: 60 })
})

test('a merge is a valid profile, and leaves its sides as they were', () =>
  holds((a, b) => {
    const before = JSON.stringify([a, b])
    const merged = JSON.stringify(merge(a, b))
    expect(JSON.stringify(JSON.parse(merged))).toBe(merged)
    expect(workIn(readProgress(1, JSON.parse(merged)))).toEqual(workIn(JSON.parse(merged)))
    expect(JSON.stringify([a, b])).toBe(before)
  }))

test('the later draft is in the editor, and the learner is told of the other', () => {
  const [here, there] = [drafted('old', day(1)), drafted('new', day(2))]
  const merged = merge(here, there)
  expect(merged.lessons.boxes).toMatchObject({
    drafts: { '3': { code: 'new' } },
    otherDrafts: [{ scala: '3', code: 'old', at: day(1) }],
  })
  expect(gainsBetween(here, merged).map(({ kind }) => kind)).toEqual(['drafts', 'otherDrafts'])
})

test('a snippet that was edited on both sides becomes two', () => {
  const side = (code, at) => ({ lessons: {}, snippets: { s: { name: 'S', code, scala: '3', at } } })
  const { s, ...others } = merge(side('new', day(2)), side('old', day(1))).snippets
  expect([s.name, s.code]).toEqual(['S', 'new'])
  expect(Object.values(others)).toMatchObject([{ name: 'S (other copy)', code: 'old' }])
})

test('the first prediction stands, and the second counts as a review', () => {
  const side = (made) => ({ lessons: { boxes: lessonWith({ predictions: { p: made } }) } })
  const wrong = { choice: 'Compiles', right: false, at: day(1) }
  const right = { choice: 'Does not compile', right: true, at: day(2) }
  expect(merge(side(right), side(wrong))).toEqual(side({ ...wrong, reviews: [right] }))
})

test('attempts past the usual 20 are kept, in the order of their times', () => {
  const made = { scala: '3', code: '', passed: false, failed: [] }
  const side = (first: number) => {
    const attempts = Array.from({ length: 20 }, (_, n) => ({ ...made, at: day(first + 2 * n) }))
    return { lessons: { boxes: lessonWith({ attempts }) } }
  }
  const { attempts } = attempt('boxes', made)(merge(side(1), side(2)))
  const days = Array.from({ length: 40 }, (_, n) => day(n + 1))
  expect(attempts.slice(0, -1).map(({ at }) => at)).toEqual(days)
})

test('fields of a later release are kept from both sides', () => {
  const side = (name: string) => ({
    lessons: { boxes: lessonWith({ notes: [name], [name]: true }) },
    badges: { [name]: 1, shared: name },
  })
  expect(merge(side('here'), side('there'))).toEqual({
    lessons: { boxes: lessonWith({ notes: ['here', 'there'], here: true, there: true }) },
    badges: { here: 1, there: 1, shared: 'here' },
  })
})

test('the last pass outlasts any number of later failures', () => {
  const progress = { lessons: {} }
  for (let number = 0; number < 25; number++)
    attempt('boxes', { scala: '3', code: `${number}`, passed: number < 2, failed: [] })(progress)
  const codes = progress.lessons.boxes.attempts.map(({ code }) => code)
  expect([codes.length, ...codes.slice(0, 2)]).toEqual([20, '1', '6'])
})

test("the teacher's later edition stands, though an older file was opened after it", () => {
  const opened = (title, saved, at) => ({
    lessons: {},
    assignments: { week: { title, lessons: [], savedAt: day(saved), at: day(at) } },
  })
  const [newer, older] = [opened('New', 2, 3), opened('Old', 1, 4)]
  expect([merge(newer, older), merge(older, newer)]).toEqual(Array(2).fill(opened('New', 2, 4)))
})

test('deleting a snippet spares code that was typed into it elsewhere', () => {
  const progress = { lessons: {}, snippets: { s: { name: 'S', code: 'new', at: day(1) } } }
  dropSnippet('s', 'as the page knew it')(progress)
  expect(Object.values(progress.snippets)).toMatchObject([{ name: 'S (other copy)', code: 'new' }])
})
