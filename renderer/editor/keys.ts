import { acceptCompletion, closeBracketsKeymap, completionKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, historyKeymap, indentLess, indentMore } from '@codemirror/commands'
import { Prec, type Extension } from '@codemirror/state'
import { EditorView, keymap, type KeyBinding } from '@codemirror/view'
import { commands } from '../commands/table'
import { selectFirstCompletion } from './assistance'
import { insertNewline } from './scala/newline'

/** Many keyboards type braces with Ctrl-Alt or Option. Only macOS's own word keys stay. */
function leavesAltFree({ key, mac, win, linux }: KeyBinding): boolean {
  const movesByWord = /^Alt-(?:ArrowLeft|ArrowRight|Backspace|Delete)$/.test(mac ?? '')
  return ![key, win, linux, movesByWord ? '' : mac].some((name) => name?.includes('Alt'))
}

const tab: KeyBinding = { key: 'Tab', run: indentMore, shift: indentLess }

export const completionKeys: KeyBinding[] = [
  ...completionKeymap,
  {
    key: 'Tab',
    run(view: EditorView) {
      selectFirstCompletion(view)
      return acceptCompletion(view)
    },
  },
].filter(leavesAltFree)

export const editingKeys: KeyBinding[] = [
  ...closeBracketsKeymap,
  { key: 'Enter', run: insertNewline, shift: insertNewline },
  ...defaultKeymap,
  ...historyKeymap,
  tab,
].filter(leavesAltFree)

const untilAnotherKey = 24 * 60 * 60 * 1000

/** Tab leaves after Escape, and passes through an editor that it has only just entered. */
const tabLeavesEditor = EditorView.domEventObservers({
  focus: (_, view) => view.setTabFocusMode(untilAnotherKey),
  mouseup: (_, view) => view.setTabFocusMode(false),
  keyup({ key }, view) {
    if (key === 'Escape') view.setTabFocusMode(untilAnotherKey)
  },
})

export interface Actions {
  run(): void
  fix(): void
  'why-type'(): void
}

export function keys(actions: Actions): Extension {
  const bind = (id: keyof Actions): KeyBinding => ({
    key: commands[id].keys,
    run() {
      actions[id]()
      return true
    },
  })
  return [
    tabLeavesEditor,
    Prec.highest(keymap.of(completionKeys)),
    keymap.of([bind('run'), bind('fix'), bind('why-type'), ...editingKeys]),
  ]
}
