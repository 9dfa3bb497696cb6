import type { Kind } from '../kind'
import { calls } from './calls'
import { definitions } from './definitions'
import { functions } from './functions'
import { generics } from './generics'
import { implicits } from './implicits'
import { inheritance } from './inheritance'
import { members } from './members'
import { mismatchedShapes } from './mismatched-shapes'
import { mismatches } from './mismatches'
import { names } from './names'
import { patterns } from './patterns'
import { syntax } from './syntax'
import { tokens } from './tokens'
import { versions } from './versions'
import { warnings } from './warnings'

/** The first kind that matches wins, so specific ones stand before general ones. */
export const areas: Record<string, Kind[]> = {
  versions,
  tokens,
  functions,
  syntax,
  patterns,
  implicits,
  generics,
  calls,
  members,
  names,
  definitions,
  inheritance,
  'mismatched-shapes': mismatchedShapes,
  mismatches,
  warnings,
}

export const kinds: Kind[] = Object.values(areas).flat()
