import { createMemo, createSignal, For, Show, untrack, type JSX } from 'solid-js'
import type { ExercisePlace } from '../../main/api/types'
import { earlierVersions, type EarlierVersion } from '../../main/shared/progress/lessons'
import { useTutor } from '../app/tutor'
import { announce } from '../controls/announce'
import { Icon } from '../controls/Icon'
import type { Editor } from '../editor/createEditor'
import { Code } from '../text/Code'
import { dateAndTime } from './time'
import './versions.css'

/** An exercise's submissions, and the drafts that were displaced from its editor. */
export function EarlierVersions(props: { place: ExercisePlace; editor: Editor }): JSX.Element {
  const { place, editor } = untrack(() => ({ ...props }))
  const { learner } = useTutor()
  const [open, setOpen] = createSignal(false)
  const versions = createMemo(() => earlierVersions(learner.workIn(place)))

  function use({ code }: EarlierVersion): void {
    editor.replace(code)
    editor.goTo({ from: 0, to: 0 })
    announce(
      'That version is in the editor. Any edits that it replaced are among the earlier versions.',
    )
  }

  return (
    <Show when={versions().length > 0}>
      <details class="earlier-versions" onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          <Icon name="chevron" />
          Earlier versions ({versions().length})
        </summary>
        <ol>
          <For each={open() ? versions() : []}>
            {(version) => (
              <li>
                <div class="section-head">
                  <span>
                    <b>{kindOf(version)}</b>, Scala {version.scala}, {dateAndTime(version.at)}
                  </span>
                  <button class="tool" onClick={() => use(version)}>
                    Put in the editor
                  </button>
                </div>
                <pre>
                  <Code text={version.code.trimEnd()} />
                </pre>
              </li>
            )}
          </For>
        </ol>
      </details>
    </Show>
  )
}

function kindOf({ passed }: EarlierVersion): string {
  if (passed === undefined) return 'Draft'
  return passed ? 'Submitted and passed' : 'Submitted'
}
