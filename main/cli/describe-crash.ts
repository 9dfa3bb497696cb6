import type { CrashAnswer } from '../api/types'
import { indent } from './text'

/** Nothing has been run, so it does not say that the program crashes. */
export function describeCrash({ crash, soundSign }: Omit<CrashAnswer, 'diagnostic'>): string[] {
  if (soundSign)
    return [`Nothing could go wrong: the class only needs a variance sign. ${soundSign.title}`]
  if (!crash) return []
  const heading = 'What could go wrong: this program compiles. Run it to see.'
  return [`${heading}\n${indent(crash.code.trimEnd())}`]
}
