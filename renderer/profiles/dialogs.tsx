import { createUniqueId, untrack, type JSX } from 'solid-js'
import { ConfirmDialog } from '../controls/ConfirmDialog'
import { Dialog } from '../controls/Dialog'
import { Problem } from '../controls/Problem'
import { createAction } from './createAction'

interface Question {
  title: string
  /** The label of the button that goes ahead. */
  action: string
  onClose(): void
}

/** It closes once `onName` has succeeded, and otherwise shows why it failed. */
export function NameDialog(
  props: Question & { help: string; name?: string; onName(name: string): Promise<unknown> },
): JSX.Element {
  const { busy, error, run } = createAction()
  const { onName, onClose } = untrack(() => ({ ...props }))
  const problemId = createUniqueId()
  let input!: HTMLInputElement
  function submit(event: Event): void {
    event.preventDefault()
    run(() => onName(input.value).then(onClose))
  }
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <form onSubmit={submit}>
        <label class="field">
          Name
          <input
            ref={input}
            class="input"
            dir="auto"
            value={untrack(() => props.name) ?? ''}
            autocomplete="off"
            autofocus
            aria-invalid={error() !== undefined}
            aria-describedby={error() && problemId}
            onFocus={() => input.select()}
          />
          <small>{props.help}</small>
        </label>
        <Problem id={problemId} text={error()} />
        <div class="dialog-actions">
          <button type="button" class="button" onClick={() => props.onClose()}>
            Cancel
          </button>
          <button class="button primary" aria-disabled={busy()}>
            {props.action}
          </button>
        </div>
      </form>
    </Dialog>
  )
}

/** It closes once `onConfirm` has succeeded, and otherwise shows why it failed. */
export function DeletionDialog(
  props: Question & { text: string; onConfirm(): Promise<unknown> },
): JSX.Element {
  const { busy, error, run } = createAction()
  const { onConfirm, onClose } = untrack(() => ({ ...props }))
  const confirm = (): void => run(() => onConfirm().then(onClose))
  return (
    <ConfirmDialog
      title={props.title}
      action={props.action}
      busy={busy()}
      error={error()}
      onConfirm={confirm}
      onClose={props.onClose}
    >
      {props.text}
    </ConfirmDialog>
  )
}
