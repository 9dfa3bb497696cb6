// What the window knows of a folder that the user has opened. Types only.
import type { TextFormat } from '../../files/text'
import type { ScalaVersion, SourceFile } from '../../shared/snippet'
import type { ClassPath } from '../class-path-types'

export interface ProjectChoices {
  /** Whether the folder may be compiled. Absent until the user has answered. */
  trusted?: boolean
  /** Absent: the version that the project asks for. */
  scala?: ScalaVersion
  /** Absolute paths of the jars and class folders that the user picked. */
  jars: string[]
}

export interface ProjectRecord extends ProjectChoices {
  id: string
  /** Its real path, without links. */
  folder: string
  openedAt: string
}

/** A source as it is on the disk. */
export interface SavedFile extends SourceFile {
  /** A hash of `text`. */
  version: string
  format: TextFormat
}

export interface UnsavedEdit extends SourceFile {
  /** The version of the file that was edited, or null if the edit is to make the file anew. */
  basedOn: string | null
  /** For a file that is no longer on the disk. */
  format: TextFormat
}

export interface FolderState {
  /** Of all the sources that could be read, sorted. */
  names: string[]
  /** Those that the caller has in another version, or lacks. */
  changed: SavedFile[]
  unreadable: { name: string; reason: string }[]
  /** Absent unless the folder is trusted. */
  classPath?: ClassPath
  /** Changes whenever a jar on the class path does. */
  jarsStamp: string
}
