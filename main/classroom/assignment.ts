// The assignment file. docs/formats.md describes it.
import { randomUUID } from 'node:crypto'
import * as z from 'zod'
import type { Course } from '../course'
import { describeTooLong, formatJson, parseKindOfJson } from '../files/json'
import { named, readChosenText, readText } from '../files/text'
import { longestAssignmentNote, longestTitle } from '../shared/limits'
import type { Assignment } from '../shared/progress/records'
import { mostQuizQuestions } from '../shared/quiz'
import { drillLevels, skillIds } from '../shared/skills'
import { scalaVersions } from '../typechecker/snippet'
import { Refusal } from '../shared/refusal'
import { fileName } from './words'

/** What a teacher chooses. With an `id`, it changes that assignment. */
export interface AssignmentDraft extends Omit<Assignment, 'id' | 'savedAt'> {
  id?: string
}

const kind = 'typetutor-assignment'
const format = 1

const text = (most: number): z.ZodString =>
  z.string('must be text').trim().max(most, describeTooLong(most))
const lesson = z.object(
  { id: text(200).min(1, 'must not be empty'), title: text(1000).optional() },
  'must be an object with an id',
)
const questionsRule = `must be a whole number from 1 to ${mostQuizQuestions}`
const fields = z.object({
  id: z
    .string('must be text')
    .max(100, describeTooLong(100))
    .regex(/^[a-z\d][\w-]*$/i, 'must be letters, digits, hyphens and underscores'),
  title: text(longestTitle).min(1, 'must not be empty'),
  note: text(longestAssignmentNote).optional(),
  due: z.iso.date('must be a day, written as 2026-03-31').optional(),
  lessons: z
    .array(z.unknown(), 'must be a list')
    .max(2000, 'are too many (the limit is 2000)')
    .pipe(z.array(lesson)),
  scala: z.enum(scalaVersions, 'must be "2.12", "2.13" or "3"').optional(),
  quiz: z
    .object(
      {
        skills: z
          .array(z.enum(skillIds, 'must be a skill that this release has'), 'must be a list')
          .min(1, 'must not be empty'),
        level: z.literal(drillLevels, 'must be 1, 2 or 3'),
        questions: z.int(questionsRule).min(1, questionsRule).max(mostQuizQuestions, questionsRule),
      },
      'must be an object',
    )
    .optional(),
  savedAt: z.iso.datetime({ offset: true, error: 'must be a time in ISO 8601' }).optional(),
})

/** A lesson that the course lacks keeps the title that it came with. */
export function makeAssignment(course: Course, draft: AssignmentDraft): Assignment {
  // Reading allows any year, since an earlier release saved such files.
  const year = Number(/^(\d{4})-/.exec(draft.due ?? '')?.[1])
  if (year < 1000)
    throw new Refusal(
      'bad-input',
      `The due date is in the year ${year}. Write all four digits of the year.`,
    )
  return checkFields('The', '.', {
    ...draft,
    id: draft.id ?? randomUUID(),
    note: draft.note?.trim() || undefined,
    due: draft.due || undefined,
    lessons: draft.lessons.map(({ id, title }) => ({
      id,
      title: course.has(id) ? course.entry(id).title : title,
    })),
    savedAt: new Date().toISOString(),
  })
}

/** The file's text. */
export function writeAssignment(assignment: Assignment): string {
  return formatJson({ kind, format, ...assignment })
}

export function assignmentFileName({ title }: Assignment): string {
  return fileName('assignment', title, '.json')
}

/** Throws an error that names the file and the cause. */
export function readAssignment(file: string): Assignment {
  const contents = readText(file)
  return named(file, () => parseAssignment(contents))
}

/** As `readAssignment`, for a file that was chosen in a page. */
export function readChosenAssignment(file: { name: string; base64: string }): Assignment {
  const contents = readChosenText(file)
  return named(file.name, () => parseAssignment(contents))
}

/** Its errors are clauses, such as "it is not JSON". */
export function parseAssignment(contents: string): Assignment {
  return checkFields('its', '', parseKindOfJson(contents, { kind, format }, 'an assignment'))
}

/** A lesson that is listed twice keeps its first place. */
function checkFields(opening: string, ending: string, value: unknown): Assignment {
  const { data, error } = fields.safeParse(value)
  if (error) {
    const { path = [], message = '', code } = error.issues[0] ?? {}
    const field = path.join('.').replace(/^due$/, 'due date')
    throw new Refusal(
      code === 'too_big' ? 'too-long' : 'bad-input',
      `${opening} ${field} ${message}${ending}`,
    )
  }
  if (data.lessons.length === 0 && !data.quiz)
    throw new Refusal('bad-input', `${opening} lessons must not be empty${ending}`)
  const seen = new Set<string>()
  return { ...data, lessons: data.lessons.filter(({ id }) => !seen.has(id) && seen.add(id)) }
}
