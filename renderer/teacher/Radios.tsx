import { createUniqueId, For, type JSX } from 'solid-js'

export function Radios<Value>(props: {
  legend: string
  options: [value: Value, label: string][]
  value: Value
  onChange(value: Value): void
  disabled?: boolean
}): JSX.Element {
  const name = createUniqueId()
  return (
    <fieldset class="field" disabled={props.disabled}>
      <legend>{props.legend}</legend>
      <For each={props.options}>
        {([value, label]) => (
          <label class="tick">
            <input
              type="radio"
              name={name}
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            {label}
          </label>
        )}
      </For>
    </fieldset>
  )
}
