import type { JSX } from 'solid-js'
import type { Standing } from '../../main/shared/progress/lessons'
import { Icon } from '../controls/Icon'

const marks = {
  new: { name: 'ring' },
  started: { name: 'started', label: 'Started:' },
  done: { name: 'done', label: 'Done:' },
} as const

export function StandingIcon(props: { standing: Standing }): JSX.Element {
  return <Icon {...marks[props.standing]} />
}
