// Types only.
import type { AssignmentDraft } from '../classroom/assignment'
import type * as live from '../classroom/live/types'
import type { UserFile } from './user-file'

export type * from '../classroom/live/types'

type Nothing = Record<string, never>
interface OfClass {
  id: string
}

/** A learner's side. All are about the profile of the calling page. */
export interface MemberOperations {
  peekClass: { input: { folder: string }; output: live.ClassSummary }
  /** `name` is for a profile that has none. */
  joinClass: { input: { folder: string; name?: string }; output: live.Membership }
  /** Reads and writes the class's folder once. Returns null if the profile is in no class. */
  syncClass: { input: { exercise?: live.OpenExercise }; output: live.Membership | null }
  /** Without a `request`, it cancels the earlier request. */
  askForHelp: { input: { request?: { note?: string } }; output: null }
  /** For `offerPack` and `installPack`. */
  classPack: { input: { file: string }; output: UserFile }
  /** `fault` says why the last work could not be handed in. */
  leaveClass: { input: Nothing; output: { fault?: string } }
}

export interface TeachingOperations {
  taughtClasses: { input: Nothing; output: { classes: live.ClassSummary[]; faults: string[] } }
  startClass: { input: { folder: string; title: string }; output: live.ClassSummary }
  /** For a class that has moved, or with `key` for one that another teacher started. */
  openClass: { input: { folder: string; key?: UserFile }; output: live.ClassSummary }
  classKey: { input: OfClass; output: { name: string; text: string } }
  classBoard: { input: OfClass; output: live.Board }
  /** Gives the id of the assignment. */
  shareAssignment: { input: OfClass & { assignment: AssignmentDraft }; output: string }
  sharePack: { input: OfClass & { file: UserFile }; output: null }
  withdrawFromClass: { input: OfClass & { file: string }; output: null }
  markHelped: { input: OfClass & { request: string }; output: null }
  predictionCounts: {
    input: OfClass & { lesson: string; prediction: string }
    output: live.PredictionCounts
  }
}
