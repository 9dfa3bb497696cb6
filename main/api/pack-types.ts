import type { InstalledPack, Pack, PackOffer, PackProof } from '../classroom/packs/types'
import type { UserFile } from './user-file'

export type * from '../classroom/packs/types'

/** After an installation or a removal, the page must start again to see the course. */
export interface PackOperations {
  packs: { input: Record<string, never>; output: InstalledPack[] }
  /** Changes nothing, and runs none of the pack's code. */
  offerPack: { input: { file: UserFile }; output: PackOffer }
  installPack: { input: { file: UserFile }; output: Pack }
  removePack: { input: { id: string }; output: Pack }
  /** A zip file of the new pack's folder. */
  newPack: { input: { title: string; id?: string }; output: UserFile }
  /**
   * Sends each lesson's id to `onOutput` once it is verified. Returns the bundle only if all pass.
   */
  provePack: { input: { folder: UserFile[] }; output: PackProof & { bundle?: UserFile } }
}
