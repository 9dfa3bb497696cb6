import type { JSX } from 'solid-js'
import type { Step } from '../../main/api/types'
import { Icon } from '../controls/Icon'

const statusIcons = { holds: 'tick', fails: 'cross', note: 'dot' } as const

export function StatusIcon(props: { status: Step['status'] }): JSX.Element {
  return (
    <span class={`step-status ${props.status}`}>
      <Icon name={statusIcons[props.status]} label={props.status} />
    </span>
  )
}
