import { For, type JSX } from 'solid-js'
import type { Html } from '../../main/api/types'
import { Prose } from '../text/Prose'

export const hintGrades = ['Where to look', 'The rule', 'Nearly the answer']

/** The hints that are open, from the gentlest. */
export function Hints(props: { hints: Html[] }): JSX.Element {
  return (
    <ol class="hints" aria-label="Hints" aria-live="polite">
      <For each={props.hints}>
        {(hint, index) => (
          <li>
            <p class="eyebrow">{hintGrades[index()] ?? `Hint ${index() + 1}`}</p>
            <Prose html={hint} />
          </li>
        )}
      </For>
    </ol>
  )
}
