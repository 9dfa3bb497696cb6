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

/** After these the parser carries on as if nothing were wrong. */
const harmless = [
  'format-string',
  'number-out-of-range',
  'invalid-escape',
  'repeated-parameter-last',
]

const stopping = new Set([
  ...[...tokens, ...syntax].map(({ kind }) => kind).filter((kind) => !harmless.includes(kind)),
  'newer-syntax',
  'do-while-dropped',
])

/** After an error of this kind, the parser skips code or guesses at it. */
export const stopsParser = (kind = ''): boolean => stopping.has(kind)
