import type { Classes } from '../classroom/live'
import { draftsWritten } from '../classroom/writing/drafts'
import { PackStore } from '../classroom/packs/store'
import { loadCourse, type Course } from '../course'
import { readCatalogue } from '../course/catalogue'
import { firstKey } from '../progress/folder'
import type { Profile } from '../progress/profile'
import { ProfileStore } from '../progress/store'
import { OpenedProjects } from '../project/opened'
import { createTypechecker } from '../typechecker'
import { useOwnArchives } from '../typechecker/archives/places'
import { loadToolchain, type Toolchain } from '../typechecker/toolchain'
import type { Typechecker } from '../typechecker/typechecker'
import { keepArchivesFit } from './archive-keeper'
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
    builtInCourse?: Course
    catalogued?: Course
    course?: Course
    profiles?: ProfileStore
    projects?: OpenedProjects
    classes?: Promise<Classes>
    stopKeepingArchives?: () => Promise<void>
  } = {}
  readonly profileKey: string = firstKey

  constructor(readonly locations: Locations) {}

  get toolchain(): Toolchain {
    const { toolchain, archives } = this.locations
    return (this.opened.toolchain ??= useOwnArchives(loadToolchain(toolchain), archives))
  }

  get typechecker(): Typechecker {
    return (this.opened.typechecker ??= this.openTypechecker())
  }

  /** Read from the lessons' own files, as verifying needs it. */
  get builtInCourse(): Course {
    return (this.opened.builtInCourse ??= loadCourse(this.locations.lessons))
  }

  /** With the installed packs. It is another object once they have changed. */
  get course(): Course {
    return (this.opened.course ??= this.packs.addTo(this.courseToLearn))
  }

  get packs(): PackStore {
    return new PackStore(this.locations.home, () => this.forgetPacks())
  }

  /** They are read again when the course is next needed. */
  forgetPacks(): void {
    this.opened.course = undefined
  }

  get profiles(): ProfileStore {
    const { home } = this.locations
    return (this.opened.profiles ??= new ProfileStore(home, (event) => this.emit(event)))
  }

  get projects(): OpenedProjects {
    return (this.opened.projects ??= new OpenedProjects(
      this.locations.home,
      () => this.toolchain,
      (message) => this.emit({ kind: 'notice', message }),
    ))
  }

  /** Its code is loaded on first use, since most launches need no encryption. */
  classes(): Promise<Classes> {
    return (this.opened.classes ??= import('../classroom/live').then(
      ({ Classes }) => new Classes(this.locations.home, () => this.profiles),
    ))
  }

  /** Starts the background work of an app that stays open, as a single command does not. */
  stayOpen(): void {
    this.opened.stopKeepingArchives ??= keepArchivesFit(this)
  }

  /** Whether some work has yet to reach the disk. */
  get hasUnsavedWork(): boolean {
    const { profiles, projects } = this.opened
    return Boolean(profiles?.hasUnsavedWork || projects?.unsaved.hasUnsavedWork)
  }

  /** Why some work is only in memory. */
  get saveFaults(): string[] {
    const ofProjects = this.opened.projects?.unsaved.fault
    return [...this.profiles.saveFaults, ...(ofProjects ? [ofProjects] : [])]
  }

  /** The profile of the page that made this call, even if the learner has switched since. */
  profile(): Promise<Profile> {
    return this.profiles.open(this.profileKey)
  }

  /** The same services, for a page that was opened in the given profile. */
  forProfile(profileKey: string): Services {
    return Object.assign(Object.create(this) as Services, { profileKey })
  }

  /** Returns the function that unsubscribes. */
  onEvent(listener: (event: TutorEvent) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  /** Saves progress and ends the compilers. Rejects if work is left unsaved. */
  async close(): Promise<void> {
    try {
      const saving = [this.opened.profiles?.close(), this.opened.projects?.unsaved.close()]
      // The failure of one must not cut the other short.
      await Promise.allSettled([...saving, draftsWritten()])
      await (await this.opened.classes)?.close()
      await Promise.all(saving)
    } finally {
      await Promise.all([this.opened.typechecker?.close(), this.opened.stopKeepingArchives?.()])
    }
  }

  private get courseToLearn(): Course {
    const { catalogue, lessons } = this.locations
    if (catalogue) this.opened.catalogued ??= readCatalogue(catalogue, lessons)
    return this.opened.catalogued ?? this.builtInCourse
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
