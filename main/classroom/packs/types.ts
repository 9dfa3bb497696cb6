import type { Problem } from '../../course/problems'
import type { PackManifest } from '../../course/reading/pack'

export interface Pack extends PackManifest {
  /** With the ids that they have once installed. */
  lessons: { id: string; title: string }[]
}

export interface InstalledPack extends Pack {
  /** Why it is left out of the course. */
  fault?: string
}

/** What installing a file does. */
export interface PackOffer {
  pack: Pack
  /** The installed pack with the same id. */
  replaces?: Pack
  /** What the user must know first. That a pack holds code is always the first. */
  warnings: string[]
}

/** A problem's `file` is its path inside the pack. */
export interface PackProof {
  /** Absent if pack.yaml cannot be read. */
  pack?: Pack
  passed: boolean
  problems: Problem[]
}
