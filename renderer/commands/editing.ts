import { redo, undo } from '@codemirror/commands'
import { EditorView, runScopeHandlers } from '@codemirror/view'
import { createSignal, onCleanup } from 'solid-js'
import { pressOf } from './keys'
import { offer, type Offer } from './offers'
import { commands, type CommandId } from './table'

/** Lets the Edit menu reach the editor that has the focus. */
export function offerEditing(): void {
  const [editor, setEditor] = createSignal<HTMLElement>()
  const follow = (): void =>
    void setEditor(document.activeElement?.closest<HTMLElement>('.cm-editor') ?? undefined)
  document.addEventListener('focusin', follow)
  onCleanup(() => document.removeEventListener('focusin', follow))

  function view(): EditorView | null {
    const element = editor()
    return element?.isConnected ? EditorView.findFromDOM(element) : null
  }

  /** The editor keeps a history of its own, which the system's Undo does not know. */
  const step = (name: string, inEditor: (view: EditorView) => boolean): Offer => ({
    run() {
      const focused = view()
      if (focused) inEditor(focused)
      else document.execCommand(name)
    },
  })

  const press = (id: CommandId, within: string): Offer => ({
    enabled: () => Boolean(editor()?.closest(within)),
    run() {
      const focused = view()
      const { key, ...modifiers } = pressOf(commands[id].keys ?? '')
      const event = new KeyboardEvent('keydown', { key: key === 'Space' ? ' ' : key, ...modifiers })
      if (focused) runScopeHandlers(focused, event, 'editor')
    },
  })

  offer({
    undo: step('undo', undo),
    redo: step('redo', redo),
    comment: press('comment', '.workbench'),
    complete: press('complete', '.workbench'),
    run: press('run', '.workbench'),
    submit: press('submit', '.exercise .workbench'),
  })
}
