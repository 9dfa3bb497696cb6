import { createEffect, createSignal, on, type Accessor } from 'solid-js'
import type { SkillSchedule } from '../../main/api/types'
import { abortOnCleanup } from '../app/lifetime'
import { useTutor } from '../app/tutor'

/** When each skill is due. It is undefined until it has been read, and is read again after an answer. */
export function createSchedule(): Accessor<SkillSchedule | undefined> {
  const { api, learner, report } = useTutor()
  const [schedule, setSchedule] = createSignal<SkillSchedule>()
  createEffect(
    on(learner.reviewChanges, () => {
      const signal = abortOnCleanup()
      api
        .call('skillSchedule', {})
        .then((read) => signal.aborted || setSchedule(read))
        .catch((error) => report('Your practice could not be read.', error))
    }),
  )
  return schedule
}
