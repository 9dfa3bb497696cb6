import { createSignal, createUniqueId, onCleanup, onMount, type JSX } from 'solid-js'
import { Icon } from './Icon'
import './dialog.css'

export interface DialogProps {
  title: string
  /** Esc, the close button or a click outside. The owner answers by unmounting the dialog. */
  onClose(): void
  /** The title is for screen readers only, and the children fill the box. */
  bare?: boolean
  class?: string
  /** An `autofocus` element among them gets the focus. Buttons go in a `.dialog-actions`. */
  children: JSX.Element
}

const [openDialogs, setOpenDialogs] = createSignal(0)

export function isDialogOpen(): boolean {
  return openDialogs() > 0
}

/** Modal for as long as it is mounted. Then the focus goes back to where it came from. */
export function Dialog(props: DialogProps): JSX.Element {
  const titleId = createUniqueId()
  const opener = document.activeElement
  let dialog!: HTMLDialogElement
  let mounted = true
  let pressedOutside = false
  onMount(() => {
    dialog.showModal()
    setOpenDialogs((count) => count + 1)
    onCleanup(() => setOpenDialogs((count) => count - 1))
  })
  onCleanup(() => {
    mounted = false
    dialog.close()
    queueMicrotask(() => restoreFocus(opener))
  })
  return (
    <dialog
      ref={dialog}
      class={`dialog ${props.class ?? ''}`}
      aria-labelledby={titleId}
      onClose={() => mounted && props.onClose()}
      // A selection that is dragged out of the box is no click outside.
      onPointerDown={(event) => (pressedOutside = event.target === dialog)}
      onClick={(event) => pressedOutside && event.target === dialog && props.onClose()}
    >
      <h2 id={titleId} class={props.bare ? 'visually-hidden' : 'dialog-title'}>
        {props.title}
      </h2>
      {props.bare ? (
        props.children
      ) : (
        <>
          <div class="dialog-body">{props.children}</div>
          <button class="tool dialog-close" aria-label="Close" onClick={() => props.onClose()}>
            <Icon name="cross" />
          </button>
        </>
      )}
    </dialog>
  )
}

/** The dialog may have removed its opener, such as the row of something deleted. */
function restoreFocus(opener: Element | null): void {
  if (document.activeElement !== document.body) return
  const stillThere = opener instanceof HTMLElement && opener !== document.body && opener.isConnected
  const target = stillThere ? opener : document.querySelector<HTMLElement>('main h1')
  target?.focus({ preventScroll: true })
}
