import * as z from 'zod'
import { checkShape, formatJson, parseJson } from '../files/json'
import { scalaVersions } from '../typechecker/snippet'
import { identity, type Identity } from './identity'
import type { Progress } from '../shared/progress/records'
import { mostQuizQuestions } from '../shared/quiz'
import { drillLevels, skillIds } from '../shared/skills'
import { Refusal } from '../shared/refusal'

/** Raise it, and add a migration, only for a change that an older release would misread. */
export const profileFormat = 1

export type StoredProfile = Progress & { format: number; learner?: Identity }

/** The function at index `n` turns format `n + 1` into the next. */
const migrations: ((older: unknown) => unknown)[] = []

// Loose objects carry a later release's added fields through a save by this one.
const scala = z.enum(scalaVersions)
// Times are compared as text, and a tool that rewrites JSON may give them an offset.
const at = z.string().overwrite((time) => {
  const instant = /^\d{4}-.*\d[+-]\d\d:?\d\d$/.test(time) ? Date.parse(time) : NaN
  return Number.isNaN(instant) ? time : new Date(instant).toISOString()
})
const prediction = z.looseObject({
  choice: z.string(),
  choiceId: z.string().optional(),
  right: z.boolean(),
  at,
  scala: scala.optional(),
  reviews: z
    .array(z.looseObject({ choice: z.string().optional(), right: z.boolean(), at }))
    .optional(),
})
const exerciseProgress = z.looseObject({
  drafts: z.partialRecord(scala, z.looseObject({ code: z.string(), at })),
  otherDrafts: z
    .array(z.looseObject({ scala, code: z.string(), at, overwritten: z.boolean().optional() }))
    .optional(),
  hintsSeen: z.int().min(0),
  attempts: z.array(
    z.looseObject({
      scala,
      code: z.string(),
      passed: z.boolean(),
      failed: z.array(z.string()),
      failedIds: z.array(z.string()).optional(),
      at,
      merged: z.boolean().optional(),
    }),
  ),
  solutionSeenAt: at.optional(),
  doneAt: at.optional(),
})
const lessonProgress = exerciseProgress.extend({
  predictions: z.record(z.string(), prediction),
  exercises: z.record(z.string(), exerciseProgress).optional(),
  steps: z.array(z.string()).optional(),
})
export const preferences = z.looseObject({
  scala: z.enum(['2.13', '3', 'lesson']).optional(),
  chosenVersions: z
    .looseObject({ last: scala.optional(), byLesson: z.record(z.string(), scala).optional() })
    .optional(),
  theme: z.enum(['system', 'light', 'dark', 'high-contrast']).optional(),
  textSize: z.int().min(50).max(300).optional(),
  projector: z.boolean().optional(),
  track: z.string().optional(),
})
export const keptSnippet = z.looseObject({
  name: z.string(),
  code: z.string(),
  scala,
  options: z.array(z.string()).optional(),
  libraries: z.array(z.string()).optional(),
  given: z.array(z.looseObject({ name: z.string(), text: z.string() })).optional(),
  compare: z.boolean().optional(),
  copyOf: z.string().optional(),
  at,
})
const assignmentRecord = z.looseObject({
  title: z.string(),
  note: z.string().optional(),
  due: z.string().optional(),
  lessons: z.array(z.looseObject({ id: z.string(), title: z.string().optional() })),
  scala: scala.optional(),
  quiz: z
    .looseObject({
      skills: z.array(z.enum(skillIds)),
      level: z.literal(drillLevels),
      questions: z.int().min(1).max(mostQuizQuestions),
    })
    .optional(),
  savedAt: at.optional(),
  removed: z.boolean().optional(),
  at,
})
const drillAnswer = z.looseObject({
  level: z.int().min(1),
  seed: z.int().min(0),
  scala,
  topic: z.string(),
  lesson: z.string().optional(),
  right: z.boolean(),
  daily: z.boolean().optional(),
  quiz: z.looseObject({ assignment: z.string(), question: z.int().min(0) }).optional(),
  at,
})
const progress: z.ZodType<Progress> = z.looseObject({
  lessons: z.record(z.string(), lessonProgress),
  lastPlace: z.looseObject({ lesson: z.string(), scala }).optional(),
  preferences: preferences.optional(),
  assignments: z.record(z.string(), assignmentRecord).optional(),
  snippets: z.record(z.string(), keptSnippet).optional(),
  practice: z.record(z.string(), z.array(drillAnswer)).optional(),
})
const versioned = z.object({ format: z.int().min(1) })
const owned = z.object({ learner: identity.optional() })

export function emptyProfile(): StoredProfile {
  return { format: profileFormat, lessons: {} }
}

/** The learner comes first, for `parseLearner`. */
export function printProfile({ format, learner, ...rest }: StoredProfile): string {
  return formatJson({ format, learner, ...rest })
}

/** Reads the learner from the start of a profile's text, even if the rest is damaged or missing. */
export function parseLearner(start: string): Identity | undefined {
  const head = /^\{\n {2}"format": \d+,\n {2}"learner": \{\n.*?\n {2}\}/s.exec(start)?.[0]
  try {
    return head === undefined ? undefined : owned.parse(JSON.parse(`${head}}`)).learner
  } catch {
    return undefined
  }
}

/** Refuses a later release's file as `newer-format`. */
export function parseProfile(text: string): StoredProfile {
  const stored = parseJson(text)
  const { format } = checkShape(versioned, stored)
  return { ...readProgress(format, stored), ...checkShape(owned, stored), format: profileFormat }
}

/** Checks progress that was written in the given format, and brings it up to date. */
export function readProgress(format: number, stored: unknown): Progress {
  if (format > profileFormat)
    throw new Refusal('newer-format', `it is from a newer release of the tutor (format ${format})`)
  const current = migrations.slice(format - 1).reduce((data, step) => step(data), stored)
  return checkShape(progress, current)
}
