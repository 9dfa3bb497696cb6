// Exports a profile from a store, and imports one into it.
import { isDeepStrictEqual } from 'node:util'
import type { Export } from './export'
import type { ProfileSummary } from './summaries'
import type { StoredProfile } from './format'
import { gainsBetween, type Gain } from './gains'
import {
  idsOf,
  isSameLearner,
  isSameName,
  ownNameOf,
  withoutNumber,
  type Identity,
} from './identity'
import { mergeProgress } from './merge'
import type { Progress } from '../shared/progress/records'
import { Refusal } from '../shared/refusal'
import type { ProfileStore } from './store'

export interface Imported {
  outcome: 'created' | 'merged' | 'unchanged'
  /** The profile that now holds the work. */
  key: string
  name: string
  gains: Gain[]
  /** What was done, as a sentence. */
  summary: string
}

/** Works when saving does not. `nameIfNone` is given to a profile that has no name yet. */
export async function exportProfile(
  store: ProfileStore,
  key: string,
  nameIfNone?: string,
): Promise<Export> {
  const profile = await store.latest(key)
  if (!profile.learner?.name && nameIfNone !== undefined) {
    profile.rename(store.checkName(nameIfNone, key))
    // Saves now, so that the stored profile has the same id as the export.
    await profile.save()
  }
  const { learner, progress } = profile
  if (!learner?.name)
    throw new Refusal('name-needed', 'The profile needs a name before it is exported.')
  const exportedAt = new Date().toISOString()
  const { ownName, ...identity } = learner
  return { learner: { ...identity, name: ownNameOf(learner.name, ownName) }, exportedAt, progress }
}

/** The profile of the same learner. Of several, the one with the same name, then the same id. */
export function profileOf(store: ProfileStore, theirs: Identity): ProfileSummary | undefined {
  const same = store.list().filter(({ learner }) => learner && isSameLearner(learner, theirs))
  return (
    same.find(({ learner }) => bearsName(learner, theirs.name)) ??
    same.find(({ learner }) => learner?.id === theirs.id) ??
    same[0]
  )
}

/** Under another name, the same id may be a renamed learner, or one who took a profile over. */
export function isSurelyOf(ours: Identity, theirs: Identity): boolean {
  return isSameLearner(ours, theirs) && bearsName(ours, theirs.name)
}

/** The number that an import gave a namesake does not count. */
function bearsName(learner: Identity | undefined, name: string | undefined): boolean {
  const unnumbered = (each?: string): string | undefined => each && withoutNumber(each)
  return isSameName(unnumbered(learner?.name), unnumbered(name))
}

export async function importAsNew(store: ProfileStore, file: Export): Promise<Imported> {
  const learner = { ...file.learner, ...store.freeName(file.learner.name) }
  const { name } = learner
  const key = await store.add(learner, file.progress)
  const gains = gainsBetween({ lessons: {} }, file.progress)
  return {
    outcome: 'created',
    key,
    name,
    gains,
    summary: `A new profile, “${name}”, holds the work.`,
  }
}

/** From then on, the file's learner and the profile's count as one. */
export async function importInto(
  store: ProfileStore,
  key: string,
  file: Export,
): Promise<Imported> {
  const profile = await store.latest(key)
  const known = profile.learner?.name
  const naming = known === undefined ? store.freeName(file.learner.name) : { name: known }
  const { name } = naming
  // Each merge clones the file's work, because later changes alter the profile in place.
  const merge = ({ format, learner, ...progress }: StoredProfile): Merged => ({
    ...mergeProgress(progress, structuredClone(file.progress)),
    learner: joined(learner, { ...file.learner, ...naming }),
  })
  const before = { ...profile.progress, learner: profile.learner }
  const after = merge({ ...before, format: 0 })
  if (isDeepStrictEqual(asStored(before), asStored(after))) {
    // An earlier import may have merged it in memory alone.
    await profile.saveOrFail()
    const summary = `“${name}” has all of this work already. Nothing has changed.`
    return { outcome: 'unchanged', key, name, gains: [], summary }
  }
  const gains = gainsBetween(before, after)
  profile.update((stored) => Object.assign(stored, merge(stored)))
  await profile.saveOrFail()
  const summary = `The work in the file is merged into the profile “${name}”.`
  return { outcome: 'merged', key, name, gains, summary }
}

type Merged = Progress & { learner: Identity }

function joined(ours: Identity | undefined, theirs: Identity): Identity {
  const { id } = ours ?? theirs
  const ids = new Set([...(ours ? idsOf(ours) : []), ...idsOf(theirs)])
  const aliases = [...ids].filter((each) => each !== id)
  return {
    ...theirs,
    ...ours,
    name: ours?.name ?? theirs.name,
    ...(aliases.length > 0 && { aliases }),
  }
}

/** Without the fields that are set to undefined. */
function asStored(value: object): unknown {
  return JSON.parse(JSON.stringify(value))
}
