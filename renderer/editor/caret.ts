import type { Extension } from '@codemirror/state'
import { EditorView, ViewPlugin, type PluginValue, type ViewUpdate } from '@codemirror/view'

/** In pixels. It keeps the caret clear of the note on how to leave the editor. */
const margin = 32

/** Scrolls the editor's own pane, and never the page, by as little as shows a position. */
export function scrollPaneTo(view: EditorView, position: number): void {
  const pane = view.scrollDOM
  const { top: paneTop } = pane.getBoundingClientRect()
  // A line that is far out of sight is not drawn, and then has only an estimated place.
  const block = view.lineBlockAt(position)
  const { top, bottom } = view.coordsAtPos(position) ?? {
    top: view.documentTop + block.top,
    bottom: view.documentTop + block.bottom,
  }
  const hiddenBelow = bottom + margin - paneTop - pane.clientHeight
  if (top < paneTop) pane.scrollTop -= paneTop - top + margin
  else if (hiddenBelow > 0) pane.scrollTop += hiddenBelow
}

/** Brings the caret back when the pane shrinks or lines wrap anew, unless the reader scrolled away. */
class CaretFollower implements PluginValue {
  following = false
  private readonly sizes: ResizeObserver

  constructor(view: EditorView) {
    this.sizes = new ResizeObserver(() => {
      if (this.following) scrollPaneTo(view, view.state.selection.main.head)
    })
    this.sizes.observe(view.scrollDOM)
    this.sizes.observe(view.contentDOM)
    // A press on the scroll bar counts too. One in the code moves the caret, which is followed again.
    for (const gesture of ['wheel', 'pointerdown'])
      view.scrollDOM.addEventListener(gesture, () => (this.following = false), { passive: true })
  }

  update({ transactions }: ViewUpdate): void {
    if (transactions.some((each) => each.selection || each.isUserEvent('input')))
      this.following = true
  }

  destroy(): void {
    this.sizes.disconnect()
  }
}

const caretFollower = ViewPlugin.fromClass(CaretFollower)

export function stopFollowingCaret(view: EditorView): void {
  const follower = view.plugin(caretFollower)
  if (follower) follower.following = false
}

export const caretInSight: Extension = [
  caretFollower,
  EditorView.cursorScrollMargin.of({ x: 5, y: margin }),
]
