import { Show, type JSX } from 'solid-js'
import { isSkillId, skillOf } from '../../main/shared/skills'
import { Failure } from '../app/Failure'
import { dailyId } from './daily'
import { DailyPractice } from './DailyPractice'
import { SkillDrills } from './SkillDrills'
import { SkillList } from './SkillList'
import './practice.css'

/** The list of skills, or with an id the drills of one skill or the day's practice. */
export function PracticeView(props: { id?: string }): JSX.Element {
  return (
    <Show when={props.id} keyed fallback={<SkillList />}>
      {(id) => pageFor(id)}
    </Show>
  )
}

function pageFor(id: string): JSX.Element {
  if (id === dailyId) return <DailyPractice />
  if (isSkillId(id)) return <SkillDrills skill={skillOf(id)} />
  return <Failure title="There is no such skill" reason="Choose one on the Practice page." />
}
