import { Show, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import './learner.css'

export const unnamed = 'Unnamed learner'

/** Decoration: the name's first letter or digit. */
export function Avatar(props: { name?: string }): JSX.Element {
  const initial = (): string | undefined => props.name?.match(/[\p{L}\p{N}]\p{M}{0,2}/u)?.[0]
  return (
    <span class="avatar" aria-hidden="true">
      <Show when={initial()} fallback={<Icon name="person" />}>
        {initial()}
      </Show>
    </span>
  )
}
