import * as z from 'zod'
import { bundleName, readChosenBundle, writeBundle } from '../../classroom/packs/bundle'
import { filesOfChosen } from '../../classroom/packs/files'
import { provePack } from '../../classroom/packs/proving'
import { idFrom, scaffold, zipped } from '../../classroom/packs/scaffold'
import { longestTitle } from '../../shared/limits'
import { userFile, type OperationGroup } from '../operation'
import type { PackOperations } from '../pack-types'
import type { UserFile } from '../types'

export const packOperations: OperationGroup<keyof PackOperations> = {
  packs: {
    input: z.object({}),
    handle: (_input, { packs }) => packs.list(),
  },

  offerPack: {
    input: z.object({ file: userFile }),
    handle: ({ file }, { packs }) => packs.offer(readChosenBundle(file), file.name),
  },

  installPack: {
    input: z.object({ file: userFile }),
    async handle({ file }, { packs }) {
      const files = readChosenBundle(file)
      const { pack } = await packs.offer(files, file.name)
      packs.install(files, pack)
      return pack
    },
  },

  removePack: {
    input: z.object({ id: z.string() }),
    handle: ({ id }, { packs }) => packs.remove(id),
  },

  newPack: {
    input: z.object({ id: z.string().optional(), title: z.string().max(longestTitle) }),
    handle: ({ title, id = idFrom(title) }, { locations }) =>
      toUserFile(`${id}.zip`, zipped(scaffold(id, title, locations.docs))),
  },

  provePack: {
    input: z.object({ folder: z.array(userFile) }),
    async handle({ folder }, { typechecker, builtInCourse: course }, { signal, onOutput }) {
      const files = filesOfChosen(folder)
      const onLesson = ({ id }: { id: string }): void => onOutput?.(id)
      const proof = await provePack(files, { typechecker, course, signal, onLesson })
      if (!proof.passed || !proof.pack) return proof
      return {
        ...proof,
        bundle: toUserFile(bundleName(proof.pack), Buffer.from(writeBundle(files))),
      }
    },
  },
}

function toUserFile(name: string, bytes: Uint8Array): UserFile {
  return { name, base64: Buffer.from(bytes).toString('base64') }
}
