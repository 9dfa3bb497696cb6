import { createSignal, onCleanup, Show, type JSX } from 'solid-js'
import { useTutor } from '../../app/tutor'
import { preferring } from '../../app/versions'
import { Dialog } from '../../controls/Dialog'

/** A switch of profile reloads the page, so each new learner is asked once per launch. */
const [asked, setAsked] = createSignal(false)

/** Asks a new learner which Scala they use. Closing it stores nothing. */
export function VersionQuestion(): JSX.Element {
  const { learner } = useTutor()
  onCleanup(() => setAsked(true))
  return (
    <Show when={!asked() && learner.isNew()}>
      <Dialog
        title="Which Scala do you use?"
        class="version-question"
        onClose={() => setAsked(true)}
      >
        <p>
          Choose the version of your course or your project. If you are not sure, choose Scala 3: it
          is the current version.
        </p>
        <p class="muted">Lessons open in this version. You can change it later on the home page.</p>
        <div class="dialog-actions">
          <button class="button" onClick={() => learner.prefer(preferring('2.13'))}>
            Scala 2.13
          </button>
          <button class="button primary" autofocus onClick={() => learner.prefer(preferring('3'))}>
            Scala 3 (suggested)
          </button>
        </div>
      </Dialog>
    </Show>
  )
}
