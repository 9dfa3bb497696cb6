import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, readFile, rm } from 'node:fs/promises'
import path from 'node:path'
import { writeDurably } from '../files/durable'
import { renameFirmly } from '../files/retry.mjs'
import { describeFileError, fileRefusal } from '../files/errors'
import { withLock } from '../files/lock'
import { decodeText } from '../files/text'
import type { Notice } from '../shared/notice'
import {
  deletedFolder,
  deletedPath,
  firstKey,
  keysIn,
  membershipPath,
  profilePath,
  profilesFolder,
} from './folder'
import { emptyProfile, parseProfile, printProfile } from './format'
import { cleanName, freeName, isSameName, newIdentity, ownNameOf, type Identity } from './identity'
import { Profile } from './profile'
import type { Progress } from '../shared/progress/records'
import { Refusal } from '../shared/refusal'
import { summariesIn, type ProfileSummary } from './summaries'

/** It is meant only for the pages that have this profile open. */
export type ProfileEvent = { profile: string } & (
  ({ kind: 'notice' } & Notice) | { kind: 'renamed'; name: string | undefined }
)

/** The profiles of one data folder. None is the current one: each page names its own. */
export class ProfileStore {
  private readonly folder: string
  private readonly opened = new Map<string, Promise<Profile>>()
  /** The opened profiles whose files have been read. */
  private readonly ready = new Map<string, Profile>()

  constructor(
    private readonly home: string,
    private readonly emit: (event: ProfileEvent) => void = () => {},
  ) {
    this.folder = profilesFolder(home)
  }

  /** The profile that a page opens in, unless the learner has to be asked. It reads no file. */
  keyAtLaunch(remembered?: string): string | undefined {
    const keys = keysIn(this.folder)
    if (keys.length === 0 && keysIn(deletedFolder(this.folder)).length === 0) return firstKey
    if (remembered !== undefined) return keys.find((key) => key === remembered)
    return keys.length === 1 ? keys[0] : undefined
  }

  list(): ProfileSummary[] {
    return byName(summariesIn(this.folder))
  }

  listDeleted(): ProfileSummary[] {
    return byName(summariesIn(deletedFolder(this.folder)))
  }

  /** It stays open, so that work which could not be saved outlives a switch of profile. */
  open(key: string): Promise<Profile> {
    const profile =
      this.opened.get(key) ??
      Profile.open(
        profilePath(this.home, key),
        (notice) => this.emit({ profile: key, kind: 'notice', ...notice }),
        (name) => this.emit({ profile: key, kind: 'renamed', name }),
      ).then((read) => {
        this.ready.set(key, read)
        return read
      })
    this.opened.set(key, profile)
    return profile
  }

  /** One for each open profile with work that could not be saved. */
  get saveFaults(): string[] {
    return [...this.ready.values()].flatMap(({ saveFault }) => saveFault ?? [])
  }

  get hasUnsavedWork(): boolean {
    return [...this.ready.values()].some(({ hasUnsavedWork }) => hasUnsavedWork)
  }

  /**
   * Includes what other copies of the app have saved. Unlike `open`, it refuses an unreadable file.
   */
  async latest(key: string): Promise<Profile> {
    const file = profilePath(this.home, key)
    if (!this.opened.has(key))
      await orFileRefusal(`read ${file}`, async () =>
        parseProfile(decodeText(await readFile(file))),
      )
    const profile = await this.open(key)
    await profile.refresh()
    return profile
  }

  /** Resolves to the new profile's key. */
  async create(name: string): Promise<string> {
    return this.add({ ...newIdentity(), name: this.checkName(name) }, { lessons: {} })
  }

  async add(learner: Identity, progress: Progress): Promise<string> {
    const key = randomUUID()
    const text = printProfile({ ...emptyProfile(), ...progress, learner })
    await orFileRefusal(`make a profile in ${this.folder}`, () =>
      writeDurably(profilePath(this.home, key), text),
    )
    return key
  }

  async rename(key: string, name: string): Promise<void> {
    const profile = await this.latest(key)
    profile.rename(this.checkName(name, key))
    await profile.saveOrFail()
  }

  /** The name as it will be stored. Two of one name could not be told apart at launch. */
  checkName(typed: string, owner?: string): string {
    const name = cleanName(typed)
    const others = this.list().filter(({ key }) => key !== owner)
    if (others.some(({ learner }) => isSameName(learner?.name, name)))
      throw new Refusal(
        'name-taken',
        `There is a profile named “${name}” already. Add something to the name.`,
      )
    return name
  }

  /** The name, with a number added if a profile other than `owner` has it. */
  freeName(wanted: string, owner?: string): ReturnType<typeof freeName> {
    const others = this.list().filter(({ key }) => key !== owner)
    return freeName(
      wanted,
      others.map(({ learner }) => learner?.name),
    )
  }

  /** It can be restored until it is erased. */
  async delete(key: string): Promise<void> {
    const file = profilePath(this.home, key)
    const profile = await this.opened.get(key)
    // The first profile has no file until something changes.
    if (!existsSync(file) && !existsSync(deletedPath(file))) profile?.update(() => {})
    await profile?.save()
    await orFileRefusal(`delete ${file}`, () => move(file, file, deletedPath(file)))
  }

  /** If another profile has taken its name meanwhile, it gets a number. */
  async restore(key: string): Promise<void> {
    const file = profilePath(this.home, key)
    await orFileRefusal(`restore ${file}`, () => move(file, deletedPath(file), file))
    const profile = await this.opened.get(key)
    await profile?.save()
    // With nothing to save, this is what ends the notice that the profile is deleted.
    await profile?.refresh()
    const { name, ownName } = this.list().find((each) => each.key === key)?.learner ?? {}
    if (name === undefined || this.freeName(name, key).name === name) return
    const naming = this.freeName(ownNameOf(name, ownName), key)
    const restored = await this.open(key)
    restored.update(({ learner }) => learner && Object.assign(learner, naming))
    await restored.save()
  }

  /** Removes a deleted profile for good. */
  async erase(key: string): Promise<void> {
    const file = profilePath(this.home, key)
    await orFileRefusal(`erase ${deletedPath(file)}`, () => rm(deletedPath(file)))
    if (existsSync(file)) return
    ;(await this.opened.get(key))?.abandon()
    await rm(membershipPath(this.home, key), { force: true })
    this.opened.delete(key)
    this.ready.delete(key)
  }

  /** Saves every open profile. Rejects if work is left unsaved. */
  async close(): Promise<void> {
    const closing = [...this.opened.values()].map(async (profile) => (await profile).close())
    const faults = (await Promise.allSettled(closing)).flatMap((result) =>
      result.status === 'rejected' ? [describeFileError(result.reason)] : [],
    )
    if (faults.length > 0) throw new Refusal('not-saved', faults.join('\n'))
  }
}

function byName(profiles: ProfileSummary[]): ProfileSummary[] {
  if (profiles.length < 2) return profiles
  const { compare } = new Intl.Collator('en', { numeric: true })
  return profiles.sort((a, b) => compare(a.learner?.name ?? '', b.learner?.name ?? ''))
}

/** Holds the profile's lock, so that a save in progress does not put the file back. */
function move(profile: string, from: string, to: string): Promise<void> {
  return withLock(profile, async () => {
    if (existsSync(from) && existsSync(to)) throw new Refusal('file-error', `${to} already exists`)
    await mkdir(path.dirname(to), { recursive: true })
    await renameFirmly(from, to)
  })
}

async function orFileRefusal(action: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work()
  } catch (cause) {
    throw fileRefusal(action, cause)
  }
}
