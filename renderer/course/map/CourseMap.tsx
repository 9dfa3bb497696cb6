import { For, Show, type JSX } from 'solid-js'
import type { Chapter } from '../../../main/api/types'
import { createEntrySignal } from '../../app/history-entry'
import type { Standing } from '../../../main/shared/progress/lessons'
import { href } from '../../app/route'
import { useTutor } from '../../app/tutor'
import { Icon } from '../../controls/Icon'
import { withoutBackticks } from '../../text/backticks'
import { Inline } from '../../text/Inline'
import { DoneCount } from '../DoneCount'
import { LessonMap } from './LessonMap'
import { RailList } from './RailList'
import { chapterStops } from './rails'
import './map.css'

/** The chapters, what each builds on, and how far the learner is. Each unfolds into its lessons. */
export function CourseMap(): JSX.Element {
  const { course, learner } = useTutor()
  const stops = chapterStops(course.chapters).flatMap((stop, index) => {
    const chapter = course.chapters[index]
    return chapter ? [{ ...stop, chapter }] : []
  })
  function standingIn({ lessons }: Chapter): Standing {
    const standings = lessons.map(({ id }) => learner.standing(id))
    if (standings.every((one) => one === 'done')) return 'done'
    return standings.every((one) => one === 'new') ? 'new' : 'started'
  }
  return (
    <section class="home-section course-map" aria-labelledby="map-heading">
      <header>
        <h2 id="map-heading">Course map</h2>
        <p class="muted">
          A line leads from a chapter down to those that build on it. It is only advice: nothing is
          locked.
        </p>
      </header>
      <RailList label="Chapters" stops={stops} standing={({ chapter }) => standingIn(chapter)}>
        {({ chapter, buildsOn }) => (
          <ChapterStop
            chapter={chapter}
            buildsOn={course.chapters.filter(({ id }) => buildsOn.includes(id))}
          />
        )}
      </RailList>
    </section>
  )
}

const [unfolded, setUnfolded] = createEntrySignal<Record<string, boolean>>({})

function ChapterStop(props: { chapter: Chapter; buildsOn: Chapter[] }): JSX.Element {
  const { course, learner } = useTutor()
  const open = (): boolean => unfolded()[props.chapter.id] === true
  const isHere = (): boolean =>
    props.chapter.lessons.some(({ id }) => id === learner.lastPlace()?.lesson)
  return (
    <>
      <div class="map-chapter">
        <h3>
          <a href={href({ view: 'chapter', id: props.chapter.id })}>
            <span class="map-number">{course.chapters.indexOf(props.chapter) + 1}</span>{' '}
            <Inline text={props.chapter.title} />
          </a>
          <Show when={isHere()}>
            {' '}
            <span class="here">You are here</span>
          </Show>
        </h3>
        <DoneCount lessons={props.chapter.lessons} short bar />
        <button
          class="tool"
          aria-expanded={open()}
          aria-label={`Lessons of ${withoutBackticks(props.chapter.title)}`}
          onClick={() => setUnfolded({ ...unfolded(), [props.chapter.id]: !open() })}
        >
          <Icon name="chevron" />
          Lessons
        </button>
        <Show when={props.buildsOn.length > 0}>
          <p class="builds-on">
            Builds on{' '}
            <For each={props.buildsOn}>
              {({ title }, index) => (
                <>
                  {index() > 0 && ' and '}
                  <em>
                    <Inline text={title} />
                  </em>
                </>
              )}
            </For>
          </p>
        </Show>
      </div>
      <Show when={open()}>
        <LessonMap chapter={props.chapter} />
      </Show>
    </>
  )
}
