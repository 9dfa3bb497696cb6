import { For, Show, type JSX } from 'solid-js'
import type { Missing } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { WarningBar } from '../controls/WarningBar'
import type { OpenProject } from './createProject'
import { whyTrust } from './TrustQuestion'

const mostNamed = 2

/** All that makes the tutor's verdict differ from that of the project's own build. */
export function ProjectNotices(props: { project: OpenProject; onClassPath(): void }): JSX.Element {
  const { report } = useTutor()
  const missing = (): Missing[] => props.project.classPath()?.missing ?? []
  const trust = (): void =>
    void props.project
      .choose({ trusted: true })
      .catch((error: unknown) => report('Your answer was not kept.', error))
  return (
    <div class="project-notices">
      <Show when={props.project.failure()}>
        {(failure) => <WarningBar text={`${failure()} Unsaved edits are kept.`} />}
      </Show>
      <Show when={props.project.record().trusted === false}>
        <WarningBar text={`This folder is not checked, and cannot be edited here. ${whyTrust}`}>
          <button class="button" onClick={trust}>
            Trust and check it
          </button>
        </WarningBar>
      </Show>
      <Show when={missing().length > 0}>
        <WarningBar text={`Missing: ${namesOf(missing())}. Some errors may only follow from that.`}>
          <button class="button" aria-haspopup="dialog" onClick={() => props.onClassPath()}>
            See why
          </button>
        </WarningBar>
      </Show>
      <For each={props.project.files.unreadable()}>
        {({ reason }) => (
          <WarningBar
            text={`${reason} It is left out, so some errors may only follow from that.`}
          />
        )}
      </For>
    </div>
  )
}

function namesOf(missing: Missing[]): string {
  const named = missing.slice(0, mostNamed).map(({ name }) => name)
  const more = missing.length - named.length
  return named.join(', ') + (more > 0 ? ` and ${more} more` : '')
}
