import * as z from 'zod'
import { keepDraft } from '../../shared/progress/changes'
import { exportFileName, readChosenExport, writeExport, type Export } from '../../progress/export'
import { gainsBetween } from '../../progress/gains'
import type { ProfileStore } from '../../progress/store'
import {
  exportProfile,
  importAsNew,
  importInto,
  isSurelyOf,
  profileOf,
} from '../../progress/transfer'
import { exercisePlace, userFile, type Operation, type OperationGroup } from '../operation'
import type { Imported, ImportQuestion, ProfileOperations } from '../profile-types'
import { updateLessonProgress } from './progress'

const byKey = z.object({ key: z.string() })

export const profileOperations: OperationGroup<keyof ProfileOperations> = {
  profileAtLaunch: {
    input: z.object({ remembered: z.string().optional() }),
    handle: ({ remembered }, { profiles }) => profiles.keyAtLaunch(remembered) ?? null,
  },

  listProfiles: {
    input: z.object({}),
    handle: (_input, { profiles }) => ({
      profiles: profiles.list(),
      deleted: profiles.listDeleted(),
    }),
  },

  createProfile: {
    input: z.object({ name: z.string() }),
    handle: async ({ name }, { profiles }) => ({ key: await profiles.create(name) }),
  },

  renameProfile: {
    input: byKey.extend({ name: z.string() }),
    handle: ({ key, name }, { profiles }) => profiles.rename(key, name).then(() => null),
  },

  deleteProfile: onProfile('delete'),
  restoreProfile: onProfile('restore'),
  eraseProfile: onProfile('erase'),

  exportProfile: {
    input: byKey.extend({ name: z.string().optional() }),
    async handle({ key, name }, { profiles }) {
      const exported = await exportProfile(profiles, key, name)
      return { name: exportFileName(exported.learner), text: writeExport(exported) }
    },
  },

  importProfile: {
    input: z.object({ file: userFile, into: z.string().nullish() }),
    handle({ file, into }, { profiles }, { profile }) {
      const exported = readChosenExport(file)
      if (into === undefined) return importUnlessInDoubt(profiles, exported, profile)
      return into === null ? importAsNew(profiles, exported) : importInto(profiles, into, exported)
    },
  },

  keepDraft: {
    input: exercisePlace.extend({ code: z.string().optional() }),
    handle: (kept, services) => updateLessonProgress(services, kept, keepDraft(kept, kept.code)),
  },
}

function onProfile(
  action: 'delete' | 'restore' | 'erase',
): Pick<Operation<'deleteProfile'>, 'input' | 'handle'> {
  return {
    input: byKey,
    handle: ({ key }, { profiles }) => profiles[action](key).then(() => null),
  }
}

/** `current` is the calling page's profile. It is absent until a learner has been chosen. */
async function importUnlessInDoubt(
  store: ProfileStore,
  file: Export,
  current: string | undefined,
): Promise<Imported | ImportQuestion> {
  const { name } = file.learner
  const match = profileOf(store, file.learner)
  const key = match?.key ?? current
  if (key === undefined) return importAsNew(store, file)
  const { learner, progress } = await store.latest(key)
  const certain = learner
    ? isSurelyOf(learner, file.learner)
    : gainsBetween({ lessons: {} }, progress).length === 0
  if (certain) return importInto(store, key, file)
  return { outcome: 'undecided', name, candidate: { key, name: learner?.name } }
}
