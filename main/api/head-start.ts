import type { Setting } from '../typechecker/snippet'
import type { Services } from './services'
import type { Input } from './types'

/**
 * Starts the compiler of the lesson that will open, so that it warms up while the window does. It
 * awaits no file: Electron would not answer until the window is nearly there.
 */
export function giveHeadStart(services: Services): void {
  try {
    const place = services.profiles.placeAtLaunch()
    if (place) warmFor(services, place)
  } catch {
    // The page asks for the same things, and shows why they fail.
  }
}

/** Other options or given code need a compiler of their own, so it starts with the exercise's. */
export function warmFor(services: Services, place: Input<'warm'>): void {
  services.typechecker.warm(exerciseAt(services, place) ?? { scala: place.scala })
}

function exerciseAt(services: Services, { lesson, scala }: Input<'warm'>): Setting | undefined {
  try {
    return lesson === undefined
      ? undefined
      : services.course.edition(lesson, scala).exercise.starter
  } catch {
    // The lesson's page says why it cannot be read.
    return undefined
  }
}
