import { createUniqueId, For, Index, Show, type JSX } from 'solid-js'
import type { LabParameter } from '../../main/api/types'
import type { Lab } from './createLab'

const choices = [
  { variance: 'covariant', sign: '+' },
  { variance: 'invariant', sign: '' },
  { variance: 'contravariant', sign: '-' },
] as const

/** The trait's first line, with a switch in place of each parameter. */
export function Heading(props: { lab: Lab }): JSX.Element {
  return (
    <div class="lab-heading">
      <span>
        <span class="tok-keyword">trait</span> {props.lab.design().name}[
      </span>
      <Index each={props.lab.sketch.parameters}>
        {(parameter, index) => (
          <>
            <Show when={index > 0}>,</Show>
            <SignSwitch
              parameter={parameter()}
              onChange={(variance) => props.lab.change('parameters', index, { variance })}
            />
          </>
        )}
      </Index>
      ]
    </div>
  )
}

function SignSwitch(props: {
  parameter: LabParameter
  onChange(variance: LabParameter['variance']): void
}): JSX.Element {
  const group = createUniqueId()
  return (
    <div class="lab-signs" role="radiogroup" aria-label={`Variance of ${props.parameter.name}`}>
      <For each={choices}>
        {({ variance, sign }) => (
          <label class={variance} title={variance}>
            <input
              type="radio"
              name={group}
              aria-label={`${sign}${props.parameter.name}, ${variance}`}
              checked={props.parameter.variance === variance}
              onChange={() => props.onChange(variance)}
            />
            {sign}
            {props.parameter.name}
          </label>
        )}
      </For>
    </div>
  )
}
