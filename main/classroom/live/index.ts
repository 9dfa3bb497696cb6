// The classes of one data folder: those that are taught from it, and those that its profiles are in.
import { setTimeout as pause } from 'node:timers/promises'
import { membershipPath } from '../../progress/folder'
import type { ProfileStore } from '../../progress/store'
import { Refusal } from '../../shared/refusal'
import { readClassFile, summaryOf } from './class-file'
import { ClassFolder } from './folder'
import { ClassKeys } from './keys'
import { ClassMember } from './member'
import { Teaching } from './teaching'
import type { ClassSummary } from './types'

/** A folder that is slower than this gets the last work when the app is next open. */
const timeoutAtCloseMs = 3000

export class Classes {
  readonly keys: ClassKeys
  private readonly members = new Map<string, ClassMember>()
  private readonly taught = new Map<string, Teaching>()

  constructor(
    private readonly home: string,
    private readonly profiles: () => ProfileStore,
  ) {
    this.keys = new ClassKeys(home)
  }

  teaching(id: string): Teaching {
    const key = this.keys.get(id)
    const known = this.taught.get(id)
    const teaching = known?.taught.folder === key.folder ? known : new Teaching(key)
    this.taught.set(id, teaching)
    return teaching
  }

  /** The folder may be a copy, so it is not remembered. */
  async teachingIn(folder: string): Promise<Teaching> {
    const { id } = await readClassFile(new ClassFolder(folder))
    return new Teaching({ ...this.keys.get(id), folder })
  }

  /** The class in a folder, for a learner who has yet to decide. */
  async peek(folder: string): Promise<ClassSummary> {
    return summaryOf(await readClassFile(new ClassFolder(folder)), folder)
  }

  /** Undefined if the profile is in no class. The command line may have changed that. */
  async member(profileKey: string): Promise<ClassMember | undefined> {
    const profile = await this.profiles().open(profileKey)
    const stored = ClassMember.open(membershipPath(this.home, profileKey), profile)
    const known = this.members.get(profileKey)
    if (stored && known?.isSameAs(stored)) return known
    if (stored) this.members.set(profileKey, stored)
    else this.members.delete(profileKey)
    return stored
  }

  async joined(profileKey: string): Promise<ClassMember> {
    const member = await this.member(profileKey)
    if (!member) throw new Refusal('not-found', 'This profile is in no class.')
    return member
  }

  /** `nameIfNone` is given to a profile that has no name yet. */
  async join(profileKey: string, folder: string, nameIfNone?: string): Promise<ClassMember> {
    const profile = await this.profiles().open(profileKey)
    if (!profile.learner?.name) {
      await this.peek(folder)
      if (nameIfNone === undefined)
        throw new Refusal('name-needed', 'The profile needs a name before it joins a class.')
      profile.rename(this.profiles().checkName(nameIfNone, profileKey))
      await profile.saveOrFail()
    }
    const earlier = await this.member(profileKey).catch(() => undefined)
    const member = await ClassMember.join(
      membershipPath(this.home, profileKey),
      profile,
      folder,
      earlier,
    )
    this.members.set(profileKey, member)
    return member
  }

  async leave(profileKey: string): Promise<ClassMember> {
    const member = await this.joined(profileKey)
    this.members.delete(profileKey)
    await member.leave()
    return member
  }

  /** Hands in the last work, and tells the board that these learners have gone. */
  async close(): Promise<void> {
    const sending = [...this.members.values()].map((member) => member.sync({ presence: 'closed' }))
    await Promise.race([Promise.all(sending), pause(timeoutAtCloseMs, undefined, { ref: false })])
  }
}
