import { existsSync, mkdirSync, mkdtempSync } from 'node:fs'
import path from 'node:path'
import { Course, describeProblem } from '../../course'
import type { CourseFolder } from '../../course/reading/chapter'
import { isFolder, namesIn } from '../../course/reading/files'
import { Findings } from '../../course/problems'
import { packId, readPackManifest } from '../../course/reading/pack'
import { fileRefusal } from '../../files/errors'
import { removeTree, tidyAway } from '../../files/remove.mjs'
import { renameFirmlySync } from '../../files/retry.mjs'
import { Refusal } from '../../shared/refusal'
import { withUnpacked, writeFiles, type PackFiles } from './files'
import { faultsInText, readPackFolder, withinPack } from './reading'
import type { InstalledPack, Pack, PackOffer } from './types'
import { warningsAbout } from './warnings'

/** During an update, the pack's old folder is renamed to have this suffix. */
const replaced = '.replaced'

interface StoredPack {
  pack: InstalledPack
  part: CourseFolder
}

/** The installed packs: one folder each, named by its id. */
export class PackStore {
  private readonly folder: string

  constructor(
    home: string,
    private readonly onChange: () => void,
  ) {
    this.folder = path.join(home, 'packs')
  }

  list(): InstalledPack[] {
    return this.read().map(({ pack }) => pack)
  }

  /** Undefined if it is not installed. It reads no lesson. */
  versionOf(id: string): string | undefined {
    const place = this.placeOf(id)
    return isFolder(place) ? readPackManifest(place, new Findings())?.version : undefined
  }

  /** Adds the packs' chapters after the course's. A damaged pack becomes a notice of the course. */
  addTo(course: Course): Course {
    const parts = this.read().map(({ part }) => part)
    return parts.length > 0 ? new Course([...course.parts, ...parts]) : course
  }

  /** Says what `install` would do, or throws its error. `name` is the file's, for errors. */
  offer(files: PackFiles, name: string): Promise<PackOffer> {
    return withUnpacked(files, (folder) => {
      const read = readPackFolder(folder)
      const [fault] = faultsInText(read).map((one) => describeProblem(withinPack(folder, one)))
      if (fault || !read.pack)
        throw new Refusal('damaged', `Cannot use ${name}: it is malformed. ${fault}`)
      const replaces = this.find(read.pack.id)?.pack
      return { pack: read.pack, replaces, warnings: warningsAbout(read.pack, replaces) }
    })
  }

  /**
   * Installs or updates a pack. If that fails or is interrupted, the old pack is still installed.
   */
  install(files: PackFiles, { id }: Pack): void {
    const place = this.placeOf(id)
    let staged: string | undefined
    try {
      mkdirSync(this.folder, { recursive: true })
      staged = mkdtempSync(path.join(this.folder, '.installing-'))
      writeFiles(files, path.join(staged, id))
      if (existsSync(place)) {
        removeTree(place + replaced)
        renameFirmlySync(place, place + replaced)
      }
      renameFirmlySync(path.join(staged, id), place)
      tidyAway(place + replaced)
    } catch (cause) {
      throw fileRefusal(`install the pack in ${this.folder}`, cause)
    } finally {
      this.onChange()
      if (staged) tidyAway(staged)
    }
  }

  /** Learners' work on its lessons stays in their profiles. */
  remove(id: string): Pack {
    const found = this.find(id)
    if (!found) throw new Refusal('not-found', `No pack "${id}" is installed.`)
    try {
      for (const ending of [replaced, '']) removeTree(this.placeOf(id) + ending)
    } catch (cause) {
      throw fileRefusal(`remove ${this.placeOf(id)}`, cause)
    } finally {
      this.onChange()
    }
    return found.pack
  }

  private read(): StoredPack[] {
    const ids = namesIn(this.folder).map((name) => path.basename(name, replaced))
    return [...new Set(ids)].flatMap((id) => this.find(id) ?? [])
  }

  private find(id: string): StoredPack | undefined {
    if (!packId.safeParse(id).success) return undefined
    const folder = [this.placeOf(id), this.placeOf(id) + replaced].find(isFolder)
    if (!folder) return undefined
    const { pack, part } = readPackFolder(folder, id)
    if (pack) return { pack, part }
    const fault = part.findings.problems.map(describeProblem).join('\n')
    return { pack: { id, title: id, version: '0', lessons: [], fault }, part }
  }

  private placeOf(id: string): string {
    return path.join(this.folder, packId.parse(id))
  }
}
