import { For, type JSX } from 'solid-js'
import type { Snippet } from '../../main/api/types'
import type { Bench } from './createBench'

/** The libraries and options that a compiler gets with the code. */
export function Settings(props: { of: Snippet; where(name: string): boolean }): JSX.Element {
  return (
    <>
      <For each={props.of.libraries?.filter(props.where)}>
        {(name) => <code title="Library">{name}</code>}
      </For>
      <For each={props.of.options?.filter(props.where)}>
        {(option) => <code title="Compiler option">{option}</code>}
      </For>
    </>
  )
}

/** Every compiler on the bench is offered this library or option. */
export function isShared({ answers }: Bench, name: string): boolean {
  return answers.every(({ snippet, leftOut }) =>
    [...(snippet().libraries ?? []), ...(snippet().options ?? []), ...leftOut()].includes(name),
  )
}
