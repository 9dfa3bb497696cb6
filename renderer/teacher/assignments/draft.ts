import type { AssignmentDraft } from '../../../main/api/types'
import type { SaveOutcome } from '../../files/save'
import { keepAcrossPages } from '../keepAcrossPages'
import { keepThroughReload } from '../keepThroughReload'

export const blank: AssignmentDraft = { title: '', lessons: [] }

/** The assignment in the form. */
export const useDraft = keepAcrossPages((tutor) => {
  const [draft, setDraft] = keepThroughReload(tutor, 'assignment', blank)
  const [saving, setSaving] = keepThroughReload<SaveOutcome>(tutor, 'assignment-saving', 'saved')
  /** Empties the form, so that typing a new assignment does not replace the saved one. */
  function clearIfSaved(): void {
    if (saving() === 'saved') setDraft({ ...blank })
  }
  return { draft, setDraft, saving, setSaving, clearIfSaved }
})
