// class.json, which makes a folder a class's.
import { createHash } from 'node:crypto'
import { mkdir, readdir, writeFile } from 'node:fs/promises'
import path from 'node:path'
import * as z from 'zod'
import { errorCode } from '../../files/errors'
import { checkShape, formatJson, parseKindOfJson } from '../../files/json'
import { decodeText, maxTextBytes, named } from '../../files/text'
import { longestTitle } from '../../shared/limits'
import { Refusal, refusalCode } from '../../shared/refusal'
import { ClassFolder } from './folder'
import type { ClassSummary } from './types'

const classFileName = 'class.json'
const heading = { kind: 'typetutor-class', format: 1 }

export const classFields = z.object({
  id: z.uuid(),
  title: z.string().trim().min(1).max(longestTitle),
  /** The public half of the teacher's key. */
  recipient: z.string().regex(/^age1[a-z\d]{58}$/),
})
export type ClassFile = z.infer<typeof classFields>

export async function readClassFile(folder: ClassFolder): Promise<ClassFile> {
  const bytes = await folder.read(classFileName, maxTextBytes).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw folder.refusal('read', error)
    throw new Refusal(
      'not-found',
      `There is no class in ${folder.path}, or that folder is not there.`,
    )
  })
  return named(path.join(folder.path, classFileName), () =>
    checkShape(classFields, parseKindOfJson(decodeText(bytes), heading, 'a class')),
  )
}

/** A learner's export may happen to have the class file's name. */
export async function isClassFolder(folder: string): Promise<boolean> {
  const bytes = await new ClassFolder(folder)
    .read(classFileName, maxTextBytes)
    .catch(() => undefined)
  return bytes?.includes(`"${heading.kind}"`) ?? false
}

/** Throws unless the folder still holds this class, with this key. */
export async function confirmClass(folder: ClassFolder, known: ClassFile): Promise<void> {
  const found = await readClassFile(folder).catch((error: unknown) => {
    if (refusalCode(error) !== 'not-found') throw error
    throw new Refusal('not-found', `The class’s folder ${folder.path} is not there.`)
  })
  if (found.id !== known.id || found.recipient !== known.recipient)
    throw new Refusal(
      'wrong-kind-of-file',
      `${folder.path} now holds another class, or someone has changed its ${classFileName}.`,
    )
}

/** Makes the folder if it is not there. It may hold other files, but no class. */
export async function writeClassFile(folder: ClassFolder, fields: ClassFile): Promise<void> {
  const text = formatJson({ ...heading, ...fields })
  await folder
    .withTimeout(async () => {
      await readdir(folder.path).catch(() => mkdir(folder.path, { recursive: true }))
      for (const part of ['teacher', 'learners'])
        await mkdir(path.join(folder.path, part), { recursive: true })
      await writeFile(path.join(folder.path, classFileName), text, { flag: 'wx', flush: true })
    })
    .catch((error: unknown) => {
      if (errorCode(error) !== 'EEXIST' || !String(error).includes(classFileName))
        throw folder.refusal('write to', error)
      throw new Refusal(
        'name-taken',
        `${folder.path} holds a class already. Choose another folder.`,
      )
    })
}

export function summaryOf({ id, title, recipient }: ClassFile, folder: string): ClassSummary {
  const digits = createHash('sha256').update(recipient).digest('hex').slice(0, 12).toUpperCase()
  return { id, title, folder, code: digits.replace(/(.{4})(?=.)/g, '$1-') }
}
