// Where profiles lie. A profile is known by a key, which names its file. A learner's name never does.
import { closeSync, fstatSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs'
import path from 'node:path'
import { describeFileError } from '../files/errors'
import { decodeText } from '../files/text'
import { parseLearner, parseProfile } from './format'
import type { Identity } from './identity'

/** The profile that a new installation starts in. Every other has a random key. */
export const firstKey = 'default'

const validKey = /^[\w-]{1,64}$/
const headBytes = 4096

export interface ProfileSummary {
  key: string
  /** Absent until the profile is first named or exported. */
  learner?: Identity
  /** When its file last changed. */
  savedAt?: string
  /** Why its file cannot be read, as a clause. */
  problem?: string
}

export function profilePath(home: string, key: string = firstKey): string {
  if (!validKey.test(key)) throw new Error('There is no such profile.')
  return path.join(profilesFolder(home), `${key}.json`)
}

export function profilesFolder(home: string): string {
  return path.join(home, 'profiles')
}

export function deletedFolder(profiles: string): string {
  return path.join(profiles, 'deleted')
}

/** Where a profile's file lies while it can still be restored. */
export function deletedPath(file: string): string {
  return path.join(deletedFolder(path.dirname(file)), path.basename(file))
}

/** None if the folder cannot be read: opening the first profile then tells the learner why. */
export function keysIn(folder: string): string[] {
  try {
    const keys = readdirSync(folder).map((name) => /^(.*)\.json$/.exec(name)?.[1] ?? '')
    return keys.filter((key) => validKey.test(key))
  } catch {
    return []
  }
}

/** Reads only the start of each file, so that a long list is quick however much work it holds. */
export function summariesIn(folder: string): ProfileSummary[] {
  return keysIn(folder).map((key) => {
    const file = path.join(folder, `${key}.json`)
    try {
      const { head, savedAt } = readHead(file)
      const learner = parseLearner(head) ?? parseProfile(decodeText(readFileSync(file))).learner
      return { key, learner, savedAt }
    } catch (error) {
      return { key, problem: describeFileError(error) }
    }
  })
}

function readHead(file: string): { head: string; savedAt: string } {
  const descriptor = openSync(file, 'r')
  try {
    const bytes = Buffer.alloc(headBytes)
    const head = bytes.toString('utf8', 0, readSync(descriptor, bytes))
    return { head, savedAt: fstatSync(descriptor).mtime.toISOString() }
  } finally {
    closeSync(descriptor)
  }
}
