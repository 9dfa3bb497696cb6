import { createSignal, For, Show, type JSX } from 'solid-js'
import type { ClassSummary } from '../../main/api/types'
import { teacherSees } from '../../main/shared/classes'
import { maxNameLength } from '../../main/shared/limits'
import { messageOf, useTutor } from '../app/tutor'
import { Dialog } from '../controls/Dialog'
import { Problem } from '../controls/Problem'
import { FolderField } from './FolderField'

/** Nothing is sent until the learner has read what the teacher will see. */
export function JoinForm(props: { action: string }): JSX.Element {
  const { api, classroom, profile } = useTutor()
  const [folder, setFolder] = createSignal('')
  const [name, setName] = createSignal('')
  const [found, setFound] = createSignal<ClassSummary>()
  const [failure, setFailure] = createSignal<string>()

  function attempt(event: Event, work: () => Promise<unknown>): void {
    event.preventDefault()
    setFailure(undefined)
    work().catch((error: unknown) => setFailure(messageOf(error)))
  }
  const look = async (): Promise<unknown> =>
    setFound(await api.call('peekClass', { folder: folder().trim() }))
  const join = (place: string): Promise<unknown> => classroom.join(place, name()).then(close)
  function close(): void {
    setFound(undefined)
    setFailure(undefined)
  }

  return (
    <>
      <form class="class-form" onSubmit={(event) => attempt(event, look)}>
        <FolderField value={folder()} onChange={setFolder} />
        <button class="button primary">{props.action}</button>
      </form>
      <Problem text={found() ? undefined : failure()} />
      <Show when={found()} keyed>
        {({ title, code, folder: place }) => (
          <Dialog title={`Join “${title}”?`} onClose={close}>
            <form class="class-form" onSubmit={(event) => attempt(event, () => join(place))}>
              <p>
                Its code is <b class="class-code">{code}</b>. Join only if your teacher shows the
                same code.
              </p>
              <div>
                <p>The teacher will see:</p>
                <TeacherSees />
              </div>
              <p>Your classmates cannot read any of it. You can leave at any time.</p>
              <Show when={!profile.name()}>
                <label class="field">
                  Your full name
                  <input
                    class="input"
                    required
                    autofocus
                    maxLength={maxNameLength}
                    onInput={({ target }) => setName(target.value)}
                  />
                </label>
              </Show>
              <Problem text={failure()} />
              <div class="dialog-actions">
                <button class="button" type="button" onClick={close}>
                  Cancel
                </button>
                <button class="button primary">Join</button>
              </div>
            </form>
          </Dialog>
        )}
      </Show>
    </>
  )
}

export function TeacherSees(): JSX.Element {
  return (
    <ul class="teacher-sees">
      <For each={teacherSees}>{(line) => <li>{line}</li>}</For>
    </ul>
  )
}
