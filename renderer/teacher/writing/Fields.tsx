// The fields that a lesson's form is made of.
import { createEffect, For, on, Show, untrack, type JSX } from 'solid-js'
import type { ScalaVersion, WritingProblem } from '../../../main/api/types'
import { longestTitle } from '../../../main/shared/limits'
import { useTutor } from '../../app/tutor'
import { Problem } from '../../controls/Problem'
import { createBench } from '../../workbench/createBench'
import { Workbench } from '../../workbench/Workbench'

export function TextField(props: {
  label: string
  value: string
  /** Default: one line. */
  rows?: number
  help?: string
  isCode?: boolean
  onChange(text: string): void
}): JSX.Element {
  return (
    <label class="field" classList={{ 'code-field': props.isCode }}>
      {props.label}
      <Show
        when={props.rows}
        fallback={
          <input
            class="input"
            maxLength={longestTitle}
            value={props.value}
            onInput={({ target }) => props.onChange(target.value)}
          />
        }
      >
        <textarea
          class="input"
          rows={props.rows}
          spellcheck={!props.isCode}
          value={props.value}
          onInput={({ target }) => props.onChange(target.value)}
        />
      </Show>
      <Show when={props.help}>
        <small>{props.help}</small>
      </Show>
    </label>
  )
}

/** An editor with the compiler's answer. `code` is only what it starts with. */
export function CodeField(props: {
  label: string
  code: string
  scala: ScalaVersion
  onChange(code: string): void
}): JSX.Element {
  const { label, code, scala } = untrack(() => ({ ...props }))
  const bench = createBench(useTutor().api, {
    label,
    original: { code, scala },
    learnersOwn: true,
    showsValues: false,
  })
  createEffect(on(bench.editor.code, (text) => props.onChange(text), { defer: true }))
  createEffect(() => bench.setVersion(props.scala))
  return (
    <div class="field">
      {label}
      <Workbench bench={bench} versions={[]} />
    </div>
  )
}

export function Problems(props: { of: WritingProblem[] | undefined; at: string }): JSX.Element {
  return (
    <For each={props.of?.filter(({ at }) => at === props.at)}>
      {({ message }) => <Problem text={message} isFeedback />}
    </For>
  )
}
