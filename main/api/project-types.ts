import type { ExplainedDiagnostic } from '../explain/explanation'
import type { FolderState, ProjectRecord, SavedFile, UnsavedEdit } from '../project/opened/types'
import type { ScalaVersion, Snippet, SourceFile } from '../shared/snippet'

export type * from '../project/class-path-types'
export type * from '../project/opened/types'

/** Code that an editor asks about. */
export interface EditedCode {
  snippet: Snippet
  /**
   * Makes the snippet's code the text of the file `name`, in a folder that is open and trusted.
   * The project's own setting is used, and not the snippet's.
   */
  inProject?: { project: string; name: string; unsaved: SourceFile[] }
}

/** What a check of one file found in its whole project. */
export interface ProjectProblems {
  compiles: boolean
  /** Only those with a message. */
  files: { name: string; diagnostics: ExplainedDiagnostic[] }[]
}

interface RecentProject extends ProjectRecord {
  unsavedFiles: number
}

/** `project` is the `id` of a record. */
export interface ProjectOperations {
  /** The latest first. */
  recentProjects: { input: Record<string, never>; output: RecentProject[] }
  /** Puts a folder on the list. Only the folders on it can be read and written. */
  openFolder: { input: { folder: string }; output: ProjectRecord }
  /** Works even if the folder is gone. */
  resumeProject: {
    input: { project: string }
    output: { record: ProjectRecord; unsaved: UnsavedEdit[] }
  }
  /** Forgets the choices too. Refused while there are unsaved edits. */
  forgetProject: { input: { project: string }; output: null }
  /** Changes the choices that it names. A `scala` of null leaves the version to the project. */
  chooseForProject: {
    input: { project: string; trusted?: boolean; scala?: ScalaVersion | null; jars?: string[] }
    output: ProjectRecord
  }
  /** `known`: the page's versions, by name. `afresh` searches the caches of jars again. */
  lookAtProject: {
    input: {
      project: string
      known: Record<string, string>
      unsaved: SourceFile[]
      afresh?: boolean
    }
    output: FolderState
  }
  /** Cheap enough for every keystroke. It writes only to the data folder. Null drops the edit. */
  keepUnsavedEdit: {
    input: { project: string; name: string; edit: UnsavedEdit | null }
    output: null
  }
  saveProjectFile: {
    input: { project: string; edit: UnsavedEdit; asUtf8?: boolean }
    output: SavedFile
  }
}
