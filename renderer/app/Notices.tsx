import { For, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import { useTutor } from './tutor'

export function Notices(): JSX.Element {
  const tutor = useTutor()
  return (
    <div class="notices">
      <For each={tutor.notices()}>
        {(notice) => (
          <div class="notice" role="alert">
            <Icon name="warning" />
            <p>{notice.message}</p>
            <button class="tool" onClick={() => tutor.dismiss(notice)}>
              Dismiss
            </button>
          </div>
        )}
      </For>
    </div>
  )
}
