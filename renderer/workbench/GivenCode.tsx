import { For, type JSX } from 'solid-js'
import type { SourceFile } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { Code } from '../text/Code'

export function GivenCode(props: { files?: SourceFile[]; open?: boolean }): JSX.Element {
  return (
    <For each={props.files}>
      {(file) => (
        <details class="given" open={props.open}>
          <summary>
            <Icon name="chevron" />
            Given code, read-only
            <span class="file-name">{file.name}</span>
          </summary>
          <pre>
            <Code text={file.text.trimEnd()} />
          </pre>
        </details>
      )}
    </For>
  )
}
