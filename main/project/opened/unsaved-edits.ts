import { existsSync, readdirSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import path from 'node:path'
import * as z from 'zod'
import { writeDurably } from '../../files/durable'
import { renameFirmly } from '../../files/retry.mjs'
import { describeFileError, messageOf } from '../../files/errors'
import { checkShape, parseJson } from '../../files/json'
import { maxTextBytes, named, readText } from '../../files/text'
import { Refusal } from '../../shared/refusal'
import type { UnsavedEdit } from './types'
import { versionOf } from './watching'

const writeAfterMs = 300
const retryAfterMs = 5000
/** An edit may be too large to save, and is still kept. */
const maxStoredBytes = 256 * maxTextBytes

export const unsavedEdit: z.ZodType<UnsavedEdit> = z.object({
  name: z.string(),
  text: z.string(),
  basedOn: z.string().nullable(),
  format: z.object({
    encoding: z.enum(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252']),
    byteOrderMark: z.boolean(),
    lineEnding: z.enum(['\n', '\r\n', '\r']),
  }),
})

/** Keeps edits in the data folder, one file each, until they are saved or given up. */
export class UnsavedEdits {
  /** Why the last write failed. */
  fault?: string
  /** By the path of their file. Null removes it. */
  private readonly waiting = new Map<string, UnsavedEdit | null>()
  private writing = Promise.resolve()
  private timer?: NodeJS.Timeout
  /** Apart from `timer`, so that a new edit does not wait for a retry. */
  private retry?: NodeJS.Timeout

  constructor(
    private readonly root: string,
    private readonly notify: (message: string) => void,
  ) {}

  get hasUnsavedWork(): boolean {
    return this.waiting.size > 0
  }

  keep(project: string, name: string, edit: UnsavedEdit | null): void {
    this.waiting.set(path.join(this.folderOf(project), `${versionOf(name)}.json`), edit)
    this.timer ??= this.flushIn(writeAfterMs)
  }

  count(project: string): number {
    return this.filesOf(project).length
  }

  /** One that cannot be read is set aside, and the user is told where. */
  async read(project: string): Promise<UnsavedEdit[]> {
    await this.flush()
    const edits: UnsavedEdit[] = []
    for (const file of this.filesOf(project)) {
      try {
        edits.push(this.waiting.get(file) ?? readEdit(file))
      } catch (error) {
        const aside = `${file}.damaged-${Date.now()}`
        await renameFirmly(file, aside)
        this.notify(`An unsaved edit is missing. ${messageOf(error)} It is kept as ${aside}.`)
      }
    }
    return edits
  }

  /** Never rejects. A failure sets `fault`, and the write is tried again. */
  flush(): Promise<void> {
    clearTimeout(this.timer)
    this.timer = undefined
    return (this.writing = this.writing.then(() => this.write()))
  }

  async close(): Promise<void> {
    await this.flush()
    clearTimeout(this.timer)
    clearTimeout(this.retry)
    if (this.fault) throw new Refusal('not-saved', this.fault)
  }

  private flushIn(ms: number): NodeJS.Timeout {
    return setTimeout(() => void this.flush(), ms).unref()
  }

  private async write(): Promise<void> {
    let fault: string | undefined
    for (const [file, edit] of [...this.waiting]) {
      try {
        await (edit ? writeDurably(file, JSON.stringify(edit)) : rm(file, { force: true }))
        if (this.waiting.get(file) === edit) this.waiting.delete(file)
      } catch (error) {
        if (edit)
          fault =
            `Your unsaved edits to a project cannot be kept in ${this.root}: ` +
            `${describeFileError(error)}. Save them on the Project page before you quit.`
      }
    }
    if (fault && !this.fault) this.notify(fault)
    this.fault = fault
    clearTimeout(this.retry)
    if (this.waiting.size > 0) this.retry = this.flushIn(retryAfterMs)
  }

  private filesOf(project: string): string[] {
    const folder = this.folderOf(project)
    const written = (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => name.endsWith('.json'))
      .map((name) => path.join(folder, name))
    const waiting = [...this.waiting.keys()].filter((file) => path.dirname(file) === folder)
    return [...new Set([...written, ...waiting])].filter((file) => this.waiting.get(file) !== null)
  }

  private folderOf(project: string): string {
    return path.join(this.root, project, 'unsaved')
  }
}

function readEdit(file: string): UnsavedEdit {
  const text = readText(file, maxStoredBytes)
  return named(file, () => checkShape(unsavedEdit, parseJson(text)))
}
