import { Show, type JSX } from 'solid-js'
import type { LessonSummary, Track } from '../../../main/api/types'
import { href } from '../../app/route'
import { useTutor } from '../../app/tutor'
import { OnwardCard } from '../OnwardCard'
import { describePlace, firstOpen, isPath, lessonsOf } from './following'

/** At the end of a lesson on the followed track: the next one, or the track's end. */
export function TrackOnward(props: { track: Track; lesson: string }): JSX.Element {
  const tutor = useTutor()
  const lessons = (): LessonSummary[] => lessonsOf(tutor, props.track)
  const place = (): number => props.track.lessons.indexOf(props.lesson) + 1
  return (
    <Show
      when={lessons()[place()]}
      fallback={
        <OnwardCard
          href={href({ view: 'track', id: firstOpen(tutor, lessons()) && props.track.id })}
          eyebrow={
            isPath(tutor, props.track)
              ? 'End of the path'
              : `End of the track: ${props.track.title}`
          }
          title={
            firstOpen(tutor, lessons())
              ? 'See which of its exercises are not solved yet'
              : 'You have done every lesson of it. Choose another track'
          }
        />
      }
    >
      {(next) => (
        <OnwardCard
          href={href({ view: 'lesson', id: next().id })}
          eyebrow={isPath(tutor, props.track) ? 'Next on the path' : 'Next in this track'}
          title={next().title}
          detail={describePlace(tutor, next())}
        />
      )}
    </Show>
  )
}
