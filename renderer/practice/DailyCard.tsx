import { createMemo, Show, type JSX } from 'solid-js'
import { skillOf } from '../../main/shared/skills'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { OnwardCard } from '../course/OnwardCard'
import { createDueCount } from '../review/createDueCount'
import { createClock } from '../review/due'
import { count } from '../../main/shared/words'
import { createSchedule } from './createSchedule'
import { dailyId, planDay, predictionsPerDay, type DailyPlan } from './daily'

/** Links to the day's practice, while it is due. */
export function DailyCard(props: { otherwise?: JSX.Element }): JSX.Element {
  const { learner } = useTutor()
  const schedule = createSchedule()
  const now = createClock()
  const plan = createMemo(() => {
    const read = schedule()
    return read && planDay(learner, read, now())
  })
  return (
    <Show when={plan()}>
      {(today) => (
        <Show when={today().due} fallback={props.otherwise}>
          <Offer plan={today()} />
        </Show>
      )}
    </Show>
  )
}

function Offer(props: { plan: DailyPlan }): JSX.Element {
  const due = createDueCount()
  const predictions = (): string =>
    due() > 0 ? ` and ${count(Math.min(due(), predictionsPerDay), 'prediction')} to repeat` : ''
  return (
    <OnwardCard
      quiet
      href={href({ view: 'practice', id: dailyId })}
      eyebrow="Today’s practice"
      title={`A few minutes: ${count(props.plan.drills.length, 'drill')}${predictions()}`}
      detail={[...new Set(props.plan.drills)].map((id) => skillOf(id).name).join(' · ')}
    />
  )
}
