import { createMemo, createSignal, For, Show, untrack, type JSX } from 'solid-js'
import type { OtherDraft, Place } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { announce } from '../controls/announce'
import { Icon } from '../controls/Icon'
import type { Editor } from '../editor/createEditor'
import { Code } from '../text/Code'
import { dateAndTime } from './time'
import './versions.css'

type Version = OtherDraft & { passed?: boolean }

/** An exercise's submissions, and the drafts that an import or another window displaced. */
export function EarlierVersions(props: { place: Place; editor: Editor }): JSX.Element {
  const { place, editor } = untrack(() => ({ ...props }))
  const { learner, report } = useTutor()
  const [open, setOpen] = createSignal(false)
  const versions = createMemo((): Version[] => {
    const { otherDrafts = [], attempts } = learner.progressIn(place.lesson)
    return [...otherDrafts, ...attempts].sort((a, b) => b.at.localeCompare(a.at))
  })

  async function use({ code }: Version): Promise<void> {
    try {
      if (!versions().some((each) => each.code === editor.code())) await learner.keepDraft(place)
      editor.replace(code)
      editor.goTo({ from: 0, to: 0 })
      announce('That version is in the editor. What was there is among the earlier versions.')
    } catch (error) {
      report('Your present answer could not be kept, so it stays in the editor.', error)
    }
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
                  <button class="tool" onClick={() => void use(version)}>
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

function kindOf({ passed }: Version): string {
  if (passed === undefined) return 'Draft'
  return passed ? 'Submitted and passed' : 'Submitted'
}
