import { createSignal } from 'solid-js'
import type { AssignmentDraft, Scope } from '../../../main/api/types'
import { keepAcrossPages } from '../keepAcrossPages'

/** The assignments that the teacher has saved or opened since the app started. */
export const useRecentAssignments = keepAcrossPages(() => {
  const [all, setAll] = createSignal<AssignmentDraft[]>([])
  return {
    all,
    put(assignment: AssignmentDraft): void {
      setAll([...all().filter(({ id }) => id !== assignment.id), assignment])
    },
    /** An assignment may have been changed since it was chosen. */
    upToDate(scope: Scope | undefined): Scope | undefined {
      if (!scope || 'chapter' in scope) return scope
      return { assignment: all().find(({ id }) => id === scope.assignment.id) ?? scope.assignment }
    },
  }
})
