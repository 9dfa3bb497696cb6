import { For, Show, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import { count } from '../../main/shared/words'
import { Inline } from '../text/Inline'
import type { Bench } from '../workbench/createBench'
import type { Directives } from './createDirectives'

/** What the snippet's `//> using` lines did not get, and the question about its jars. */
export function DirectiveNotes(props: { bench: Bench; directives: Directives }): JSX.Element {
  const waiting = (): string[] =>
    props.directives.waiting(props.bench.answers.map(({ scala }) => scala()))
  function allow(): void {
    props.directives.allow(waiting())
    for (const { checker } of props.bench.answers) checker.retry()
    props.bench.editor.focus()
  }
  return (
    <div class="directive-notes" role="status">
      <For each={props.directives.notes(props.bench.scala())}>
        {(note) => (
          <div class="remark">
            <Icon name="info" />
            <p>
              <Inline text={note} />
            </p>
          </div>
        )}
      </For>
      <Show when={waiting().length > 0}>
        <div class="remark trouble">
          <Icon name="warning" />
          <details>
            <summary>
              This code asks for {count(waiting().length, 'jar')} on this computer. A jar can run
              its own code while yours is checked, so allow only what you trust.
            </summary>
            <ul>
              <For each={waiting()}>{(jar) => <li>{jar}</li>}</For>
            </ul>
          </details>
          <button class="button" onClick={allow}>
            Allow
          </button>
        </div>
      </Show>
    </div>
  )
}
