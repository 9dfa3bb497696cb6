import * as z from 'zod'
import { saveDraft, seeHints, visit } from '../../shared/progress/changes'
import type { Change } from '../../shared/progress/records'
import { Refusal } from '../../shared/refusal'
import { place, type OperationGroup } from '../operation'
import type { Services } from '../services'

export const progressOperations: OperationGroup<'startup' | 'saveDraft' | 'seeHints' | 'visit'> = {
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
        profile: { key: services.profileKey, name: learner?.name },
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
    input: place.extend({ code: z.string(), replaces: z.string().nullish() }),
    handle: (draft, services) =>
      record(services, draft.lesson, saveDraft(draft, draft.code, draft.replaces)),
  },

  seeHints: {
    input: z.object({ lesson: z.string(), count: z.int().min(0) }),
    handle: ({ lesson, count }, services) => record(services, lesson, seeHints(lesson, count)),
  },

  visit: {
    input: place,
    async handle(visited, services) {
      await record(services, visited.lesson, visit(visited))
      return null
    },
  },
}

export async function record<Result>(
  services: Services,
  lesson: string,
  change: Change<Result>,
): Promise<Result> {
  if (!services.course.has(lesson))
    throw new Refusal('not-found', `There is no lesson "${lesson}".`)
  return (await services.profile()).update(change)
}
