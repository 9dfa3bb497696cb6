import { isInFuture, now } from '../shared/progress/clock'
import type { Assignment, AssignmentRecord, Change, Progress } from '../shared/progress/records'

export interface Taken {
  id: string
  record: AssignmentRecord
  /** `older`: the profile has a later edition of it, which stays. */
  outcome: 'added' | 'updated' | 'same' | 'older'
}

export function takeAssignment({ id, ...assignment }: Assignment): Change<Taken> {
  const record = { ...assignment, at: now() }
  return (progress) => {
    const kept = recordOf(progress, id)
    const has = kept !== undefined && !kept.removed
    const newerBy = Date.parse(record.savedAt ?? '') - Date.parse(kept?.savedAt ?? '')
    if (has && isOlderEdition(record, kept)) return { id, record: kept, outcome: 'older' }
    progress.assignments = { ...progress.assignments, [id]: record }
    return { id, record, outcome: !has ? 'added' : newerBy === 0 ? 'same' : 'updated' }
  }
}

/** For the edition that a class's folder holds, which is the latest whatever its time says. */
export function replaceAssignment({ id, ...assignment }: Assignment): Change {
  const record = { ...assignment, at: now() }
  return (progress) => (progress.assignments = { ...progress.assignments, [id]: record })
}

/** An edition that is dated in the future must not block the teacher's later editions. */
export function isOlderEdition(opened: AssignmentRecord, kept: AssignmentRecord): boolean {
  if (isInFuture(kept.savedAt) && !isInFuture(opened.savedAt)) return false
  return Date.parse(opened.savedAt ?? '') < Date.parse(kept.savedAt ?? '')
}

/** Marks the assignment as removed. The learner's work in its lessons is kept. */
export function removeAssignment(id: string): Change {
  const at = now()
  return (progress) => {
    const kept = recordOf(progress, id)
    if (kept)
      progress.assignments = { ...progress.assignments, [id]: { ...kept, removed: true, at } }
  }
}

function recordOf({ assignments = {} }: Progress, id: string): AssignmentRecord | undefined {
  return Object.hasOwn(assignments, id) ? assignments[id] : undefined
}
