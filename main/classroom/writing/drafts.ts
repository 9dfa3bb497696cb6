// The packs that are being written, one file each in the data folder.
import { rm } from 'node:fs/promises'
import path from 'node:path'
import * as z from 'zod'
import { idPattern, namesIn } from '../../course/reading/files'
import { packId } from '../../course/reading/pack'
import { writeDurably } from '../../files/durable'
import { fileRefusal, messageOf } from '../../files/errors'
import { checkShape, formatJson, parseKindOfJson } from '../../files/json'
import { named, readText } from '../../files/text'
import { longestTitle } from '../../shared/limits'
import { Refusal } from '../../shared/refusal'
import { scalaVersions } from '../../typechecker/snippet'
import { packLimits } from '../packs/files'
import type { WrittenLesson, WrittenPack } from './types'

const heading = { kind: 'typetutor-written-pack', format: 1 }

const id = z.string().max(40).regex(idPattern)
const text = z.string()
const part = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('text'), id, text }),
  z.object({ kind: z.literal('example'), id, code: text }),
  z.object({
    kind: z.literal('prediction'),
    id,
    question: text,
    code: text,
    asks: z.enum(['compiles', 'prints']),
    wrongChoices: text,
    explanation: text,
  }),
])
const check = z.object({
  id,
  name: text,
  code: text,
  expects: z.enum(['true', 'compiles', 'fails']),
})

export const writtenLesson: z.ZodType<WrittenLesson> = z.object({
  id,
  title: text,
  scala: z.enum(scalaVersions),
  parts: z.array(part),
  exercise: z
    .object({
      task: text,
      starter: text,
      solution: text,
      hints: z.array(text),
      checks: z.array(check),
    })
    .optional(),
  takeaway: text,
})

export const writtenPack: z.ZodType<WrittenPack> = z.object({
  id: packId,
  title: z.string().max(longestTitle),
  version: z.int().min(0),
  lessons: z.array(writtenLesson),
})

/** The last write of each file. A later one waits for it. */
const writes = new Map<string, Promise<unknown>>()

/** Resolves once every draft has reached the disk. */
export async function draftsWritten(): Promise<void> {
  await Promise.all(writes.values())
}

export class PackDrafts {
  private readonly folder: string

  constructor(home: string) {
    this.folder = path.join(home, 'writing')
  }

  /** `faults` name the files that could not be read. */
  async list(): Promise<{ packs: WrittenPack[]; faults: string[] }> {
    await draftsWritten()
    const packs: WrittenPack[] = []
    const faults: string[] = []
    for (const name of namesIn(this.folder).filter((each) => each.endsWith('.json')))
      try {
        const file = path.join(this.folder, name)
        const contents = readText(file, packLimits.bytes)
        packs.push(
          named(file, () =>
            checkShape(writtenPack, parseKindOfJson(contents, heading, 'a pack’s draft')),
          ),
        )
      } catch (error) {
        faults.push(messageOf(error))
      }
    return { packs, faults }
  }

  save(pack: WrittenPack): Promise<void> {
    const contents = formatJson({ ...heading, ...pack })
    if (Buffer.byteLength(contents) > packLimits.bytes)
      throw new Refusal('too-large', 'The pack is too large. Move some lessons to another pack.')
    return this.inTurn(pack.id, (file) => writeDurably(file, contents))
  }

  remove(id: string): Promise<void> {
    return this.inTurn(id, (file) => rm(file, { force: true }))
  }

  private inTurn(id: string, work: (file: string) => Promise<void>): Promise<void> {
    const file = path.join(this.folder, `${packId.parse(id)}.json`)
    const turn = (writes.get(file) ?? Promise.resolve()).then(() => work(file))
    writes.set(
      file,
      turn.catch(() => undefined),
    )
    return turn.catch((cause: unknown) => {
      throw fileRefusal(`write ${file}`, cause)
    })
  }
}
