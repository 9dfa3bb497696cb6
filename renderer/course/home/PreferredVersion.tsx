import { For, type JSX } from 'solid-js'
import { useTutor } from '../../app/tutor'
import { preferring, versionChoices } from '../../app/versions'

export function PreferredVersion(): JSX.Element {
  const { learner } = useTutor()
  return (
    <div class="version-switch preferred-version" role="group" aria-labelledby="preferred-version">
      <span id="preferred-version">Preferred version for lessons</span>
      <div class="segments">
        <For each={versionChoices}>
          {([scala, title]) => (
            <button
              aria-pressed={scala === (learner.preferences().scala ?? 'lesson')}
              onClick={() => learner.prefer(preferring(scala))}
            >
              {title}
            </button>
          )}
        </For>
      </div>
    </div>
  )
}
