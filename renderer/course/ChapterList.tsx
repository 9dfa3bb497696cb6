import { createEffect, createMemo, createSignal, For, on, Show, type JSX } from 'solid-js'
import type { Chapter } from '../../main/api/types'
import { href, type Route } from '../app/route'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { withoutBackticks } from '../text/backticks'
import { Inline } from '../text/Inline'
import { LessonList } from './LessonList'
import { DoneCount } from './DoneCount'
import './course.css'
import './chapter-list.css'

export function ChapterList(props: { route?: Route }): JSX.Element {
  const { course } = useTutor()
  const all = course.chapters.flatMap((chapter) => chapter.lessons)
  let list!: HTMLOListElement
  createEffect(
    on(
      () => props.route,
      // The scrolling waits until the chapter has unfolded.
      () =>
        queueMicrotask(() =>
          list.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }),
        ),
    ),
  )
  return (
    <nav class="sidebar" aria-label="Course">
      <DoneCount lessons={all} />
      <ol ref={list} class="chapters">
        <For each={course.chapters}>
          {(chapter) => <ChapterItem chapter={chapter} route={props.route} />}
        </For>
      </ol>
    </nav>
  )
}

function ChapterItem(props: { chapter: Chapter; route?: Route }): JSX.Element {
  const lesson = (): string | undefined =>
    props.route?.view === 'lesson' ? props.route.id : undefined
  const onShow = (): boolean =>
    props.route?.view === 'chapter' && props.route.id === props.chapter.id
  const current = createMemo(
    () => onShow() || props.chapter.lessons.some(({ id }) => id === lesson()),
  )
  const [open, setOpen] = createSignal(false)
  createEffect(() => setOpen(current()))
  return (
    <li>
      <div class="chapter-row" classList={{ current: current() }}>
        <button
          aria-expanded={open()}
          aria-label={`Lessons in ${withoutBackticks(props.chapter.title)}`}
          onClick={() => setOpen(!open())}
        >
          <Icon name="chevron" />
        </button>
        <a
          href={href({ view: 'chapter', id: props.chapter.id })}
          aria-current={onShow() ? 'page' : undefined}
        >
          <span>
            <Inline text={props.chapter.title} />
          </span>
          <DoneCount lessons={props.chapter.lessons} short />
        </a>
      </div>
      <Show when={open()}>
        <LessonList lessons={props.chapter.lessons} current={lesson()} compact />
      </Show>
    </li>
  )
}
