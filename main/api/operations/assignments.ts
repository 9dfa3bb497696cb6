import * as z from 'zod'
import {
  assignmentFileName,
  makeAssignment,
  readChosenAssignment,
  writeAssignment,
} from '../../classroom/assignment'
import { removeAssignment, takeAssignment } from '../../progress/assignments'
import { newIdentity } from '../../progress/identity'
import { mostQuizQuestions, mostQuizSheets } from '../../shared/quiz'
import { drillLevels, skillIds } from '../../shared/skills'
import type { AssignmentOperations } from '../classroom-types'
import { scalaVersion, userFile, type OperationGroup } from '../operation'

/** Checks only the shape. `makeAssignment` reports other faults in clearer words. */
export const assignmentDraft = z.object({
  id: z.string().optional(),
  title: z.string(),
  note: z.string().optional(),
  due: z.string().optional(),
  lessons: z.array(z.object({ id: z.string(), title: z.string().optional() })),
  scala: scalaVersion.optional(),
  quiz: z
    .object({
      skills: z.array(z.enum(skillIds)),
      level: z.literal(drillLevels),
      questions: z.int().min(1).max(mostQuizQuestions),
    })
    .optional(),
})

export const scope = z.union([
  z.object({ chapter: z.string() }),
  z.object({ assignment: assignmentDraft }),
])

export const assignmentOperations: OperationGroup<keyof AssignmentOperations> = {
  makeAssignment: {
    input: assignmentDraft,
    handle(chosen, { course }) {
      const made = makeAssignment(course, chosen)
      return { id: made.id, name: assignmentFileName(made), text: writeAssignment(made) }
    },
  },

  readAssignment: {
    input: z.object({ file: userFile }),
    handle: ({ file }) => readChosenAssignment(file),
  },

  takeAssignment: {
    input: z.object({ file: userFile }),
    handle: async ({ file }, services) =>
      (await services.profile()).update(takeAssignment(readChosenAssignment(file))),
  },

  removeAssignment: {
    input: z.object({ id: z.string() }),
    async handle({ id }, services) {
      const profile = await services.profile()
      profile.update(removeAssignment(id))
      return null
    },
  },

  quizDrill: {
    input: z.object({ assignment: z.string(), question: z.int().min(0) }),
    async handle({ assignment: id, question }, services, { signal }) {
      const profile = await services.profile()
      const record = profile.progress.assignments?.[id]
      // A profile without a name has no id yet, and its drills must be its own.
      const fresh = newIdentity()
      const { id: owner } =
        profile.learner ?? profile.update((stored) => (stored.learner ??= fresh))
      const { quizDrill } = await import('../../practice/quiz')
      return quizDrill(
        services.typechecker,
        { assignment: { ...record, id }, owner, question },
        { signal },
      )
    },
  },

  quizSheets: {
    input: z.object({
      assignment: assignmentDraft,
      sheets: z.int().min(1).max(mostQuizSheets),
      answers: z.boolean().optional(),
    }),
    async handle(request, { typechecker }, { signal, onOutput }) {
      const { makeQuizSheets } = await import('../../classroom/handout/quiz')
      return makeQuizSheets(typechecker, request, { signal, onProgress: onOutput })
    },
  },

  handout: {
    input: z.object({
      scope,
      answers: z.boolean().optional(),
      questionsOnly: z.boolean().optional(),
      scala: scalaVersion.optional(),
    }),
    async handle(request, { typechecker, course }, { signal, onOutput }) {
      const { makeHandout } = await import('../../classroom/handout')
      return makeHandout(typechecker, course, request, { signal, onProgress: onOutput })
    },
  },
}
