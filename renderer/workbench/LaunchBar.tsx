import { For, Show, type JSX } from 'solid-js'
import type { Bench } from './createBench'

/** Arguments and the entry point, for code that may have a use for them. */
export function LaunchBar(props: { bench: Bench }): JSX.Element {
  const isWanted = (): boolean =>
    (props.bench.learnersOwn &&
      !props.bench.partOfProject &&
      /\b(?:main|args|App)\b/.test(props.bench.editor.code())) ||
    props.bench.launch.entryPoints().length > 1
  return (
    <Show when={isWanted()}>
      <div class="launch-bar">
        <Show when={props.bench.launch.entryPoints().length > 1}>
          <label>
            Entry point
            <select
              class="input"
              onChange={(event) => props.bench.launch.setMain(event.currentTarget.value)}
            >
              <For each={props.bench.launch.entryPoints()}>
                {(name) => <option selected={name === props.bench.launch.main()}>{name}</option>}
              </For>
            </select>
          </label>
        </Show>
        <label class="arguments">
          Arguments
          <input
            class="input"
            spellcheck={false}
            placeholder={'one "two words"'}
            value={props.bench.launch.argumentText()}
            onInput={(event) => props.bench.launch.setArgumentText(event.currentTarget.value)}
            onKeyDown={(event) => event.key === 'Enter' && props.bench.run()}
          />
        </label>
      </div>
    </Show>
  )
}
