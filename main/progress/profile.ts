import path from 'node:path'
import { Low } from 'lowdb'
import { removeAbandonedWrites } from '../files/durable'
import { describeFileError } from '../files/errors'
import { withLock } from '../files/lock'
import type { Notice } from '../shared/notice'
import { ProfileFile } from './file'
import { emptyProfile, type StoredProfile } from './format'
import { newIdentity, type Identity } from './identity'
import type { Progress } from '../shared/progress/records'
import { Refusal, refusalCode } from '../shared/refusal'

export { profilePath } from './folder'

/** A change reaches the disk this long after it is made, together with those made since. */
const saveDelayMs = 300
const retryDelayMs = 5000

const remedy = 'To keep your work, export it from the Profiles page before you quit.'
const sharedNotice =
  'Another copy of the tutor is changing this profile too. The work of both is kept, ' +
  'and you will see the other copy’s work when you next open the profile.'

/** One learner's progress. It works on in memory when its file cannot be used, and says so. */
export class Profile {
  private readonly file: ProfileFile
  private readonly database: Low<StoredProfile>
  private readonly unsaved: ((profile: StoredProfile) => unknown)[] = []
  private queue: Promise<void> = Promise.resolve()
  private timer: NodeJS.Timeout | undefined
  private damage: string | undefined
  private fault: string | undefined
  private toldOfOtherCopy = false
  private onNotice?: (notice: Notice) => void
  private onRename?: (name: string | undefined) => void

  private constructor(file: string) {
    this.file = new ProfileFile(file, (keptAs, learner) => {
      this.damage = `Your saved progress was damaged and could not be read. The file is kept as ${keptAs}.`
      this.tell(this.damage)
      // Writes a file in its place, so that the learner stays on the list.
      this.update((profile) => (profile.learner ??= learner))
    })
    this.database = new Low(this.file, emptyProfile())
  }

  /** `onNotice` hears of trouble that arises later. Trouble in opening is in `notices`. */
  static async open(
    file: string,
    onNotice: (notice: Notice) => void,
    onRename?: (name: string | undefined) => void,
  ): Promise<Profile> {
    const profile = new Profile(file)
    await removeAbandonedWrites(path.dirname(file))
    await profile.database.read().catch((error: unknown) => profile.reportFault(error))
    profile.onNotice = onNotice
    profile.onRename = onRename
    return profile
  }

  get progress(): Progress {
    const { format, learner, ...progress } = this.database.data
    return progress
  }

  get learner(): Identity | undefined {
    return this.database.data.learner
  }

  /** What the learner should know now. */
  get notices(): Notice[] {
    return [
      ...(this.damage ? [{ message: this.damage }] : []),
      ...(this.fault ? [notSaving(this.fault)] : []),
    ]
  }

  get hasUnsavedWork(): boolean {
    return this.unsaved.length > 0
  }

  /** Why some of the work is only in memory, if it is. */
  get saveFault(): string | undefined {
    return this.hasUnsavedWork ? this.fault : undefined
  }

  /** Shows a notice in every page that has this profile open. */
  tell(message: string): void {
    this.onNotice?.({ message })
  }

  /** Takes effect at once, and is saved shortly. */
  update<Result>(change: (profile: StoredProfile) => Result): Result {
    const result = this.watchingName(() => change(this.database.data))
    this.unsaved.push(change)
    this.saveAfter(saveDelayMs)
    return result
  }

  /** The id comes with the first name, so that copies of one unnamed data folder do not share it. */
  rename(name: string): void {
    const fresh = newIdentity()
    this.update((profile) => (profile.learner = { ...(profile.learner ?? fresh), name }))
  }

  /** Takes in what another copy of the app has saved. */
  refresh(): Promise<void> {
    return this.enqueue(async () => {
      await this.takeInFile()
      if (this.unsaved.length === 0) this.clearFault()
    })
  }

  /** Writes every change so far. A failure becomes a notice, and the write is tried again. */
  save(): Promise<void> {
    this.stopTimer()
    return this.enqueue(() => this.write())
  }

  async saveOrFail(): Promise<void> {
    await this.save()
    if (this.saveFault) throw new Refusal('not-saved', this.saveFault)
  }

  /** Saves for the last time. Rejects if work is left unsaved. */
  close(): Promise<void> {
    return this.saveOrFail().finally(() => this.stopTimer())
  }

  /** Gives up what is unsaved. */
  abandon(): void {
    this.unsaved.length = 0
    this.stopTimer()
  }

  private saveAfter(delayMs: number): void {
    this.timer ??= setTimeout(() => void this.save(), delayMs)
  }

  private stopTimer(): void {
    clearTimeout(this.timer)
    this.timer = undefined
  }

  /** lowdb leaves it to the caller to keep reads and writes in order. */
  private enqueue(work: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(work).catch((error: unknown) => {
      this.reportFault(error)
      if (this.unsaved.length > 0) this.saveAfter(retryDelayMs)
    })
    return this.queue
  }

  private async write(): Promise<void> {
    if (this.unsaved.length === 0) return
    await withLock(this.file.path, async () => {
      if ((await this.takeInFile()) && !this.toldOfOtherCopy) {
        this.toldOfOtherCopy = true
        this.tell(sharedNotice)
      }
      const count = this.unsaved.length
      await this.database.write()
      this.unsaved.splice(0, count)
    })
    this.clearFault()
  }

  private clearFault(): void {
    if (this.fault)
      this.onNotice?.({ about: 'saving', message: 'Your progress is being saved again.' })
    this.fault = undefined
  }

  /** Whether there was anything new. `Low.read` would drop the changes made while it waits. */
  private async takeInFile(): Promise<boolean> {
    const theirs = await this.file.read()
    if (!theirs) return false
    for (const change of this.unsaved) change(theirs)
    this.watchingName(() => (this.database.data = theirs))
    return true
  }

  private watchingName<Result>(work: () => Result): Result {
    const before = this.learner?.name
    const result = work()
    if (this.learner?.name !== before) this.onRename?.(this.learner?.name)
    return result
  }

  private reportFault(error: unknown): void {
    const cause =
      refusalCode(error) === 'profile-deleted'
        ? 'This profile has been deleted.'
        : `${this.file.path} is left as it is, because ${describeFileError(error)}.`
    const fault = `Your progress is not being saved. ${cause}`
    if (fault !== this.fault) this.onNotice?.(notSaving(fault))
    this.fault = fault
  }
}

function notSaving(fault: string): Notice {
  return { about: 'saving', message: `${fault} ${remedy}` }
}
