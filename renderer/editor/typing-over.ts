// Chromium keeps the elements that typing replaces, for an undo history of its own that the editor
// never uses and that a page cannot clear. So the editor replaces a selection itself.
import type { Extension, Transaction } from '@codemirror/state'
import { EditorView } from '@codemirror/view'

export const typingOverSelection: Extension = EditorView.domEventHandlers({
  beforeinput({ inputType, isComposing, data }, view) {
    const { state } = view
    const { from, to, empty } = state.selection.main
    if (inputType !== 'insertText' || isComposing || !data || empty || state.readOnly) return false
    const insert = (): Transaction =>
      state.update(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true })
    // These get their turn as they do for all other typing, so that a bracket still wraps a selection.
    const handlers = state.facet(EditorView.inputHandler)
    if (!handlers.some((handle) => handle(view, from, to, data, insert))) view.dispatch(insert())
    return true
  },
})
