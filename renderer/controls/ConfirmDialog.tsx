import type { JSX } from 'solid-js'
import { Dialog } from './Dialog'
import { Problem } from './Problem'

/** Asks before something is lost. Its children are the text that says what will happen. */
export function ConfirmDialog(props: {
  title: string
  /** The label of the button that goes ahead. */
  action: string
  /** The label of the button that goes back, which has the focus. Default: Cancel. */
  cancel?: string
  busy?: boolean
  /** Why the action failed. */
  error?: string
  onConfirm(): void
  onClose(): void
  children: JSX.Element
}): JSX.Element {
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <p>{props.children}</p>
      <Problem text={props.error} />
      <div class="dialog-actions">
        <button class="button" autofocus onClick={() => props.onClose()}>
          {props.cancel ?? 'Cancel'}
        </button>
        <button class="button danger" aria-disabled={props.busy} onClick={() => props.onConfirm()}>
          {props.action}
        </button>
      </div>
    </Dialog>
  )
}
