import path from 'node:path'
import { Low } from 'lowdb'
import { removeAbandonedWrites } from '../files/durable'
import { describeFileError } from '../files/errors'
import { ProfileFile } from './file'
import { emptyProfile, type StoredProfile } from './format'
import type { Progress } from './progress'

/** A change reaches the disk this long after it is made, together with those made since. */
const saveDelayMs = 300
const retryDelayMs = 5000

/** It may be applied again, to what another copy of the app has saved meanwhile. */
export type Change<Result = unknown> = (progress: Progress) => Result

export function profilePath(home: string, id: string = 'default'): string {
  return path.join(home, 'profiles', `${id}.json`)
}

/** One learner's progress. It works on in memory when its file cannot be used, and says so. */
export class Profile {
  private readonly file: ProfileFile
  private readonly database: Low<StoredProfile>
  private readonly unsaved: Change[] = []
  private saving: Promise<void> = Promise.resolve()
  private timer: NodeJS.Timeout | undefined
  private damage: string | undefined
  private fault: string | undefined

  private constructor(
    file: string,
    private readonly onNotice: (message: string) => void,
  ) {
    this.file = new ProfileFile(file, (keptAs) => {
      this.damage = `Your saved progress was damaged and could not be read. The file is kept as ${keptAs}.`
      onNotice(this.damage)
    })
    this.database = new Low(this.file, emptyProfile())
  }

  /** `onNotice` hears of trouble that arises later. Trouble in opening is in `notices`. */
  static async open(file: string, onNotice: (message: string) => void): Promise<Profile> {
    let opened = false
    const profile = new Profile(file, (message) => opened && onNotice(message))
    await removeAbandonedWrites(path.dirname(file))
    await profile.database.read().catch((error: unknown) => profile.reportFault(error))
    opened = true
    return profile
  }

  get progress(): Progress {
    const { format, learner, ...progress } = this.database.data
    return progress
  }

  /** What the learner should know now. */
  get notices(): string[] {
    return [this.damage, this.fault].filter((notice) => notice !== undefined)
  }

  /** Takes effect at once, and is saved shortly. */
  update<Result>(change: Change<Result>): Result {
    const result = change(this.database.data)
    this.unsaved.push(change)
    this.saveAfter(saveDelayMs)
    return result
  }

  /** Writes every change so far. A failure becomes a notice, and the write is tried again. */
  save(): Promise<void> {
    clearTimeout(this.timer)
    this.timer = undefined
    this.saving = this.saving
      .then(() => this.write())
      .catch((error: unknown) => {
        this.reportFault(error)
        this.saveAfter(retryDelayMs)
      })
    return this.saving
  }

  /** Saves for the last time. Rejects if work is left unsaved. */
  async close(): Promise<void> {
    await this.save()
    clearTimeout(this.timer)
    this.timer = undefined
    if (this.fault && this.unsaved.length > 0) throw new Error(this.fault)
  }

  private saveAfter(delayMs: number): void {
    this.timer ??= setTimeout(() => void this.save(), delayMs)
  }

  private async write(): Promise<void> {
    if (this.unsaved.length === 0) return
    if (await this.file.changedElsewhere()) await this.takeInFile()
    const count = this.unsaved.length
    await this.database.write()
    this.unsaved.splice(0, count)
    if (this.fault) this.onNotice('Your progress is being saved again.')
    this.fault = undefined
  }

  private async takeInFile(): Promise<void> {
    const theirs = await this.file.read()
    if (!theirs) return
    for (const change of this.unsaved) change(theirs)
    this.database.data = theirs
  }

  private reportFault(error: unknown): void {
    const fault =
      `Your progress is not being saved. ${this.file.path} is left as it is, ` +
      `because ${describeFileError(error)}.`
    if (fault !== this.fault) this.onNotice(fault)
    this.fault = fault
  }
}
