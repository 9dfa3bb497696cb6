import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { writeExport } from '../../main/progress/export'

/** Written by the first release, through its own operations. It must open whole for ever. */
export const firstRelease = readFileSync(new URL('first-release.json', import.meta.url), 'utf8')

export const day = (n: number) => new Date(Date.UTC(2026, 0, n)).toISOString()

export const lessonWith = (fields = {}) => ({
  drafts: {},
  predictions: {},
  hintsSeen: 0,
  attempts: [],
  ...fields,
})

export const drafted = (code: string, at = day(1), lesson = 'boxes') => ({
  lessons: { [lesson]: lessonWith({ drafts: { '3': { code, at } } }) },
})

/** Answers from a text such as `1+ 1- 2+`: each is a level, and whether it was right. */
export const drilled = (results: string, fields = {}) =>
  (results.match(/\d[+-]/g) ?? []).map(([level, sign], seed) => ({
    ...{ level: Number(level), seed, scala: '3', topic: 'Functions', right: sign === '+' },
    ...{ at: day(1), ...fields },
  }))

export const exportOf = (learner, progress = { lessons: {} }) =>
  writeExport({ learner, exportedAt: day(9), progress })

// Few values of each kind, so that two random profiles clash often.
const at = fc.integer({ min: 1, max: 4 }).map(day)
const code = fc.constantFrom('', 'val a = 1', 'val é = "😀"\r\n', '\0')
const scala = fc.constantFrom('2.12', '2.13', '3')
const text = fc.constantFrom('a', 'b')
const some = (required, optional = {}) =>
  fc.record(
    { ...required, ...optional, later: fc.dictionary(text, fc.array(text, { maxLength: 2 })) },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  )
const keyed = (value, key = fc.constantFrom('one', 'two', 'constructor')) =>
  fc.dictionary(key, value, { noNullPrototype: true })
const list = (item, identify, maxLength = 3) =>
  fc.uniqueArray(item, { maxLength, size: 'max', selector: (each) => identify(each).join() })

const lesson = some(
  {
    drafts: keyed(some({ code, at }), scala),
    predictions: keyed(
      some(
        { choice: text, right: fc.boolean(), at },
        { scala, reviews: list(some({ right: fc.boolean(), at }), (r) => [r.at, r.right]) },
      ),
    ),
    hintsSeen: fc.nat(3),
    attempts: list(
      some({ scala, code, passed: fc.boolean(), failed: fc.array(text), at }),
      (a) => [a.scala, a.code, a.passed, a.at],
      4,
    ),
  },
  { doneAt: at, otherDrafts: list(some({ scala, code, at }), (d) => [d.scala, d.code]) },
)

const drillAnswer = some(
  { level: fc.constantFrom(1, 2), seed: fc.nat(1), scala, topic: text, right: fc.boolean(), at },
  { lesson: text, daily: fc.boolean() },
)

/** Any progress, with a field `later` from a later release here and there. */
export const anyProgress = some(
  { lessons: keyed(lesson) },
  {
    lastPlace: some({ lesson: text, scala }),
    preferences: some({}, { theme: fc.constantFrom('light', 'dark'), projector: fc.boolean() }),
    snippets: keyed(some({ name: text, code, scala, at }, { options: fc.array(text) })),
    practice: keyed(list(drillAnswer, (a) => [a.at, a.seed, a.level, a.right], 5)),
    assignments: keyed(
      some({ title: text, lessons: fc.array(some({ id: text })), at }, { removed: fc.boolean() }),
    ),
  },
)
