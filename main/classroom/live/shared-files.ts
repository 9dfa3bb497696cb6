// What teachers put in the class's folder: assignments, packs, and answers to requests for help.
import * as z from 'zod'
import { packId } from '../../course/reading/pack'
import { describeFileError } from '../../files/errors'
import { checkShape, parseJson } from '../../files/json'
import { decodeText, maxTextBytes } from '../../files/text'
import { longestTitle } from '../../shared/limits'
import type { Assignment } from '../../shared/progress/records'
import { refusalCode } from '../../shared/refusal'
import { parseAssignment } from '../assignment'
import { bySubject, type ClassFolder, type FileEdition } from './folder'

export const endings = {
  assignment: 'assignment.json',
  pack: 'typepack',
  /** Says what a pack is, so that nobody reads the pack before they ask for it. */
  label: 'label.json',
  helped: 'helped',
}

const packLabel = z.object({
  id: packId,
  title: z.string().max(longestTitle),
  version: z.string().max(50),
})
export type PackLabel = z.infer<typeof packLabel>

export interface SharedFiles {
  assignments: { file: string; assignment: Assignment }[]
  packs: ({ file: string } & PackLabel)[]
  /** The ids of the requests for help that a teacher has answered. */
  helped: Set<string>
  /** The files that have been unreadable for too long to be still on their way. */
  unreadable: { file: string; fault: string }[]
}

/** How long a sync tool may take to finish a small file. */
const syncingMs = 60_000

/** Reads each file once. */
export class SharedFileReader {
  private readonly assignments = new Map<string, Assignment>()
  private readonly labels = new Map<string, PackLabel>()
  private readonly failures = new Map<string, { since: number; reason: string }>()

  constructor(private readonly folder: ClassFolder) {}

  async read(): Promise<SharedFiles> {
    const editions = await this.folder.list('teacher')
    const latest = (ending: string): FileEdition[] =>
      [...bySubject(editions, ending).values()].flatMap((all) => all.slice(0, 1))
    const helped = new Set(bySubject(editions, endings.helped).keys())
    const shared: SharedFiles = { assignments: [], packs: [], helped, unreadable: [] }
    for (const { name: file } of latest(endings.assignment)) {
      const assignment = await this.parsed(file, this.assignments, parseAssignment)
      if (assignment) shared.assignments.push({ file, assignment })
    }
    for (const { name, subject } of latest(endings.label)) {
      const label = await this.parsed(name, this.labels, (text) =>
        checkShape(packLabel, parseJson(text)),
      )
      const file = bySubject(editions, endings.pack).get(subject)?.[0]?.name
      if (label && file) shared.packs.push({ ...label, file })
    }
    for (const { name: file } of [...latest(endings.assignment), ...latest(endings.label)]) {
      const failure = this.failures.get(file)
      if (failure && performance.now() - failure.since >= syncingMs)
        shared.unreadable.push({
          file,
          fault: `Cannot read the class’s file ${file}: ${failure.reason}. Tell your teacher.`,
        })
    }
    return shared
  }

  /** A file that a sync tool is still writing is tried again at the next reading. */
  private async parsed<Value>(
    name: string,
    known: Map<string, Value>,
    parse: (text: string) => Value,
  ): Promise<Value | undefined> {
    try {
      if (!known.has(name))
        known.set(name, parse(decodeText(await this.folder.read(name, maxTextBytes))))
      this.failures.delete(name)
    } catch (error) {
      if (refusalCode(error) === 'not-answering') throw error
      const since = this.failures.get(name)?.since ?? performance.now()
      this.failures.set(name, { since, reason: describeFileError(error) })
    }
    return known.get(name)
  }
}
