import { loadCourse, type Course } from '../course'
import { Profile, profilePath } from '../progress/profile'
import { createTypechecker } from '../typechecker'
import { loadToolchain, type Toolchain } from '../typechecker/toolchain'
import type { Typechecker } from '../typechecker/typechecker'
import type { Locations } from './locations'
import type { TutorEvent } from './types'

/**
 * What operations and commands work with. Each part is opened on first use, so checking a file
 * never touches a profile.
 */
export class Services {
  private readonly listeners = new Set<(event: TutorEvent) => void>()
  private readonly opened: {
    toolchain?: Toolchain
    typechecker?: Typechecker
    course?: Course
    profile?: Promise<Profile>
  } = {}

  constructor(readonly locations: Locations) {}

  get toolchain(): Toolchain {
    return (this.opened.toolchain ??= loadToolchain(this.locations.toolchain))
  }

  get typechecker(): Typechecker {
    return (this.opened.typechecker ??= this.openTypechecker())
  }

  get course(): Course {
    return (this.opened.course ??= loadCourse(this.locations.lessons))
  }

  /** Slow work asks for it first, so that its result goes to the learner who began it. */
  profile(): Promise<Profile> {
    return (this.opened.profile ??= Profile.open(profilePath(this.locations.home), (message) =>
      this.emit({ kind: 'notice', message }),
    ))
  }

  /** Returns the function that unsubscribes. */
  onEvent(listener: (event: TutorEvent) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  /** Saves progress and ends the compilers. Rejects if work is left unsaved. */
  async close(): Promise<void> {
    try {
      await (await this.opened.profile)?.close()
    } finally {
      await this.opened.typechecker?.close()
    }
  }

  private openTypechecker(): Typechecker {
    const { cacheFolders } = this.locations
    const typechecker = createTypechecker({ toolchain: this.toolchain, cacheFolders })
    typechecker.onStatus((status) => this.emit({ kind: 'compiler', status }))
    return typechecker
  }

  private emit(event: TutorEvent): void {
    for (const listener of this.listeners) listener(event)
  }
}
