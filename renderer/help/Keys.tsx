import { For, type JSX } from 'solid-js'
import { capsOf } from '../commands/keys'
import { commands, type CommandId } from '../commands/table'

/** A command's keys, as key caps. */
export function Keys(props: { of: CommandId }): JSX.Element {
  return <Caps names={capsOf(commands[props.of].keys ?? '')} />
}

export function Caps(props: { names: string[] }): JSX.Element {
  return (
    <span class="key-caps">
      <For each={props.names}>
        {(name, index) => (
          <>
            {index() > 0 && ' '}
            {name === 'then' ? name : <kbd>{name}</kbd>}
          </>
        )}
      </For>
    </span>
  )
}
