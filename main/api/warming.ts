import type { Course } from '../course'
import type { Setting } from '../typechecker/snippet'
import type { Input } from './types'

/**
 * The settings to warm a compiler with. They are the exercise's, because other options or given
 * code would need another compiler.
 */
export function settingAt({ lesson, scala }: Input<'warm'>, course: () => Course): Setting {
  try {
    return lesson === undefined
      ? { scala }
      : (course().edition(lesson, scala).exercise?.starter ?? { scala })
  } catch {
    // The lesson's page says why it cannot be read.
    return { scala }
  }
}
