import type { Course } from '../course'
import type { Setting } from '../typechecker/snippet'
import type { Input } from './types'

/** Other options or given code need a compiler of their own, so it starts with the exercise's. */
export function settingAt({ lesson, scala }: Input<'warm'>, course: () => Course): Setting {
  try {
    return lesson === undefined ? { scala } : course().edition(lesson, scala).exercise.starter
  } catch {
    // The lesson's page says why it cannot be read.
    return { scala }
  }
}
