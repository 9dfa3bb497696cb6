// A learner's side of a class: takes what the teacher has shared, and hands work in.
import { createHash, randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { hostname } from 'node:os'
import path from 'node:path'
import * as z from 'zod'
import { writeDurably } from '../../files/durable'
import { fileRefusal, messageOf } from '../../files/errors'
import { checkShape, formatJson, parseKindOfJson } from '../../files/json'
import { named, readText } from '../../files/text'
import { replaceAssignment } from '../../progress/assignments'
import { writeExport } from '../../progress/export'
import { ownNameOf } from '../../progress/identity'
import type { Profile } from '../../progress/profile'
import { Refusal } from '../../shared/refusal'
import { classFields, confirmClass, readClassFile, summaryOf } from './class-file'
import { bySubject, ClassFolder, type FileEdition } from './folder'
import { seal } from './sealing'
import { SharedFileReader, type SharedFiles } from './shared-files'
import { helpRequest, printStatus, statusEnding, statusOf, workEnding, type Status } from './status'
import type { Membership, OpenExercise } from './types'

const heading = { kind: 'typetutor-membership', format: 1 }

/** The key is the one that the learner saw as they joined, whatever the folder says later. */
const joinedFields = classFields.extend({
  folder: z.string(),
  seat: z.string(),
  help: helpRequest.optional(),
  /** The assignments' files that have been taken, so that a removed one does not come back. */
  taken: z.array(z.string()),
})
type Joined = z.infer<typeof joinedFields>

/** All the work is larger than the status, so while only a draft changes it is sent less often. */
const workGapMs = 15_000
/** The board takes a longer silence to mean that the learner is away. */
export const heartbeatMs = 60_000

interface Sent {
  /** The text or its hash, to tell whether the file is out of date. */
  content: string
  at: number
  /** The latest first. */
  editions: FileEdition[]
}

export interface SyncRequest {
  exercise?: OpenExercise
  /** Anything but `here` sends all work at once. */
  presence?: Status['presence']
}

export class ClassMember {
  private readonly folder: ClassFolder
  private readonly reader: SharedFileReader
  private readonly sent = new Map<string, Sent>()
  private packs: SharedFiles['packs'] = []
  private fault: string | undefined
  /** Why a file of the teacher's is left out. It does not stop a hand-in. */
  private leftOut: string | undefined
  private queue: Promise<unknown> = Promise.resolve()

  private constructor(
    private readonly file: string,
    private readonly profile: Profile,
    private joined: Joined,
  ) {
    this.folder = new ClassFolder(joined.folder)
    this.reader = new SharedFileReader(this.folder)
  }

  /** Undefined if the profile is in no class. */
  static open(file: string, profile: Profile): ClassMember | undefined {
    if (!existsSync(file)) return undefined
    const text = readText(file)
    const joined = named(file, () =>
      checkShape(joinedFields, parseKindOfJson(text, heading, 'a class’s membership')),
    )
    return new ClassMember(file, profile, joined)
  }

  /** `earlier` may be the same class in another place, as after a USB stick got another letter. */
  static async join(
    file: string,
    profile: Profile,
    folder: string,
    earlier?: ClassMember,
  ): Promise<ClassMember> {
    const place = path.resolve(folder)
    const found = await readClassFile(new ClassFolder(place))
    if (earlier && earlier.joined.id !== found.id)
      throw new Refusal(
        'bad-input',
        `This profile is in the class “${earlier.joined.title}”. Leave it first.`,
      )
    const kept = earlier?.joined ?? { seat: randomUUID(), taken: [] }
    const member = new ClassMember(file, profile, { ...kept, ...found, folder: place })
    await member.change({})
    return member
  }

  /** `packs` are all that the class offers. */
  get state(): Membership {
    const { joined, profile, packs, fault } = this
    return {
      ...summaryOf(joined, joined.folder),
      fault: fault ?? this.leftOut,
      handedIn: !fault && this.sent.get(workEnding)?.content === this.work().content,
      asksForHelp: joined.help !== undefined,
      packs,
      assignments: profile.progress.assignments,
    }
  }

  isSameAs({ joined: { seat, folder, recipient } }: ClassMember): boolean {
    return (
      seat === this.joined.seat &&
      folder === this.joined.folder &&
      recipient === this.joined.recipient
    )
  }

  /**
   * Reads and writes the folder once. A failure is kept in `state`, and the next call tries again.
   */
  sync(request: SyncRequest = {}): Promise<void> {
    const round = this.queue
      .then(() => this.round(request))
      .then(
        () => void (this.fault = undefined),
        (error: unknown) => void (this.fault = messageOf(error)),
      )
    return (this.queue = round)
  }

  /** Without a `request`, it cancels the earlier request. */
  askForHelp(request?: { note?: string }): Promise<void> {
    const id = this.joined.help?.id ?? randomUUID()
    return this.change({ help: request && { id, note: request.note?.trim() || undefined } })
  }

  async readPack(file: string, maxBytes: number): Promise<Buffer> {
    if (!this.packs.some((pack) => pack.file === file))
      throw new Refusal('not-found', 'The class no longer offers that pack.')
    return this.folder.read(file, maxBytes).catch((error: unknown) => {
      throw this.folder.refusal('read', error)
    })
  }

  /** What was handed in stays with the teacher. It works when the folder is gone too. */
  async leave(): Promise<void> {
    await this.sync({ presence: 'left' })
    this.leftOut = undefined
    await rm(this.file, { force: true })
  }

  private async round({ exercise, presence = 'here' }: SyncRequest): Promise<void> {
    await confirmClass(this.folder, this.joined)
    await this.receive()
    const { progress } = this.profile
    const { learner, content, text } = this.work()
    const help = presence === 'left' ? undefined : this.joined.help
    const status = printStatus(statusOf(progress, { learner, presence, exercise, help }))
    const isDue = (ending: string, gapMs: number): boolean =>
      performance.now() - (this.sent.get(ending)?.at ?? -Infinity) >= gapMs
    try {
      await this.forgetMissingFiles()
      if (this.sent.get(statusEnding)?.content !== status || isDue(statusEnding, heartbeatMs))
        await this.send(statusEnding, status, status)
      // A fault beside work that is not handed in would read as a failed hand-in.
      const isUrgent = presence !== 'here' || !!this.leftOut || isDue(workEnding, workGapMs)
      if (isUrgent && this.sent.get(workEnding)?.content !== content)
        await this.send(workEnding, content, text())
    } catch (error) {
      throw this.folder.refusal('write to', error)
    }
  }

  private async receive(): Promise<void> {
    const { assignments, packs, helped, unreadable } = await this.reader
      .read()
      .catch((error: unknown) => {
        throw this.folder.refusal('read', error)
      })
    this.packs = packs
    this.leftOut = unreadable.find(({ file }) => !this.joined.taken.includes(file))?.fault
    if (this.joined.help && helped.has(this.joined.help.id)) await this.change({ help: undefined })
    const arrived = assignments.filter(({ file }) => !this.joined.taken.includes(file))
    if (arrived.length === 0) return
    for (const { assignment } of arrived) this.profile.update(replaceAssignment(assignment))
    await this.profile.save()
    if (this.profile.saveFault) return
    await this.change({ taken: [...this.joined.taken, ...arrived.map(({ file }) => file)] })
  }

  /** Leaves out the playground and the settings, which the teacher must not see. */
  private work(): { learner: Status['learner']; content: string; text: () => string } {
    const { lessons, assignments, practice } = this.profile.progress
    const progress = { lessons, assignments, practice }
    const { id = this.joined.seat, name = 'Unnamed', ownName, aliases } = this.profile.learner ?? {}
    const learner = { id, name: ownNameOf(name, ownName) }
    const exportedAt = new Date().toISOString()
    return {
      learner,
      content: createHash('sha256')
        .update(JSON.stringify([learner, progress]))
        .digest('hex'),
      text: () => writeExport({ learner: { ...learner, aliases }, exportedAt, progress }),
    }
  }

  /** Forgets the sent files that are no longer in the folder, so that they are sent again. */
  private async forgetMissingFiles(): Promise<void> {
    for (const [ending, { editions }] of this.sent)
      if (editions[0] && !(await this.folder.has(editions[0]))) this.sent.delete(ending)
  }

  private async send(ending: string, content: string, text: string): Promise<void> {
    // Computers that were cloned after joining must not share their files.
    const subject = createHash('sha256')
      .update(this.joined.seat + hostname())
      .digest('hex')
      .slice(0, 20)
    const earlier =
      this.sent.get(ending)?.editions ??
      bySubject(await this.folder.list('learners'), ending).get(subject) ??
      []
    const sealed = await seal(text, this.joined.recipient)
    const added = await this.folder.add('learners', { subject, ending }, earlier, sealed)
    // One older edition stays, for a teacher whose sync tool has only half of the latest.
    this.sent.set(ending, {
      content,
      at: performance.now(),
      editions: [added, ...earlier.slice(0, 1)],
    })
    await this.folder.remove(earlier.slice(1)).catch(() => undefined)
  }

  private async change(changes: Partial<Joined>): Promise<void> {
    this.joined = { ...this.joined, ...changes }
    const text = formatJson({ ...heading, ...this.joined })
    await writeDurably(this.file, text).catch((cause: unknown) => {
      throw fileRefusal(`write ${this.file}`, cause)
    })
  }
}
