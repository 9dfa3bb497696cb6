import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { wholePath } from '../../files/whole-path'
import { Refusal } from '../../shared/refusal'
import type { Project, SourceFile } from '../../shared/snippet'
import type { Toolchain } from '../../typechecker/toolchain'
import { ClassPathWatcher } from './class-path-watching'
import { ProjectRecords } from './records'
import { saveSource } from './saving'
import type { FolderState, ProjectChoices, ProjectRecord, SavedFile, UnsavedEdit } from './types'
import { UnsavedEdits } from './unsaved-edits'
import { FolderWatcher, stampOfFiles } from './watching'

/** The sources of this many folders are kept in memory. */
const mostWatched = 4

interface Watchers {
  sources: FolderWatcher
  classPath: ClassPathWatcher
}

/** The folders that the user has opened in the window. It reaches no others. */
export class OpenedProjects {
  readonly records: ProjectRecords
  readonly unsaved: UnsavedEdits
  private readonly watched = new Map<string, Watchers>()

  constructor(
    home: string,
    private readonly toolchain: () => Toolchain,
    notify: (message: string) => void,
  ) {
    this.records = new ProjectRecords(path.join(home, 'projects'))
    this.unsaved = new UnsavedEdits(path.join(home, 'projects'), notify)
  }

  /** A folder that cannot be a project is refused, and not put on the list. */
  async open(typed: string): Promise<ProjectRecord> {
    const place = wholePath(typed)
    const folder = existsSync(place) ? realpathSync.native(place) : place
    const { files, unreadable } = this.watchersOf(folder).sources.look()
    if (files.length + unreadable.length === 0)
      throw new Refusal(
        'no-sources',
        `${folder} holds no .scala, .sc or .java files, outside of build output and hidden folders.`,
      )
    return this.records.add(folder)
  }

  async choose(id: string, choices: Partial<ProjectChoices>): Promise<ProjectRecord> {
    const jars = choices.jars && [...new Set(choices.jars.map(wholePath))]
    const known = this.records.get(id).jars
    const absent = jars?.find((jar) => !known.includes(jar) && !existsSync(jar))
    if (absent) throw new Refusal('not-found', `There is no file or folder ${absent}.`)
    return this.records.choose(id, jars ? { ...choices, jars } : choices)
  }

  async forget(id: string): Promise<void> {
    const { folder } = this.records.get(id)
    await this.unsaved.flush()
    if (this.unsaved.count(id) > 0)
      throw new Refusal(
        'not-saved',
        `${folder} has unsaved edits. Open it, and save or discard them first.`,
      )
    this.records.remove(id)
  }

  /** `known` gives the versions that the caller has, by name. */
  look(
    id: string,
    known: Record<string, string>,
    unsaved: SourceFile[],
    afresh = false,
  ): FolderState {
    const record = this.records.get(id)
    const watchers = this.watchersOf(record.folder)
    const { files, unreadable } = watchers.sources.look()
    if (afresh) watchers.classPath.forget()
    const classPath = record.trusted
      ? watchers.classPath.find(record, withEdits(files, unsaved), this.toolchain())
      : undefined
    return {
      names: files.map(({ name }) => name),
      changed: files.filter(({ name, version }) => known[name] !== version),
      unreadable,
      classPath,
      jarsStamp: stampOfFiles(classPath?.jars ?? []),
    }
  }

  /** The only way from an opened folder to a compiler, so that none is compiled without trust. */
  toCompile(id: string, unsaved: SourceFile[]): Project {
    const record = this.records.get(id)
    if (!record.trusted)
      throw new Refusal(
        'not-trusted',
        `${record.folder} is not checked, because you have not said that you trust it.`,
      )
    const watchers = this.watchersOf(record.folder)
    const files = withEdits(watchers.sources.latest().files, unsaved)
    const classPath = watchers.classPath.find(record, files, this.toolchain())
    const { scala, options, libraries, jars } = classPath
    return { scala, options, libraries, jars, files }
  }

  async save(id: string, edit: UnsavedEdit, asUtf8?: boolean): Promise<SavedFile> {
    const { folder } = this.records.get(id)
    // If the power fails in the middle of the write, the text is still in the data folder.
    await this.unsaved.flush()
    const saved = saveSource(folder, edit, asUtf8)
    this.watchersOf(folder).sources.forget()
    return saved
  }

  private watchersOf(folder: string): Watchers {
    const watchers = this.watched.get(folder) ?? {
      sources: new FolderWatcher(folder),
      classPath: new ClassPathWatcher(),
    }
    this.watched.delete(folder)
    this.watched.set(folder, watchers)
    for (const old of [...this.watched.keys()].slice(0, -mostWatched)) this.watched.delete(old)
    return watchers
  }
}

function withEdits(saved: SourceFile[], unsaved: SourceFile[]): SourceFile[] {
  const texts = new Map([...saved, ...unsaved].map(({ name, text }) => [name, text]))
  return [...texts.keys()].sort().map((name) => ({ name, text: texts.get(name) ?? '' }))
}
