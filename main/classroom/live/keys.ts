// The classes that are taught from this data folder, each with its secret key.
import { randomUUID } from 'node:crypto'
import { rm } from 'node:fs/promises'
import path from 'node:path'
import * as z from 'zod'
import { namesIn } from '../../course/reading/files'
import { writeDurably } from '../../files/durable'
import { describeFileError, fileRefusal } from '../../files/errors'
import { checkShape, formatJson, parseKindOfJson } from '../../files/json'
import { named, readText } from '../../files/text'
import { longestTitle } from '../../shared/limits'
import { Refusal, refusalCode } from '../../shared/refusal'
import { fileName } from '../words'
import { classFields, readClassFile, writeClassFile } from './class-file'
import { ClassFolder } from './folder'
import { newKey, recipientOf } from './sealing'

const heading = { kind: 'typetutor-class-key', format: 1 }
const keyFields = classFields.extend({ identity: z.string().max(200) })
const taughtFields = keyFields.extend({ folder: z.string() })

export type ClassKey = z.infer<typeof keyFields>
export type TaughtClass = z.infer<typeof taughtFields>

export class ClassKeys {
  private readonly folder: string

  constructor(home: string) {
    this.folder = path.join(home, 'classes', 'taught')
  }

  /** By title. `faults` name the files that could not be read. */
  list(): { classes: TaughtClass[]; faults: string[] } {
    const classes: TaughtClass[] = []
    const faults: string[] = []
    for (const name of namesIn(this.folder).filter((each) => each.endsWith('.json')))
      try {
        classes.push(this.get(path.basename(name, '.json')))
      } catch (error) {
        faults.push(describeFileError(error))
      }
    return { classes: classes.sort((a, b) => a.title.localeCompare(b.title)), faults }
  }

  get(id: string): TaughtClass {
    const file = this.placeOf(id)
    if (!namesIn(this.folder).includes(path.basename(file)))
      throw new Refusal(
        'no-class-key',
        'This data folder does not have the key of that class. Ask its teacher for the key’s file.',
      )
    const text = readText(file)
    return named(file, () => checkShape(taughtFields, parseKindOfJson(text, heading, 'a key')))
  }

  /** The key is stored first, so no class ever exists without one. */
  async start(folder: string, title: string): Promise<TaughtClass> {
    if (!classFields.shape.title.safeParse(title).success)
      throw new Refusal(
        'bad-input',
        `Give the class a title, of at most ${longestTitle} characters.`,
      )
    const { identity, recipient } = await newKey()
    const fields = { id: randomUUID(), title: title.trim(), recipient }
    const taught = await this.keep({ ...fields, identity, folder: path.resolve(folder) })
    await writeClassFile(new ClassFolder(taught.folder), fields).catch(async (error: unknown) => {
      // A folder that did not answer may still get the file.
      if (refusalCode(error) !== 'not-answering') await rm(this.placeOf(fields.id), { force: true })
      throw error
    })
    return taught
  }

  /** The class in a folder, which may have moved. `key` is needed if it is not here yet. */
  async open(folder: string, key?: ClassKey): Promise<TaughtClass> {
    const place = path.resolve(folder)
    const found = await readClassFile(new ClassFolder(place))
    const known = key ?? this.get(found.id)
    if (known.id !== found.id || (await recipientOf(known.identity)) !== found.recipient)
      throw new Refusal('wrong-kind-of-file', `That key does not open the class in ${place}.`)
    const taught = { ...found, identity: known.identity, folder: place }
    return 'folder' in known && known.folder === place ? taught : this.keep(taught)
  }

  private async keep(taught: TaughtClass): Promise<TaughtClass> {
    const file = this.placeOf(taught.id)
    await writeDurably(file, print(taught), { secret: true }).catch((cause: unknown) => {
      throw fileRefusal(`keep the key in ${file}`, cause)
    })
    return taught
  }

  private placeOf(id: string): string {
    return path.join(this.folder, `${classFields.shape.id.parse(id)}.json`)
  }
}

/** A backup, which also serves a second teacher. */
export function keyFile({ folder: _folder, ...key }: TaughtClass): { name: string; text: string } {
  return { name: fileName('class-key', key.title, '.json'), text: print(key) }
}

export function parseKeyFile(text: string, name: string): ClassKey {
  return named(name, () => checkShape(keyFields, parseKindOfJson(text, heading, 'a class’s key')))
}

function print(key: ClassKey): string {
  return formatJson({ ...heading, ...key })
}
