// Types only.
import type { ProfileSummary } from '../progress/summaries'
import type { Imported } from '../progress/transfer'
import type { LessonProgress, ExercisePlace } from '../shared/progress/records'
import type { UserFile } from './user-file'

export type { Imported, ProfileSummary }

/** Nothing was imported: only the user knows whether the file and that profile are one person's. */
export interface ImportQuestion {
  outcome: 'undecided'
  /** The name in the file. */
  name: string
  candidate: { key: string; name?: string }
}

interface ByKey {
  input: { key: string }
  output: null
}

export interface ProfileOperations {
  /** The key of the profile that a page should open in. Null: ask who is there. */
  profileAtLaunch: { input: { remembered?: string }; output: string | null }
  listProfiles: {
    input: Record<string, never>
    output: { profiles: ProfileSummary[]; deleted: ProfileSummary[] }
  }
  createProfile: { input: { name: string }; output: { key: string } }
  renameProfile: { input: { key: string; name: string }; output: null }
  deleteProfile: ByKey
  restoreProfile: ByKey
  /** Removes a deleted profile for good. */
  eraseProfile: ByKey
  /** `name` is for a profile that has none yet. */
  exportProfile: { input: { key: string; name?: string }; output: { name: string; text: string } }
  /** `into` answers an `ImportQuestion`: a profile's key, or null for a new profile. */
  importProfile: {
    input: { file: UserFile; into?: string | null }
    output: Imported | ImportQuestion
  }
  /** Keeps `code`, by default the exercise's stored draft, among its earlier versions. */
  keepDraft: { input: ExercisePlace & { code?: string }; output: LessonProgress }
}
