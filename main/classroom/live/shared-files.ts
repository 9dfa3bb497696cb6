// What teachers put in the class's folder: assignments, packs, and answers to requests for help.
import * as z from 'zod'
import { packId } from '../../course/reading/pack'
import { checkShape, parseJson } from '../../files/json'
import { decodeText, maxTextBytes } from '../../files/text'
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

const packLabel = z.object({ id: packId, title: z.string().max(200), version: z.string().max(50) })
export type PackLabel = z.infer<typeof packLabel>

export interface SharedFiles {
  assignments: { file: string; assignment: Assignment }[]
  packs: ({ file: string } & PackLabel)[]
  /** The ids of the requests for help that a teacher has answered. */
  helped: Set<string>
}

/** Reads each file once. */
export class SharedFileReader {
  private readonly assignments = new Map<string, Assignment>()
  private readonly labels = new Map<string, PackLabel>()

  constructor(private readonly folder: ClassFolder) {}

  async read(): Promise<SharedFiles> {
    const editions = await this.folder.list('teacher')
    const latest = (ending: string): FileEdition[] =>
      [...bySubject(editions, ending).values()].flatMap((all) => all.slice(0, 1))
    const helped = new Set(bySubject(editions, endings.helped).keys())
    const shared: SharedFiles = { assignments: [], packs: [], helped }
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
    } catch (error) {
      if (refusalCode(error) === 'not-answering') throw error
    }
    return known.get(name)
  }
}
