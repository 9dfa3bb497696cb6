import { For, Show, untrack, type JSX } from 'solid-js'
import type { SuggestedChange } from '../../main/api/types'
import { editBetween } from '../../main/shared/edits'
import { Icon } from '../controls/Icon'
import { Code } from '../text/Code'
import { Prose } from '../text/Prose'
import type { Bench } from '../workbench/createBench'
import { needsRun } from './block-facts'

/** A change that the lesson suggests, with a button that makes it in the example. */
export function SuggestedChangeView(props: { change: SuggestedChange; bench: Bench }): JSX.Element {
  const { change, bench } = untrack(() => ({ ...props }))
  const { editor, original } = bench
  const runs = needsRun(change)
  const applied = (): boolean => editor.code() === change.code
  let replaced = original.code

  /** The outcome was proved for the lesson's own code and settings, so those are what it sets. */
  function apply(): void {
    replaced = editor.code()
    const options = original.options ?? []
    for (const option of new Set([...options, ...(bench.chosen().options ?? [])]))
      if (options.includes(option) !== bench.chosen().options?.includes(option))
        bench.setOption(option, options.includes(option))
    bench.setVersion(original.scala)
    bench.wake()
    editor.applyEdits([editBetween(replaced, change.code)])
    if (runs) bench.run()
  }

  function takeBack(): void {
    editor.applyEdits([editBetween(change.code, replaced)])
  }

  return (
    <div class="try" role="group" aria-label="A change to try">
      <div>
        <p class="eyebrow">
          <Icon name="pencil" />
          Try it
        </p>
        <Prose html={change.before} />
      </div>
      <div class="try-diff">
        <For each={change.edits}>
          {({ remove, insert }) => (
            <div>
              <Lines lines={remove} sort="removed" />
              <Lines lines={insert} sort="added" />
            </div>
          )}
        </For>
      </div>
      <Show when={change.after}>
        <Prose html={change.after} />
      </Show>
      <button class="button" onClick={() => (applied() ? takeBack() : apply())}>
        {applied() ? 'Undo this change' : `Change the example${runs ? ' and run it' : ''}`}
      </button>
    </div>
  )
}

function Lines(props: { lines: string[]; sort: 'removed' | 'added' }): JSX.Element {
  return (
    <For each={props.lines}>
      {(line) => (
        <p class={props.sort}>
          <span aria-hidden="true">{props.sort === 'added' ? '+' : '−'}</span>
          <span class="visually-hidden">{props.sort === 'added' ? 'Add:' : 'Remove:'}</span>
          <Code text={line} />
        </p>
      )}
    </For>
  )
}
