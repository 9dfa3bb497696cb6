import { readFileSync, statSync } from 'node:fs'
import { decodeText } from '../files/text'
import { scalaVersions } from '../typechecker/snippet'
import { keysIn, profilePath, profilesFolder } from './folder'
import type { Place, Progress } from '../shared/progress/records'

/**
 * Where the learner who was here last stopped. It is only a guess at what will open, so it does
 * without the profile's schema, which takes long to load. Throws for a file that is no JSON.
 */
export function latestPlace(home: string): Place | undefined {
  const [newest] = keysIn(profilesFolder(home))
    .map((key) => profilePath(home, key))
    .map((file) => ({ file, savedAt: statSync(file).mtimeMs }))
    .sort((a, b) => b.savedAt - a.savedAt)
  if (!newest) return undefined
  const { lastPlace } = JSON.parse(decodeText(readFileSync(newest.file))) as Partial<Progress>
  return lastPlace && scalaVersions.includes(lastPlace.scala) ? lastPlace : undefined
}
