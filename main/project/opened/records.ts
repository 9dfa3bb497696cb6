import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import * as z from 'zod'
import { writeDurably } from '../../files/durable'
import { describeFileError } from '../../files/errors'
import { parseJson } from '../../files/json'
import { withLock } from '../../files/lock'
import { removeTree } from '../../files/remove.mjs'
import { readText } from '../../files/text'
import { Refusal, refusalFrom } from '../../shared/refusal'
import { scalaVersions } from '../../shared/snippet'
import type { ProjectChoices, ProjectRecord } from './types'
import { versionOf } from './watching'

export const projectId = z.string().regex(/^[0-9a-f]{32}$/)

const stored = z.looseObject({
  format: z.literal(1),
  folder: z.string(),
  openedAt: z.string(),
  trusted: z.boolean().optional(),
  scala: z.enum(scalaVersions).optional(),
  jars: z.array(z.string()),
})

/** The folders that the user has opened, and their choices for each. Nothing is kept in memory. */
export class ProjectRecords {
  constructor(private readonly root: string) {}

  /** The one that was opened last comes first. */
  all(): ProjectRecord[] {
    return (existsSync(this.root) ? readdirSync(this.root) : [])
      .flatMap((id) => this.find(id) ?? [])
      .sort((one, other) => other.openedAt.localeCompare(one.openedAt))
  }

  get(id: string): ProjectRecord {
    const record = this.find(id)
    if (record) return record
    throw new Refusal('not-found', 'This project is not on the list. Open its folder again.')
  }

  /** `folder` is a real path. */
  add(folder: string): Promise<ProjectRecord> {
    const id = versionOf(folder)
    const openedAt = new Date().toISOString()
    return this.write(id, () => ({ jars: [], ...this.find(id), id, folder, openedAt }))
  }

  async choose(id: string, choices: Partial<ProjectChoices>): Promise<ProjectRecord> {
    const known = this.get(id)
    return this.write(id, () => ({ ...(this.find(id) ?? known), ...choices }))
  }

  remove(id: string): void {
    removeTree(path.join(this.root, projectId.parse(id)))
  }

  /** A damaged record counts as none, so the question of trust is asked again. */
  private find(id: string): ProjectRecord | undefined {
    try {
      const record = stored.parse(parseJson(readText(this.fileOf(id))))
      return versionOf(record.folder) === id ? { ...record, id } : undefined
    } catch {
      return undefined
    }
  }

  private async write(id: string, changed: () => ProjectRecord): Promise<ProjectRecord> {
    const file = this.fileOf(id)
    try {
      return await withLock(file, async () => {
        const record = changed()
        await writeDurably(file, JSON.stringify({ format: 1, ...record, id: undefined }, null, 2))
        return record
      })
    } catch (cause) {
      throw refusalFrom(cause, `Cannot write ${file}: ${describeFileError(cause)}.`)
    }
  }

  private fileOf(id: string): string {
    return path.join(this.root, projectId.parse(id), 'project.json')
  }
}
