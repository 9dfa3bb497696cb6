import { existsSync } from 'node:fs'
import * as z from 'zod'
import { membershipPath } from '../../progress/folder'
import { firstExercise } from '../../shared/exercises'
import { saveDraft, seeHints, seeSolution, visit } from '../../shared/progress/changes'
import type { Change, InExercise } from '../../shared/progress/records'
import { Refusal } from '../../shared/refusal'
import { exercisePlace, place, type OperationGroup } from '../operation'
import type { Services } from '../services'

const inExercise = exercisePlace.omit({ scala: true })

export const progressOperations: OperationGroup<
  'startup' | 'saveDraft' | 'seeHints' | 'skipStep' | 'visit'
> = {
  startup: {
    input: z.object({}),
    async handle(_input, services) {
      const profile = await services.profile()
      await profile.refresh()
      // The command line may have installed or removed a pack.
      services.forgetPacks()
      const { learner, progress, notices } = profile
      const { course, typechecker, toolchain } = services
      const { homeNotice } = services.locations
      const compilers = typechecker
        .statuses()
        .map((status) => ({ ...status, version: toolchain.compilers[status.scala].version }))
      return {
        course: course.outline(),
        profile: {
          key: services.profileKey,
          name: learner?.name,
          isInClass: existsSync(membershipPath(services.locations.home, services.profileKey)),
        },
        progress,
        notices: [
          ...(homeNotice ? [{ message: homeNotice }] : []),
          ...notices,
          ...course.notices().map((message) => ({ message })),
        ],
        compilers,
      }
    },
  },

  saveDraft: {
    input: exercisePlace.extend({ code: z.string(), replaces: z.string().nullish() }),
    handle: (draft, services) =>
      updateLessonProgress(services, draft, saveDraft(draft, draft.code, draft.replaces)),
  },

  seeHints: {
    input: inExercise.extend({ count: z.int().min(0) }),
    handle: (seen, services) =>
      updateLessonProgress(services, seen, seeHints(seen.lesson, seen.count, seen.exercise)),
  },

  skipStep: {
    input: inExercise,
    handle: (step, services) => updateLessonProgress(services, step, seeSolution(step)),
  },

  visit: {
    input: place,
    async handle(visited, services) {
      await updateLessonProgress(services, visited, visit(visited))
      return null
    },
  },
}

export async function updateLessonProgress<Result>(
  services: Services,
  { lesson, exercise = firstExercise }: InExercise,
  change: Change<Result>,
): Promise<Result> {
  if (!services.course.has(lesson))
    throw new Refusal('not-found', `There is no lesson "${lesson}".`)
  const { furtherExercises = [] } = services.course.entry(lesson)
  if (![firstExercise, ...furtherExercises].includes(exercise))
    throw new Refusal('not-found', `The lesson "${lesson}" has no exercise "${exercise}".`)
  return (await services.profile()).update(change)
}
