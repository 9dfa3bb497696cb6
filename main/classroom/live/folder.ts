// A class's folder, which may be slow, gone, full or read-only. docs/formats.md describes it.
import { randomBytes } from 'node:crypto'
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { temporarySuffix } from '../../files/durable'
import { describeFileError, errorCode } from '../../files/errors'
import { renameFirmly } from '../../files/retry.mjs'
import { Refusal, refusalFrom } from '../../shared/refusal'
import { groupBy } from '../groups'

/** The two subfolders. Teachers write to the first, and learners to the second. */
export type Part = 'teacher' | 'learners'

/** A file is never changed. The next edition gets a new name, so no clock or file time matters. */
export interface FileEdition {
  name: string
  /** Whose it is: a learner's seat, or the id of an assignment, a pack or a request for help. */
  subject: string
  number: number
  ending: string
}

const defaultTimeoutMs = 8000

/** A sync tool's conflict copies and unfinished files have other names. */
const editionName = /^([\w-]{1,100})\.(\d{1,9})-[\da-f]{8}\.([a-z]+(?:\.age|\.json)?)$/

/** For each folder, the requests that have timed out and have not ended yet. */
const overdue = new Map<string, Set<Promise<unknown>>>()

export class ClassFolder {
  constructor(
    readonly path: string,
    private readonly timeoutMs = defaultTimeoutMs,
  ) {}

  /** `name` is relative to the folder. Errors are those of the system, or clauses. */
  read(name: string, maxBytes: number): Promise<Buffer> {
    const file = path.join(this.path, name)
    return this.withTimeout(async () => {
      const found = await stat(file)
      if (!found.isFile()) throw new Refusal('wrong-kind-of-file', 'it is not a file')
      if (found.size > maxBytes) throw new Refusal('too-large', 'it is too large')
      return readFile(file)
    })
  }

  /** The latest editions come first. */
  async list(part: Part): Promise<FileEdition[]> {
    const names = await this.withTimeout(() => readdir(path.join(this.path, part))).catch(
      // A sync tool may leave out a folder while it is empty.
      (error: unknown) => (errorCode(error) === 'ENOENT' ? [] : Promise.reject(error)),
    )
    return names
      .flatMap((name) => {
        const [, subject, number, ending] = editionName.exec(name) ?? []
        if (!subject || !ending) return []
        return [{ name: `${part}/${name}`, subject, number: Number(number), ending }]
      })
      .sort((a, b) => b.number - a.number || (a.name < b.name ? -1 : 1))
  }

  has({ name }: FileEdition): Promise<boolean> {
    return this.withTimeout(() =>
      stat(path.join(this.path, name)).then(
        () => true,
        () => false,
      ),
    )
  }

  /** Adds the edition after `earlier`, which are the latest first. */
  async add(
    part: Part,
    { subject, ending }: Pick<FileEdition, 'subject' | 'ending'>,
    earlier: FileEdition[],
    contents: string | Uint8Array,
  ): Promise<FileEdition> {
    const number = (earlier[0]?.number ?? 0) + 1
    const name = `${part}/${subject}.${number}-${randomBytes(4).toString('hex')}.${ending}`
    const file = path.join(this.path, name)
    await this.withTimeout(async () => {
      // It makes no parent, so a folder that is gone does not come back as an empty one.
      await mkdir(path.dirname(file)).catch(() => undefined)
      try {
        await writeFile(file + temporarySuffix, contents, { flush: true })
        await renameFirmly(file + temporarySuffix, file)
      } catch (error) {
        await rm(file + temporarySuffix, { force: true }).catch(() => undefined)
        throw error
      }
    })
    return { name, subject, number, ending }
  }

  async remove(editions: FileEdition[]): Promise<void> {
    for (const { name } of editions)
      await this.withTimeout(() => rm(path.join(this.path, name), { force: true }))
  }

  /** Turns a failure into a sentence that names the folder. */
  refusal(doing: 'read' | 'write to', cause: unknown): Refusal {
    const reason = errorCode(cause) === 'ENOENT' ? 'it is not there' : describeFileError(cause)
    return refusalFrom(cause, `Cannot ${doing} the class’s folder ${this.path}: ${reason}.`)
  }

  /**
   * A request to a dead share holds one of Node's few file threads. So while one is overdue no
   * other is sent, and the learner's own profile can still be saved.
   */
  async withTimeout<Result>(work: () => Promise<Result>): Promise<Result> {
    const waiting = overdue.get(this.path) ?? new Set()
    overdue.set(this.path, waiting)
    const silent = new Refusal('not-answering', 'it does not answer')
    if (waiting.size > 0) throw silent
    const request = work()
    let timer: NodeJS.Timeout | undefined
    const late = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(() => {
        waiting.add(request)
        const forget = (): boolean => waiting.delete(request)
        request.then(forget, forget)
        reject(silent)
      }, this.timeoutMs)
    })
    return Promise.race([request, late]).finally(() => clearTimeout(timer))
  }
}

/** The editions of each subject with this ending, the latest first. */
export function bySubject(editions: FileEdition[], ending: string): Map<string, FileEdition[]> {
  return groupBy(editions, (edition) => (edition.ending === ending ? [edition.subject] : []))
}
