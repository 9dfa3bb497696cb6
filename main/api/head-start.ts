import type { Services } from './services'

/** Starts the compiler of the lesson that will open, so that it warms up while the window does. */
export async function giveHeadStart(services: Services): Promise<void> {
  try {
    const { lastPlace } = (await services.profile()).progress
    if (lastPlace) services.typechecker.warm(lastPlace.scala)
  } catch {
    // The page asks for the same things, and shows why they fail.
  }
}
