import { createSignal, type JSX } from 'solid-js'
import { messageOf } from '../app/tutor'
import { Dialog } from '../controls/Dialog'
import { Problem } from '../controls/Problem'

/** Stands in for the system's dialog, because a browser never tells a page where a file lies. */
export function TypedPathDialog(props: {
  title: string
  label: string
  action: string
  /** The dialog stays open if this rejects. */
  onPath(path: string): Promise<void>
  onClose(): void
}): JSX.Element {
  const [failure, setFailure] = createSignal<string>()
  let field!: HTMLInputElement
  async function submit(event: Event): Promise<void> {
    event.preventDefault()
    try {
      await props.onPath(field.value.trim())
      props.onClose()
    } catch (error) {
      setFailure(messageOf(error))
    }
  }
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <form onSubmit={(event) => void submit(event)}>
        <label class="field">
          {props.label}
          <input ref={field} class="input" spellcheck={false} required autofocus />
          <small>A browser does not tell a page where a file lies, so type or paste it.</small>
        </label>
        <Problem text={failure()} />
        <div class="dialog-actions">
          <button class="button" type="button" onClick={() => props.onClose()}>
            Cancel
          </button>
          <button class="button primary">{props.action}</button>
        </div>
      </form>
    </Dialog>
  )
}
