import type { Services } from './services'

/** Starts the compiler of the lesson that will open, so that it warms up while the window does. */
export async function giveHeadStart(services: Services): Promise<void> {
  try {
    const key = services.profiles.keyAtLaunch()
    if (key === undefined) return
    const { lastPlace } = (await services.profiles.open(key)).progress
    if (lastPlace) services.typechecker.warm(lastPlace.scala)
  } catch {
    // The page asks for the same things, and shows why they fail.
  }
}
