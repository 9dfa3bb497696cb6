import type { Change } from './profile'
import type { Assignment, AssignmentRecord, Progress } from './progress'

export interface Taken {
  id: string
  record: AssignmentRecord
  /** `older`: the profile has a later edition of it, which stays. */
  outcome: 'added' | 'updated' | 'same' | 'older'
}

export function takeAssignment({ id, ...assignment }: Assignment): Change<Taken> {
  const record = { ...assignment, at: new Date().toISOString() }
  return (progress) => {
    const kept = recordOf(progress, id)
    const has = kept !== undefined && !kept.removed
    const newerBy = Date.parse(record.savedAt ?? '') - Date.parse(kept?.savedAt ?? '')
    if (has && newerBy < 0) return { id, record: kept, outcome: 'older' }
    progress.assignments = { ...progress.assignments, [id]: record }
    return { id, record, outcome: !has ? 'added' : newerBy === 0 ? 'same' : 'updated' }
  }
}

/** The work in its lessons stays. */
export function removeAssignment(id: string): Change {
  const at = new Date().toISOString()
  return (progress) => {
    const kept = recordOf(progress, id)
    if (kept)
      progress.assignments = { ...progress.assignments, [id]: { ...kept, removed: true, at } }
  }
}

function recordOf({ assignments = {} }: Progress, id: string): AssignmentRecord | undefined {
  return Object.hasOwn(assignments, id) ? assignments[id] : undefined
}
