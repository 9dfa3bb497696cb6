import { batch, createMemo, createSignal, type Accessor } from 'solid-js'
import type { Api, FolderState, SavedFile, SourceFile, UnsavedEdit } from '../../main/api/types'
import { isSameJson } from '../app/json'

/** What another program did to a file after the user began to edit it. */
type Conflict = 'changed' | 'deleted'

/** A project's files: what the disk has, with the unsaved edits on top. */
export interface Files {
  /** Sorted. A file with unsaved edits stays, whatever happens on the disk. */
  names: Accessor<string[]>
  unreadable: Accessor<FolderState['unreadable']>
  textOf(name: string): string | undefined
  savedOf(name: string): SavedFile | undefined
  isUnsaved(name: string): boolean
  conflictOf(name: string): Conflict | undefined
  unsaved(): SourceFile[]
  /** The versions that the page has, by name. */
  versions(): Record<string, string>
  /** Takes in what the disk has now. */
  follow(state: FolderState): void
  edit(name: string, text: string): void
  discard(name: string): void
  /** Settles a conflict for the user's text. The next save may then replace the disk's. */
  keepMine(name: string): void
  /** Rejects with the reason why it was not saved. */
  save(name: string, asUtf8?: boolean): Promise<void>
}

export function createFiles(
  api: Api,
  project: string,
  kept: UnsavedEdit[],
  onNotKept: (error: unknown) => void,
): Files {
  /** Undefined until the folder has been read. */
  const [saved, setSaved] = createSignal<ReadonlyMap<string, SavedFile>>()
  const [edits, setEdits] = createSignal<ReadonlyMap<string, UnsavedEdit>>(byName(kept))
  const [unreadable, setUnreadable] = createSignal<FolderState['unreadable']>([], {
    equals: isSameJson,
  })
  const savedOf = (name: string): SavedFile | undefined => saved()?.get(name)
  const textOf = (name: string): string | undefined => (edits().get(name) ?? savedOf(name))?.text
  const names = createMemo(
    () => [...new Set([...(saved()?.keys() ?? []), ...edits().keys()])].sort(),
    [],
    { equals: isSameJson },
  )
  const saving = new Map<string, Promise<void>>()

  /** A text that equals the disk's is no edit. */
  function setEdit(name: string, wanted: UnsavedEdit | null): void {
    const edit = wanted?.text === savedOf(name)?.text ? null : wanted
    const next = new Map(edits())
    if (edit) next.set(name, edit)
    else next.delete(name)
    // The main process hears first, because a check may start as soon as the edits change.
    api.call('keepUnsavedEdit', { project, name, edit }).catch(onNotKept)
    setEdits(next)
  }

  async function write(name: string, asUtf8?: boolean): Promise<void> {
    const edit = edits().get(name)
    if (!edit) return
    const file = await api.call('saveProjectFile', { project, edit, asUtf8 })
    batch(() => {
      // The user may have typed on, or gone back to the old text.
      const text = textOf(name) ?? file.text
      setSaved(new Map(saved()).set(name, file))
      setEdit(name, { name, text, basedOn: file.version, format: file.format })
    })
  }

  return {
    names,
    unreadable,
    textOf,
    savedOf,
    isUnsaved: (name) => edits().has(name),
    conflictOf(name) {
      const edit = edits().get(name)
      if (!edit || !saved() || unreadable().some((file) => file.name === name)) return undefined
      const version = savedOf(name)?.version ?? null
      if (version === edit.basedOn) return undefined
      return version === null ? 'deleted' : 'changed'
    },
    unsaved: () => [...edits().values()].map(({ name, text }) => ({ name, text })),
    versions: () =>
      Object.fromEntries(
        [...(saved()?.values() ?? [])].map(({ name, version }) => [name, version]),
      ),
    follow(state) {
      batch(() => {
        setUnreadable(state.unreadable)
        if (state.changed.length === 0 && state.names.length === saved()?.size) return
        const changed = byName(state.changed)
        setSaved(byName(state.names.flatMap((name) => changed.get(name) ?? savedOf(name) ?? [])))
        for (const { name, text } of state.changed)
          if (edits().get(name)?.text === text) setEdit(name, null)
      })
    },
    edit(name, text) {
      const before = edits().get(name)
      const file = savedOf(name)
      if (text === textOf(name)) return
      if (before) setEdit(name, { ...before, text })
      else if (file) setEdit(name, { name, text, basedOn: file.version, format: file.format })
    },
    discard: (name) => setEdit(name, null),
    keepMine(name) {
      const edit = edits().get(name)
      if (edit) setEdit(name, { ...edit, basedOn: savedOf(name)?.version ?? null })
    },
    save(name, asUtf8) {
      // A second save must be based on what the first one wrote.
      const next = (): Promise<void> => write(name, asUtf8)
      const done = saving.get(name)?.then(next, next) ?? next()
      saving.set(name, done)
      return done
    },
  }
}

function byName<File extends SourceFile>(files: File[]): Map<string, File> {
  return new Map(files.map((file) => [file.name, file]))
}
