import { readFile, rename } from 'node:fs/promises'
import type { Adapter } from 'lowdb'
import { writeDurably } from '../files/durable'
import { errorCode } from '../files/errors'
import { decodeText } from '../files/text'
import { NewerFormatError, parseProfile, type StoredProfile } from './format'

/** A lowdb adapter. lowdb's own does not flush to the disk, and takes any JSON on trust. */
export class ProfileFile implements Adapter<StoredProfile> {
  /** What the file held when this process last read or wrote it. */
  private known: Buffer | undefined

  constructor(
    readonly path: string,
    private readonly onDamage: (keptAs: string) => void,
  ) {}

  /** Null if there is nothing to use. Throws for a file that must not be replaced. */
  async read(): Promise<StoredProfile | null> {
    const bytes = await this.bytes()
    this.known = undefined
    if (!bytes) return null
    try {
      const profile = parseProfile(decodeText(bytes))
      this.known = bytes
      return profile
    } catch (error) {
      if (error instanceof NewerFormatError) throw error
      const keptAs = `${this.path}.damaged-${new Date().toISOString().replace(/[:.]/g, '-')}`
      await rename(this.path, keptAs)
      this.onDamage(keptAs)
      return null
    }
  }

  async write(profile: StoredProfile): Promise<void> {
    const bytes = Buffer.from(`${JSON.stringify(profile, null, 2)}\n`)
    await writeDurably(this.path, bytes)
    this.known = bytes
  }

  /** Whether the file holds something that this process has not taken in. */
  async changedElsewhere(): Promise<boolean> {
    const bytes = await this.bytes()
    return bytes !== undefined && !this.known?.equals(bytes)
  }

  private async bytes(): Promise<Buffer | undefined> {
    try {
      return await readFile(this.path)
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return undefined
      throw error
    }
  }
}
