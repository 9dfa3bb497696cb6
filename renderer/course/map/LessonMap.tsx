import { For, Show, type JSX } from 'solid-js'
import type { Chapter, CourseOutline, LessonSummary } from '../../../main/api/types'
import { href } from '../../app/route'
import { useTutor } from '../../app/tutor'
import { Icon } from '../../controls/Icon'
import { withoutBackticks } from '../../text/backticks'
import { Inline } from '../../text/Inline'
import { LessonMarks } from '../LessonMarks'
import { RailList } from './RailList'

/** A chapter's lessons. Each names what it builds on by number, in this chapter or another. */
export function LessonMap(props: { chapter: Chapter }): JSX.Element {
  const { course, lessons, learner } = useTutor()
  return (
    <RailList
      label={`Lessons of ${withoutBackticks(props.chapter.title)}`}
      stops={props.chapter.lessons}
      standing={({ id }) => learner.standing(id)}
    >
      {(lesson) => (
        <div class="map-lesson">
          <a href={href({ view: 'lesson', id: lesson.id })}>
            <span class="map-number">{numberOf(course, lesson)}</span>{' '}
            <span>
              <Inline text={lesson.title} />
              <LessonMarks lesson={lesson} />
            </span>
          </a>
          <Show when={lesson.buildsOn.length > 0}>
            <p class="builds-on">
              Builds on{' '}
              <For each={lesson.buildsOn.flatMap((id) => lessons.get(id) ?? [])}>
                {(earlier) => <Reference lesson={earlier} />}
              </For>
            </p>
          </Show>
        </div>
      )}
    </RailList>
  )
}

function Reference(props: { lesson: LessonSummary }): JSX.Element {
  const { course, learner } = useTutor()
  const number = (): string => numberOf(course, props.lesson)
  const title = (): string => withoutBackticks(props.lesson.title)
  const done = (): boolean => learner.standing(props.lesson.id) === 'done'
  return (
    <a
      href={href({ view: 'lesson', id: props.lesson.id })}
      title={title()}
      aria-label={`${number()} ${title()}${done() ? ' (done)' : ''}`}
    >
      {number()}
      <Show when={done()}>
        <Icon name="tick" />
      </Show>
    </a>
  )
}

/** `9-4` for the fourth lesson of the ninth chapter. With a dot, `2.13` would read as a version. */
function numberOf({ chapters }: CourseOutline, { id, chapter }: LessonSummary): string {
  const place = chapters.findIndex((one) => one.id === chapter)
  const index = chapters[place]?.lessons.findIndex((one) => one.id === id) ?? 0
  return `${place + 1}-${index + 1}`
}
