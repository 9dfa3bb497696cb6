import * as z from 'zod'
import { makeAssignment } from '../../classroom/assignment'
import { summaryOf } from '../../classroom/live/class-file'
import type { TaughtClass } from '../../classroom/live/keys'
import type { Teaching } from '../../classroom/live/teaching'
import { readChosenBundle, writeBundle } from '../../classroom/packs/bundle'
import { readChosenText } from '../../files/text'
import type { ClassSummary, TeachingOperations } from '../class-types'
import { wholePath } from '../../files/whole-path'
import { userFile, type OperationGroup } from '../operation'
import type { Services } from '../services'
import { assignmentDraft } from './assignments'

const ofClass = z.object({ id: z.uuid() })

const summary = (taught: TaughtClass): ClassSummary => summaryOf(taught, taught.folder)

export const teachingOperations: OperationGroup<keyof TeachingOperations> = {
  taughtClasses: {
    input: z.object({}),
    async handle(_input, services) {
      const { classes, faults } = (await services.classes()).keys.list()
      return { classes: classes.map(summary), faults }
    },
  },

  startClass: {
    input: z.object({ folder: z.string(), title: z.string() }),
    handle: async ({ folder, title }, services) =>
      summary(await (await services.classes()).keys.start(wholePath(folder), title)),
  },

  openClass: {
    input: z.object({ folder: z.string(), key: userFile.optional() }),
    async handle({ folder, key }, services) {
      const { parseKeyFile } = await import('../../classroom/live/keys')
      const parsed = key && parseKeyFile(readChosenText(key), key.name)
      return summary(await (await services.classes()).keys.open(wholePath(folder), parsed))
    },
  },

  classKey: {
    input: ofClass,
    async handle({ id }, services) {
      const { keyFile } = await import('../../classroom/live/keys')
      return keyFile((await services.classes()).keys.get(id))
    },
  },

  classBoard: {
    input: ofClass,
    handle: async ({ id }, services) => (await teaching(services, id)).board(),
  },

  shareAssignment: {
    input: ofClass.extend({ assignment: assignmentDraft }),
    async handle({ id, assignment }, services) {
      const made = makeAssignment(services.course, assignment)
      await (await teaching(services, id)).shareAssignment(made)
      return made.id
    },
  },

  sharePack: {
    input: ofClass.extend({ file: userFile }),
    async handle({ id, file }, services) {
      const files = readChosenBundle(file)
      const { pack } = await services.packs.offer(files, file.name)
      await (await teaching(services, id)).sharePack(pack, writeBundle(files))
      return null
    },
  },

  withdrawFromClass: {
    input: ofClass.extend({ file: z.string() }),
    async handle({ id, file }, services) {
      await (await teaching(services, id)).withdraw(file)
      return null
    },
  },

  markHelped: {
    input: ofClass.extend({ request: z.uuid() }),
    async handle({ id, request }, services) {
      await (await teaching(services, id)).markHelped(request)
      return null
    },
  },

  predictionCounts: {
    input: ofClass.extend({ lesson: z.string(), prediction: z.string() }),
    handle: async ({ id, lesson, prediction }, services) =>
      (await teaching(services, id)).countChoices(lesson, prediction),
  },
}

async function teaching(services: Services, id: string): Promise<Teaching> {
  return (await services.classes()).teaching(id)
}
