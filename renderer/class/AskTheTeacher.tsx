import { createSignal, Show, type JSX } from 'solid-js'
import { longestHelpNote } from '../../main/shared/limits'
import { useTutor } from '../app/tutor'
import { Dialog } from '../controls/Dialog'
import { Icon } from '../controls/Icon'
import './class.css'

/** Puts the learner in the board's queue, or takes them out. It shows only in a class. */
export function AskTheTeacher(): JSX.Element {
  const { classroom, report } = useTutor()
  const [asking, setAsking] = createSignal(false)
  const isWaiting = (): boolean => classroom.state()?.asksForHelp ?? false
  let note!: HTMLInputElement

  function send(request?: { note: string }): void {
    setAsking(false)
    classroom.askForHelp(request).catch((error) => report('Your request was not saved.', error))
  }

  return (
    <Show when={classroom.state()}>
      <div class="ask-teacher">
        <button class="button" onClick={() => (isWaiting() ? send() : setAsking(true))}>
          <Icon name="board" />
          {isWaiting() ? 'I no longer need help' : 'Ask the teacher'}
        </button>
        <span class="muted" role="status">
          {isWaiting() &&
            (classroom.state()?.fault && !classroom.state()?.handedIn
              ? 'Your request waits until the class’s folder can be used.'
              : 'You are in the queue.')}
        </span>
      </div>
      <Show when={asking()}>
        <Dialog title="Ask the teacher" onClose={() => setAsking(false)}>
          <form
            onSubmit={(event) => {
              event.preventDefault()
              send({ note: note.value })
            }}
          >
            <label class="field">
              What do you need? (optional)
              <input ref={note} class="input" maxLength={longestHelpNote} autofocus />
              <small>The teacher sees this, and the exercise that you have open.</small>
            </label>
            <div class="dialog-actions">
              <button class="button" type="button" onClick={() => setAsking(false)}>
                Cancel
              </button>
              <button class="button primary">Ask</button>
            </div>
          </form>
        </Dialog>
      </Show>
    </Show>
  )
}
