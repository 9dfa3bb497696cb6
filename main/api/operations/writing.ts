import * as z from 'zod'
import { bundleName, writeBundle } from '../../classroom/packs/bundle'
import { PackDrafts, writtenLesson, writtenPack } from '../../classroom/writing/drafts'
import { packId } from '../../course/reading/pack'
import type { OperationGroup } from '../operation'
import type { WritingOperations } from '../writing-types'

export const writingOperations: OperationGroup<keyof WritingOperations> = {
  writtenPacks: {
    input: z.object({}),
    handle: (_input, { locations }) => new PackDrafts(locations.home).list(),
  },

  saveWrittenPack: {
    input: writtenPack,
    async handle(pack, { locations }) {
      await new PackDrafts(locations.home).save(pack)
      return null
    },
  },

  dropWrittenPack: {
    input: z.object({ id: packId }),
    async handle({ id }, { locations }) {
      await new PackDrafts(locations.home).remove(id)
      return null
    },
  },

  proveWrittenLesson: {
    input: writtenLesson,
    async handle(lesson, { typechecker, builtInCourse: course }, { signal }) {
      const { proveWritten } = await import('../../classroom/writing')
      const { problems, answers } = await proveWritten(lesson, { typechecker, course, signal })
      return { problems, answers }
    },
  },

  bundleWrittenPack: {
    input: writtenPack,
    async handle(pack, { typechecker, builtInCourse: course }, { signal }) {
      const { filesOfWritten } = await import('../../classroom/writing')
      const text = writeBundle(await filesOfWritten(pack, { typechecker, course, signal }))
      const name = bundleName({ ...pack, version: String(pack.version) })
      return { name, base64: Buffer.from(text).toString('base64') }
    },
  },
}
