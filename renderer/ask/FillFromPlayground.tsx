import { For, Show, type JSX } from 'solid-js'
import type { Snippet } from '../../main/api/types'
import { useTutor } from '../app/tutor'

export interface FillProps {
  onFill(snippet: Snippet): void
  /** Set while the definitions that a fill replaced can be put back. */
  onUndo?: () => void
}

/** Copies a snippet with its version, options, libraries and given code. */
export function FillFromPlayground(props: FillProps): JSX.Element {
  const { learner } = useTutor()
  const ids = (): string[] => Object.keys(learner.snippets())
  let picker!: HTMLSelectElement
  function fill(): void {
    const kept = learner.snippets()[picker.value]
    if (!kept) return
    const { code, scala, options, libraries, given } = kept
    props.onFill({ code, scala, options, libraries, given })
  }
  function undo(): void {
    props.onUndo?.()
    picker.focus()
  }
  return (
    <Show when={ids().length > 0}>
      <div class="ask-fill">
        <select ref={picker} class="input" aria-label="Snippet of the playground">
          <For each={ids()}>
            {(id) => <option value={id}>{learner.snippets()[id]?.name}</option>}
          </For>
        </select>
        <button class="button" onClick={fill}>
          Fill from the playground
        </button>
        <Show when={props.onUndo}>
          <button class="button" onClick={undo}>
            Undo fill
          </button>
        </Show>
      </div>
    </Show>
  )
}
