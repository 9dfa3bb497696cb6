import * as z from 'zod'
import {
  assignmentFileName,
  makeAssignment,
  readChosenAssignment,
  writeAssignment,
} from '../../classroom/assignment'
import { removeAssignment, takeAssignment } from '../../progress/assignments'
import type { AssignmentOperations } from '../classroom-types'
import { scalaVersion, userFile, type OperationGroup } from '../operation'

/** Checks only the shape. `makeAssignment` reports other faults in clearer words. */
const draft = z.object({
  id: z.string().optional(),
  title: z.string(),
  note: z.string().optional(),
  due: z.string().optional(),
  lessons: z.array(z.object({ id: z.string(), title: z.string().optional() })),
})

export const scope = z.union([z.object({ chapter: z.string() }), z.object({ assignment: draft })])

export const assignmentOperations: OperationGroup<keyof AssignmentOperations> = {
  makeAssignment: {
    input: draft,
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
