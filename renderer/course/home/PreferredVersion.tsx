import { For, type JSX } from 'solid-js'
import { useTutor } from '../../app/tutor'

const choices = [
  { scala: 'lesson', title: 'As the question was asked' },
  { scala: '2.13', title: 'Scala 2.13' },
  { scala: '3', title: 'Scala 3' },
] as const

export function PreferredVersion(): JSX.Element {
  const { learner } = useTutor()
  return (
    <div class="version-switch preferred-version" role="group" aria-labelledby="preferred-version">
      <span id="preferred-version">Preferred version for lessons</span>
      <div class="segments">
        <For each={choices}>
          {({ scala, title }) => (
            <button
              aria-pressed={scala === (learner.preferences().scala ?? 'lesson')}
              onClick={() => learner.prefer({ scala })}
            >
              {title}
            </button>
          )}
        </For>
      </div>
    </div>
  )
}
