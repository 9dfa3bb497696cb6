import { createEffect, createMemo, createSignal, on, type Accessor } from 'solid-js'
import { refusalCode, type RefusalCode } from '../../main/shared/refusal'
import { messageOf } from '../app/tutor'
import { announce } from '../controls/announce'
import type { OpenProject } from './createProject'

/** The saving of one file. */
export interface Saving {
  /** Why the last save failed. It lasts while the file has unsaved edits. */
  failure: Accessor<{ message: string; code?: RefusalCode } | undefined>
  save(asUtf8?: boolean): Promise<void>
}

export function createSaving({ files, look }: OpenProject, name: string): Saving {
  const [failure, setFailure] = createSignal<ReturnType<Saving['failure']>>()
  const standing = createMemo(() => files.conflictOf(name) ?? files.isUnsaved(name))
  createEffect(on(standing, () => setFailure(undefined)))
  return {
    failure,
    async save(asUtf8) {
      if (!files.isUnsaved(name)) return
      try {
        await files.save(name, asUtf8)
        setFailure(undefined)
        announce(`${name} is saved.`)
      } catch (error) {
        // This may find a conflict, which is shown with the ways to settle it.
        await look()
        setFailure({ message: messageOf(error), code: refusalCode(error) })
      }
    },
  }
}
