import { Show, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import type { Editor } from '../editor/createEditor'
import { Inline } from '../text/Inline'

/** Says what the last paste was cleaned of, until the next edit. */
export function PasteNotice(props: { editor: Editor }): JSX.Element {
  return (
    <div role="status">
      <Show when={props.editor.cleanedPaste()}>
        {(changes) => (
          <div class="remark paste-notice">
            <Icon name="info" />
            <p>
              <b>The paste was cleaned up: </b>
              <Inline text={`${changes().join('; ')}.`} />
            </p>
            <button class="tool" onClick={() => props.editor.undo()}>
              <Icon name="reset" />
              Undo clean-up
            </button>
          </div>
        )}
      </Show>
    </div>
  )
}
