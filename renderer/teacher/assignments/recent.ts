import type { AssignmentDraft, Scope } from '../../../main/api/types'
import { keepAcrossPages } from '../keepAcrossPages'
import { keepThroughReload } from '../keepThroughReload'

/** The assignments that the teacher has saved or opened since the app started. */
export const useRecentAssignments = keepAcrossPages((tutor) => {
  const [all, setAll] = keepThroughReload<AssignmentDraft[]>(tutor, 'recent-assignments', [])
  return {
    all,
    put(assignment: AssignmentDraft): void {
      setAll([...all().filter(({ id }) => id !== assignment.id), assignment])
    },
    /** Adds one that a class has, so that it can be changed, unless it is here already. */
    offer(assignment: AssignmentDraft): void {
      if (!all().some(({ id }) => id === assignment.id)) setAll([...all(), assignment])
    },
    /** An assignment may have been changed since it was chosen. `others` are known from elsewhere. */
    upToDate(scope: Scope | undefined, others: AssignmentDraft[] = []): Scope | undefined {
      if (!scope || 'chapter' in scope) return scope
      const latest = [...all(), ...others].find(({ id }) => id === scope.assignment.id)
      return { assignment: latest ?? scope.assignment }
    },
  }
})
