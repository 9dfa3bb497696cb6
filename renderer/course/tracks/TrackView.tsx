import { Show, type JSX } from 'solid-js'
import type { LessonSummary, Track } from '../../../main/api/types'
import { Failure } from '../../app/Failure'
import { PageTitle } from '../../app/PageTitle'
import { href } from '../../app/route'
import { useTutor } from '../../app/tutor'
import { Icon } from '../../controls/Icon'
import { Inline } from '../../text/Inline'
import { LessonList } from '../LessonList'
import { DoneCount } from '../DoneCount'
import { firstOpen, followedTrack, isPath, lessonsOf, trackWithId } from './following'
import { TrackCards } from './TrackCards'

/** One track, or without an id the list of them. */
export function TrackView(props: { id?: string }): JSX.Element {
  const tutor = useTutor()
  return (
    <Show when={props.id} fallback={<AllTracks />}>
      <Show
        when={trackWithId(tutor, props.id)}
        keyed
        fallback={<Failure title="There is no such track" reason="The home page lists them." />}
      >
        {(track) => <OneTrack track={track} />}
      </Show>
    </Show>
  )
}

function AllTracks(): JSX.Element {
  const { course } = useTutor()
  return (
    <div class="page narrow">
      <header>
        <PageTitle text="Short tracks" />
      </header>
      <TrackCards tracks={course.tracks} />
    </div>
  )
}

function OneTrack(props: { track: Track }): JSX.Element {
  const tutor = useTutor()
  const { learner } = tutor
  const lessons = (): LessonSummary[] => lessonsOf(tutor, props.track)
  const following = (): boolean => followedTrack(tutor) === props.track
  const follow = (): void => learner.prefer({ track: props.track.id })
  const noun = (): string => (isPath(tutor, props.track) ? 'path' : 'track')
  const begun = (): boolean => lessons().some(({ id }) => learner.standing(id) !== 'new')
  return (
    <div class="page narrow">
      <header>
        <p class="eyebrow">
          {isPath(tutor, props.track) ? 'A way through the course' : 'Short track'}
        </p>
        <PageTitle text={props.track.title} />
        <p class="lead">
          <Inline text={props.track.summary} />
        </p>
      </header>
      <div class="track-actions">
        <Show
          when={firstOpen(tutor, lessons())}
          fallback={
            <span class="badge">
              <Icon name="done" />
              You have finished this {noun()}
            </span>
          }
        >
          {(lesson) => (
            <a
              class="button primary"
              href={href({ view: 'lesson', id: lesson().id })}
              onClick={follow}
            >
              {begun() ? 'Continue' : 'Start'} this {noun()}
              <Icon name="forward" />
            </a>
          )}
        </Show>
        <button
          class="button"
          onClick={() => (following() ? learner.prefer({ track: '' }) : follow())}
        >
          {following() ? 'Stop following' : 'Follow'}
        </button>
        <p class="muted" role="status">
          {following()
            ? `You follow this ${noun()}: each of its lessons ends with a link to the next.`
            : `Open any of its lessons to follow this ${noun()}. Nothing is locked.`}
        </p>
      </div>
      <div class="section-head">
        <h2>Lessons</h2>
        <DoneCount lessons={lessons()} />
      </div>
      <LessonList lessons={lessons()} onOpen={follow} />
    </div>
  )
}
