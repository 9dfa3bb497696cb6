// A teacher's side of a class: reads what the learners send, and shares work with them.
import path from 'node:path'
import { fileRefusal, messageOf } from '../../files/errors'
import { maxExportBytes, parseExport, type Export } from '../../progress/export'
import type { Assignment } from '../../shared/progress/records'
import { refusalCode } from '../../shared/refusal'
import { writeAssignment } from '../assignment'
import type { ClassExports } from '../report/class-exports'
import { boardLearner, commonErrors, currentSeats, type Seat } from './board'
import { confirmClass, summaryOf } from './class-file'
import { bySubject, ClassFolder, type FileEdition } from './folder'
import type { TaughtClass } from './keys'
import { heartbeatMs } from './member'
import { unseal } from './sealing'
import { endings, SharedFileReader, type PackLabel, type SharedFiles } from './shared-files'
import { maxStatusBytes, parseStatus, statusEnding, workEnding, type Status } from './status'
import type { Board, PredictionCounts } from './types'

const awayAfterMs = 2.5 * heartbeatMs

/** Two requests at a time leave Node's other file threads free. */
const concurrentReads = 2

export class Teaching {
  private readonly folder: ClassFolder
  private readonly reader: SharedFileReader
  private readonly seats = new Map<string, { file: string; status: Status; readAt: number }>()
  /** The ids of the requests for help, in the order in which they were first read. */
  private readonly requests = new Set<string>()
  private shared: SharedFiles = { assignments: [], packs: [], helped: new Set(), unreadable: [] }
  private fault: string | undefined
  private reading: Promise<void> | undefined

  constructor(readonly taught: TaughtClass) {
    this.folder = new ClassFolder(taught.folder)
    this.reader = new SharedFileReader(this.folder)
  }

  /** Reads what has changed. If that fails, the board stays as it was, and says why. */
  async board(): Promise<Board> {
    await this.refresh()
    const { taught, fault, shared } = this
    const { compare } = new Intl.Collator('en', { numeric: true })
    const learners = [...this.current()]
      .map(([key, seat]) => boardLearner(key, seat, awayAfterMs))
      .map((one) =>
        one.help && shared.helped.has(one.help.id) ? { ...one, help: undefined } : one,
      )
      .sort((a, b) => compare(a.name, b.name) || compare(a.key, b.key))
    for (const { help } of learners) if (help) this.requests.add(help.id)
    const askers = new Map(learners.map(({ help, key }) => [help?.id, key]))
    return {
      ...summaryOf(taught, taught.folder),
      fault,
      learners,
      queue: [...this.requests].flatMap((id) => askers.get(id) ?? []),
      errors: commonErrors(learners),
      shared: [
        ...shared.assignments.map(({ file, assignment }) => ({
          file,
          title: assignment.title,
          assignment,
        })),
        ...shared.packs.map(({ file, title, version }) => ({ file, title: `${title} ${version}` })),
      ],
    }
  }

  async countChoices(lesson: string, prediction: string): Promise<PredictionCounts> {
    await this.refresh()
    const seats = [...this.current().values()]
    const counts = new Map<string, number>()
    for (const { status } of seats) {
      const choice = status.predictions[`${lesson}/${prediction}`]
      if (choice !== undefined) counts.set(choice, (counts.get(choice) ?? 0) + 1)
    }
    return { choices: Object.fromEntries(counts), of: seats.length, fault: this.fault }
  }

  /** Adds the latest whole work from each computer. */
  async collectWork(into: ClassExports): Promise<void> {
    await confirmClass(this.folder, this.taught)
    const seats = bySubject(await this.list(), workEnding)
    await forEachConcurrently(seats, async ([subject, editions]) => {
      const read = await this.latestReadable(editions, maxExportBytes, parseExport)
      const file = path.join(this.folder.path, read.file)
      const work = (): Export => {
        if ('value' in read) return read.value
        throw fileRefusal(`read ${file}`, read.error)
      }
      into.add(file, work, `${this.taught.id} ${subject}`)
    })
  }

  shareAssignment(assignment: Assignment): Promise<void> {
    return this.share(assignment.id, [[endings.assignment, writeAssignment(assignment)]])
  }

  sharePack({ id, title, version }: PackLabel, bundle: string): Promise<void> {
    return this.share(id, [
      [endings.pack, bundle],
      [endings.label, JSON.stringify({ id, title, version })],
    ])
  }

  markHelped(request: string): Promise<void> {
    return this.share(request, [[endings.helped, '']])
  }

  /** Learners keep what they have taken already. */
  withdraw(file: string): Promise<void> {
    return this.writing(async (editions) => {
      const subject = editions.find(({ name }) => name === file)?.subject
      await this.folder.remove(editions.filter((each) => each.subject === subject))
    })
  }

  private share(subject: string, files: [ending: string, text: string][]): Promise<void> {
    return this.writing(async (editions) => {
      for (const [ending, text] of files) {
        const earlier = bySubject(editions, ending).get(subject) ?? []
        await this.folder.add('teacher', { subject, ending }, earlier, text)
        await this.folder.remove(earlier)
      }
    })
  }

  private async writing(work: (editions: FileEdition[]) => Promise<void>): Promise<void> {
    await confirmClass(this.folder, this.taught)
    try {
      await work(await this.folder.list('teacher'))
    } catch (error) {
      throw this.folder.refusal('write to', error)
    }
    // A reading that is under way may have missed the change.
    await this.reading
  }

  private current(): Map<string, Seat> {
    const now = performance.now()
    return currentSeats(
      [...this.seats.values()].map(({ status, readAt }) => ({ status, ageMs: now - readAt })),
    )
  }

  private refresh(): Promise<void> {
    return (this.reading ??= this.readChanges()
      .then(
        () => void (this.fault = undefined),
        (error: unknown) => void (this.fault = messageOf(error)),
      )
      .finally(() => (this.reading = undefined)))
  }

  private async readChanges(): Promise<void> {
    await confirmClass(this.folder, this.taught)
    this.shared = await this.reader.read().catch((error: unknown) => {
      throw this.folder.refusal('read', error)
    })
    const seats = bySubject(await this.list(), statusEnding)
    for (const subject of this.seats.keys()) if (!seats.has(subject)) this.seats.delete(subject)
    await forEachConcurrently(seats, async ([subject, editions]) => {
      const known = editions.findIndex(({ name }) => name === this.seats.get(subject)?.file)
      if (known === 0) return
      const newer = known < 0 ? editions : editions.slice(0, known)
      const read = await this.latestReadable(newer, maxStatusBytes, parseStatus)
      if ('value' in read)
        this.seats.set(subject, { file: read.file, status: read.value, readAt: performance.now() })
    })
  }

  private list(): Promise<FileEdition[]> {
    return this.folder.list('learners').catch((error: unknown) => {
      throw this.folder.refusal('read', error)
    })
  }

  /** The first edition that opens, or else the fault of the latest. */
  private async latestReadable<Value>(
    editions: FileEdition[],
    maxBytes: number,
    parse: (text: string) => Value,
  ): Promise<{ file: string } & ({ value: Value } | { error: unknown })> {
    const errors: unknown[] = []
    for (const { name: file } of editions)
      try {
        const bytes = await this.folder.read(file, maxBytes)
        return { file, value: parse(await unseal(bytes, this.taught.identity)) }
      } catch (error) {
        if (refusalCode(error) === 'not-answering') throw this.folder.refusal('read', error)
        errors.push(error)
      }
    return { file: editions[0]?.name ?? '', error: errors[0] }
  }
}

async function forEachConcurrently<Item>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = [...items].values()
  async function worker(): Promise<void> {
    for (const item of queue) await work(item)
  }
  await Promise.all(Array.from({ length: concurrentReads }, worker))
}
