import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs'
import path from 'node:path'
import { describeFileError } from '../files/errors'
import { decodeText } from '../files/text'
import { keysIn } from './folder'
import { parseLearner, parseProfile } from './format'
import type { Identity } from './identity'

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
