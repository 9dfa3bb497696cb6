import { createSignal, Show, type JSX } from 'solid-js'
import { abortOnCleanup } from '../app/lifetime'
import { Inline } from '../text/Inline'
import { Icon } from './Icon'
import './toast.css'

const [sentence, setSentence] = createSignal<string>()

/** Says why a key did nothing. It stays until the next key, click or page. Code is in backticks. */
export function showToast(text: string): void {
  setSentence(text)
}

export function Toast(): JSX.Element {
  const options = { signal: abortOnCleanup(), capture: true }
  for (const event of ['keydown', 'pointerdown', 'hashchange'])
    window.addEventListener(event, () => setSentence(undefined), options)
  return (
    <div class="toast" role="status">
      <Show when={sentence()}>
        {(text) => (
          <p>
            <Icon name="info" />
            <span>
              <Inline text={text()} />
            </span>
          </p>
        )}
      </Show>
    </div>
  )
}
