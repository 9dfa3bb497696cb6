// The paths of profiles. A profile's file is named after its key, and never after the learner.
import { readdirSync } from 'node:fs'
import path from 'node:path'
import { Refusal } from '../shared/refusal'

/** The profile that a new installation starts in. Every other has a random key. */
export const firstKey = 'default'

const validKey = /^[\w-]{1,64}$/

export function profilePath(home: string, key: string = firstKey): string {
  if (!validKey.test(key)) throw new Refusal('not-found', 'There is no such profile.')
  return path.join(profilesFolder(home), `${key}.json`)
}

/** The class that a profile is in. It belongs to this data folder, and no export carries it. */
export function membershipPath(home: string, key: string): string {
  return path.join(home, 'classes', 'joined', path.basename(profilePath(home, key)))
}

export function profilesFolder(home: string): string {
  return path.join(home, 'profiles')
}

export function deletedFolder(profiles: string): string {
  return path.join(profiles, 'deleted')
}

/** The path of a deleted profile's file, from which it can be restored. */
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
