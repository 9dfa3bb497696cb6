// What an import makes of two copies of one learner's work. docs/stored-data.md has it as a table.
import { createHash } from 'node:crypto'
import { projectDoneAt } from '../shared/progress/exercises'
import { scalaVersions } from '../typechecker/snippet'
import type {
  AssignmentRecord,
  Attempt,
  Draft,
  ExerciseProgress,
  DrillAnswer,
  KeptSnippet,
  LessonProgress,
  OtherDraft,
  PredictionRecord,
  Preferences,
  Progress,
  ReviewRecord,
} from '../shared/progress/records'
import { isOlderEdition } from './assignments'
import {
  byKey,
  earlierFirst,
  fields,
  history,
  laterFirst,
  optional,
  ours,
  type Rule,
} from './rules'

const oursIfSet = <Value>(a: Value, b: Value): Value => a ?? b

const reviews = history<ReviewRecord>(({ at, right }) => [at, right])
const drillAnswers = history<DrillAnswer>(({ at, seed, level, right }) => [at, seed, level, right])
const otherDrafts = history<OtherDraft>(({ scala, code }) => [scala, code])

const allAttempts = history<Attempt>(({ at, scala, code, passed }) => [at, scala, code, passed])

/** Clocks may order merged attempts wrongly, so they are marked and never dropped as the oldest. */
const attempts: Rule<Attempt[]> = (a, b) => {
  const all = allAttempts(a, b)
  if (a.length === 0 || all.length === a.length) return all
  return all.map((one) => ({ ...one, merged: true }))
}

const predictionFields = fields<PredictionRecord>({
  choice: ours,
  choiceId: ours,
  right: ours,
  at: ours,
  scala: ours,
  reviews: optional(reviews),
})

/** Keeps the earlier choice. The later one was a second try, so it becomes a review. */
const prediction: Rule<PredictionRecord> = (a, b) => {
  const [first, second] = earlierFirst(a, b, ({ choice, right, scala }) => [choice, right, scala])
  const merged = predictionFields(first, second)
  const { choice, right, at } = second
  if (at === first.at && choice === first.choice && right === first.right) return merged
  return { ...merged, reviews: reviews(merged.reviews ?? [], [{ choice, right, at }]) }
}

const rankDrafts = (a: Draft, b: Draft): [Draft, Draft] => laterFirst(a, b, ({ code }) => code)
const draftFields = fields<Draft>({ code: ours, at: ours })

const earliest = optional<string>((a, b) => (a <= b ? a : b))

const exerciseRules = {
  drafts: byKey<Draft>((a, b) => {
    const [later, earlier] = rankDrafts(a, b)
    return earlier.code === later.code ? draftFields(later, earlier) : later
  }),
  otherDrafts: optional(otherDrafts),
  hintsSeen: Math.max,
  attempts,
  solutionSeenAt: earliest,
  doneAt: earliest,
}

/** The later draft is the one in the editor, and the earlier is kept beside it. */
function keepingDrafts<Work extends ExerciseProgress>(rule: Rule<Work>): Rule<Work> {
  return (a, b) => {
    const merged = rule(a, b)
    const displaced = scalaVersions.flatMap((scala) => {
      const [one, other] = [a.drafts[scala], b.drafts[scala]]
      if (!one || !other || one.code === other.code) return []
      return [{ ...rankDrafts(one, other)[1], scala }]
    })
    if (displaced.length === 0) return merged
    return { ...merged, otherDrafts: otherDrafts(merged.otherDrafts ?? [], displaced) }
  }
}

const lessonFields = keepingDrafts(
  fields<LessonProgress>({
    ...exerciseRules,
    predictions: byKey(prediction),
    exercises: optional(byKey(keepingDrafts(fields<ExerciseProgress>(exerciseRules)))),
    steps: optional((a, b) => [...new Set([...a, ...b])]),
  }),
)

/** Each side may have passed some of a project's steps. */
const lesson: Rule<LessonProgress> = (a, b) => {
  const merged = lessonFields(a, b)
  const doneAt = merged.doneAt ?? projectDoneAt(merged)
  return doneAt ? { ...merged, doneAt } : merged
}

const snippetFields = fields<KeptSnippet>({
  name: ours,
  code: ours,
  scala: ours,
  options: ours,
  libraries: ours,
  given: ours,
  compare: ours,
  copyOf: ours,
  at: ours,
})

function workIn({ code, options = [], libraries = [], given = [] }: KeptSnippet): string {
  return JSON.stringify([code, options, libraries, given.map(({ name, text }) => [name, text])])
}

/** A displaced snippet and its new id, which is the same however often it is displaced. */
export function otherCopy(id: string, snippet: KeptSnippet): [string, KeptSnippet] {
  const hash = createHash('sha256').update(id).update(workIn(snippet)).digest('hex')
  return [hash.slice(0, 32), { ...snippet, name: `${snippet.name} (other copy)` }]
}

/** The later edit keeps the snippet's place, and the earlier becomes a snippet of its own. */
const snippets: Rule<Record<string, KeptSnippet>> = (a, b) => {
  const rank = (one: KeptSnippet, other: KeptSnippet): [KeptSnippet, KeptSnippet] =>
    laterFirst(one, other, (each) => [workIn(each), each.name, each.scala, each.compare])
  const merged = byKey<KeptSnippet>((one, other) => {
    const [later, earlier] = rank(one, other)
    return workIn(earlier) === workIn(later) ? snippetFields(later, earlier) : later
  })(a, b)
  const copies = Object.entries(a).flatMap(([id, one]) => {
    const other = Object.hasOwn(b, id) ? b[id] : undefined
    return other && workIn(one) !== workIn(other) ? [otherCopy(id, rank(one, other)[1])] : []
  })
  return { ...merged, ...Object.fromEntries(copies.filter(([id]) => !Object.hasOwn(merged, id))) }
}

const assignmentFields = fields<AssignmentRecord>({
  title: ours,
  note: ours,
  due: ours,
  lessons: ours,
  scala: ours,
  quiz: ours,
  savedAt: ours,
  removed: ours,
  at: ours,
})

const assignment: Rule<AssignmentRecord> = (a, b) => {
  const [later, earlier] = laterFirst(a, b, (each) => [each.savedAt, each.removed, each.title])
  if (!isOlderEdition(later, earlier)) return assignmentFields(later, earlier)
  // The teacher's latest edition stands, whichever file the learner opened last.
  const { removed: _earlier, ...edition } = assignmentFields(earlier, later)
  const { removed, at } = later
  return { ...edition, at, ...(removed !== undefined && { removed }) }
}

/** They suit this computer's screen, so an import only fills in those that are not set. */
const preferences = fields<Preferences>({
  scala: oursIfSet,
  chosenVersions: oursIfSet,
  theme: oursIfSet,
  textSize: oursIfSet,
  projector: oursIfSet,
  track: oursIfSet,
})

/** The result may share parts with its arguments. */
export const mergeProgress: Rule<Progress> = fields<Progress>({
  lessons: byKey(lesson),
  lastPlace: oursIfSet,
  preferences: optional(preferences),
  snippets: optional(snippets),
  assignments: optional(byKey(assignment)),
  practice: optional(byKey(drillAnswers)),
})
