import { createMemo, Show, type JSX } from 'solid-js'
import type { LessonSummary, Track } from '../../../main/api/types'
import { href } from '../../app/route'
import { useTutor } from '../../app/tutor'
import { OnwardCard } from '../OnwardCard'
import { describePlace, firstOpen, followedTrack, lessonsOf } from '../tracks/following'

/**
 * Links to the lesson where the learner stopped. If that is done, it links to the next one on their
 * track or in the course. A new learner starts on the recommended path.
 */
export function UpNext(): JSX.Element {
  const tutor = useTutor()
  const { lessons, learner } = tutor
  const last = (): LessonSummary | undefined => lessons.get(learner.lastPlace()?.lesson ?? '')
  const suggested = (): Track | undefined =>
    last() || followedTrack(tutor) ? undefined : tutor.course.path
  const next = createMemo(() => {
    const stopped = last()
    if (stopped && learner.standing(stopped.id) !== 'done') return stopped
    const track = followedTrack(tutor) ?? suggested()
    return (
      (track && firstOpen(tutor, lessonsOf(tutor, track), stopped?.id)) ??
      firstOpen(tutor, [...lessons.values()], stopped?.id)
    )
  })
  function eyebrow(): string {
    if (!last()) return 'Start here'
    return next() === last() ? 'Continue where you stopped' : 'Up next'
  }
  function followSuggested(): void {
    const path = suggested()
    if (path) learner.prefer({ track: path.id })
  }
  return (
    <Show when={next()}>
      {(lesson) => (
        <OnwardCard
          href={href({ view: 'lesson', id: lesson().id })}
          eyebrow={eyebrow()}
          title={lesson().title}
          detail={suggested()?.title ?? describePlace(tutor, lesson())}
          onOpen={followSuggested}
        />
      )}
    </Show>
  )
}
