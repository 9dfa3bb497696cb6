import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Adapter } from 'lowdb'
import { writeDurably } from '../files/durable'
import { renameFirmly } from '../files/retry.mjs'
import { errorCode } from '../files/errors'
import { decodeText } from '../files/text'
import { Refusal, refusalCode } from '../shared/refusal'
import { deletedPath, firstKey } from './folder'
import { parseLearner, parseProfile, printProfile, type StoredProfile } from './format'
import type { Identity } from './identity'

/** A lowdb adapter. lowdb's own does not flush to the disk, and takes any JSON on trust. */
export class ProfileFile implements Adapter<StoredProfile> {
  /** What the file held when this process last read or wrote it. */
  private known: Buffer | undefined
  /**
   * If this is true, a missing file means that the profile was deleted, so it is not saved again.
   */
  private shouldExist: boolean

  constructor(
    readonly path: string,
    private readonly onDamage: (keptAs: string, learner: Identity | undefined) => void,
  ) {
    this.shouldExist = basename(path, '.json') !== firstKey
  }

  /** Null if there is nothing new to use. Throws for a file that must not be replaced. */
  async read(): Promise<StoredProfile | null> {
    const bytes = await this.bytes()
    if (!bytes || this.known?.equals(bytes)) return null
    try {
      const profile = parseProfile(decodeText(bytes))
      this.remember(bytes)
      return profile
    } catch (error) {
      // Such a file is not damaged, so it stays where it is.
      const code = refusalCode(error)
      if (code === 'newer-format' || code === 'too-long') throw error
      const keptAs = `${this.path}.damaged-${new Date().toISOString().replace(/[:.]/g, '-')}`
      await renameFirmly(this.path, keptAs)
      this.remember(undefined)
      this.onDamage(keptAs, parseLearner(bytes.toString()))
      return null
    }
  }

  async write(profile: StoredProfile): Promise<void> {
    const bytes = Buffer.from(printProfile(profile))
    await writeDurably(this.path, bytes)
    this.remember(bytes)
  }

  private remember(bytes: Buffer | undefined): void {
    this.known = bytes
    this.shouldExist = bytes !== undefined
  }

  private async bytes(): Promise<Buffer | undefined> {
    try {
      return await readFile(this.path)
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw error
      if (this.shouldExist || existsSync(deletedPath(this.path)))
        throw new Refusal('profile-deleted', 'it has been deleted')
      return undefined
    }
  }
}
