import { createSignal, type JSX } from 'solid-js'
import { messageOf } from '../app/tutor'
import { Problem } from '../controls/Problem'
import type { OpenProject } from './createProject'

export const whyTrust =
  'Compiling can run code: the macros of this project and of its libraries run on this computer, and can do all that you can.'

export function TrustQuestion(props: { project: OpenProject }): JSX.Element {
  const [failure, setFailure] = createSignal<string>()
  const answer = (trusted: boolean): void =>
    void props.project.choose({ trusted }).catch((error: unknown) => setFailure(messageOf(error)))
  return (
    <section class="trust-question" aria-label="Do you trust this folder?">
      <h2>Do you trust this folder?</h2>
      <p>{whyTrust}</p>
      <p>
        Say yes only if you would build it yourself. Your answer is remembered for this folder, and
        you can change it later.
      </p>
      <Problem text={failure()} />
      <div class="dialog-actions">
        <button class="button" onClick={() => answer(false)}>
          No, only show its files
        </button>
        <button class="button primary" onClick={() => answer(true)}>
          Yes, trust and check it
        </button>
      </div>
    </section>
  )
}
