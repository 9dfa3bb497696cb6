import { redo, undo } from '@codemirror/commands'
import { EditorView, runScopeHandlers } from '@codemirror/view'
import { createSignal, onCleanup } from 'solid-js'
import { pressOf } from './keys'
import { offer, type Offer } from './offers'
import { commands, type CommandId } from './table'

/** Each of these holds one workbench, and the controls that belong to it. */
const aroundWorkbench = '.workbench, .exercise, .prediction, .playground'

/** Lets the Edit menu reach the editor that has the focus, and Run reach the one beside the focus. */
export function offerEditing(): void {
  const [focused, setFocused] = createSignal<Element>()
  const follow = (): void => void setFocused(document.activeElement ?? undefined)
  document.addEventListener('focusin', follow)
  onCleanup(() => document.removeEventListener('focusin', follow))

  const editorIn = (container: string): HTMLElement | null | undefined =>
    focused()?.closest(container)?.querySelector<HTMLElement>('.cm-content')

  /** The editor keeps a history of its own, which the system's Undo does not know. */
  const step = (name: string, inEditor: (view: EditorView) => boolean): Offer => ({
    run() {
      const view = viewOf(editorIn('.cm-editor'))
      if (view) inEditor(view)
      else document.execCommand(name)
    },
  })

  const press = (id: CommandId, container: string): Offer => ({
    enabled: () => Boolean(editorIn(container)),
    run() {
      const view = viewOf(editorIn(container))
      const { key, ...modifiers } = pressOf(commands[id].keys ?? '')
      const event = new KeyboardEvent('keydown', { key: key === 'Space' ? ' ' : key, ...modifiers })
      if (view) runScopeHandlers(view, event, 'editor')
    },
  })

  offer({
    undo: step('undo', undo),
    redo: step('redo', redo),
    comment: press('comment', '.workbench .cm-editor'),
    complete: press('complete', '.workbench .cm-editor'),
    fix: press('fix', aroundWorkbench),
    'why-type': press('why-type', '.workbench .cm-editor'),
    run: press('run', aroundWorkbench),
  })
}

function viewOf(editor?: HTMLElement | null): EditorView | null {
  return editor?.isConnected ? EditorView.findFromDOM(editor) : null
}
