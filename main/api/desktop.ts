// What a page and the desktop window around it tell each other. Types only.
import type { Theme } from './types'

export type MenuName = 'file' | 'edit' | 'view' | 'go' | 'help'

export interface MenuCommand {
  id: string
  label: string
  menu: MenuName
  /** The menu draws a separator between two groups. */
  group: string
  accelerator?: string
  type: 'normal' | 'checkbox' | 'radio'
  enabled: boolean
  checked: boolean
}

export interface PageState {
  theme: Theme
  commands: MenuCommand[]
}

/** What a dialog of the system asks the user for. */
export type PathKind = 'project' | 'jars' | 'classes' | 'classroom'

/** What the preload script gives the page, as `window.tutorDesktop`. */
export interface DesktopBridge {
  /** Where a file that the user has chosen lies. Empty if it is on no disk. */
  pathOf(file: File): string
  /** Resolves when the download of this address ends: false if it was cancelled or failed. */
  wasSaved(address: string): Promise<boolean>
  /** Resolves to no paths if the user cancels. */
  choosePaths(kind: PathKind): Promise<string[]>
  describe(state: PageState): void
  /** Returns the function that unsubscribes. */
  onCommand(listener: (id: string) => void): () => void
}
