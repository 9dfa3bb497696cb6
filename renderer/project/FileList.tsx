import { createMemo, For, Show, type JSX } from 'solid-js'
import type { ProjectProblems } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { Counts } from './Counts'
import type { Files } from './createFiles'
import { folderOf, lastPart } from './names'

export function FileList(props: {
  files: Files
  problems?: ProjectProblems
  shown?: string
  onShow(name: string): void
}): JSX.Element {
  const folders = createMemo(() => [...new Set(props.files.names().map(folderOf))].sort())
  const problems = createMemo(
    () => new Map(props.problems?.files.map(({ name, diagnostics }) => [name, diagnostics])),
  )
  return (
    <section class="project-files" aria-label="Files">
      <h2>Files</h2>
      <div class="project-list">
        <For each={folders()}>
          {(folder) => (
            <>
              <Show when={folder}>
                <h3>{folder.replaceAll('/', '/\u200b')}</h3>
              </Show>
              <ul>
                <For each={props.files.names().filter((name) => folderOf(name) === folder)}>
                  {(name) => (
                    <li>
                      <button
                        title={name}
                        aria-current={name === props.shown}
                        onClick={() => props.onShow(name)}
                      >
                        <span class="project-file-name">{lastPart(name)}</span>
                        <Show when={props.files.isUnsaved(name)}>
                          <Icon name="pencil" label="Not saved" />
                        </Show>
                        <Counts of={problems().get(name) ?? []} />
                      </button>
                    </li>
                  )}
                </For>
              </ul>
            </>
          )}
        </For>
      </div>
    </section>
  )
}
