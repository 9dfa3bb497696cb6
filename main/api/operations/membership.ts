import path from 'node:path'
import * as z from 'zod'
import type { ClassMember } from '../../classroom/live/member'
import { helpRequest, openExercise } from '../../classroom/live/status'
import { maxBundleBytes } from '../../classroom/packs/bundle'
import type { MemberOperations, Membership } from '../class-types'
import { wholePath } from '../../files/whole-path'
import type { OperationGroup } from '../operation'
import type { Services } from '../services'

export const memberOperations: OperationGroup<keyof MemberOperations> = {
  peekClass: {
    input: z.object({ folder: z.string() }),
    handle: async ({ folder }, services) => (await services.classes()).peek(wholePath(folder)),
  },

  joinClass: {
    input: z.object({ folder: z.string(), name: z.string().optional() }),
    async handle({ folder, name }, services) {
      const member = await (
        await services.classes()
      ).join(services.profileKey, wholePath(folder), name)
      await member.sync()
      return stateOf(member, services)
    },
  },

  syncClass: {
    input: z.object({ exercise: openExercise.optional() }),
    async handle({ exercise }, services) {
      const member = await (await services.classes()).member(services.profileKey)
      await member?.sync({ exercise })
      return member ? stateOf(member, services) : null
    },
  },

  askForHelp: {
    input: z.object({ request: helpRequest.omit({ id: true }).optional() }),
    async handle({ request }, services) {
      await (await joined(services)).askForHelp(request)
      return null
    },
  },

  classPack: {
    input: z.object({ file: z.string() }),
    async handle({ file }, services) {
      const bytes = await (await joined(services)).readPack(file, maxBundleBytes)
      return { name: path.basename(file), base64: bytes.toString('base64') }
    },
  },

  leaveClass: {
    input: z.object({}),
    async handle(_input, services) {
      const { fault } = (await (await services.classes()).leave(services.profileKey)).state
      return { fault }
    },
  },
}

async function joined(services: Services): Promise<ClassMember> {
  return (await services.classes()).joined(services.profileKey)
}

function stateOf({ state }: ClassMember, { packs }: Services): Membership {
  return {
    ...state,
    packs: state.packs.filter(({ id, version }) => packs.versionOf(id) !== version),
  }
}
