// Types only.
import type { WrittenLesson, WrittenPack, WrittenProof } from '../classroom/writing/types'
import type { UserFile } from './user-file'

export type * from '../classroom/writing/types'

export interface WritingOperations {
  writtenPacks: { input: Record<string, never>; output: { packs: WrittenPack[]; faults: string[] } }
  saveWrittenPack: { input: WrittenPack; output: null }
  dropWrittenPack: { input: { id: string }; output: null }
  /** It compiles and runs the lesson's code. */
  proveWrittenLesson: { input: WrittenLesson; output: WrittenProof }
  /** Refused unless every lesson is proved. */
  bundleWrittenPack: { input: WrittenPack; output: UserFile }
}
