import { createEffect, createMemo, createSignal, For, Show, type JSX } from 'solid-js'
import type { AssignmentDraft, Chapter, LessonSummary } from '../../../main/api/types'
import { useTutor } from '../../app/tutor'
import { Icon } from '../../controls/Icon'
import { LessonMarks } from '../../course/LessonMarks'
import { withoutBackticks } from '../../text/backticks'
import { count } from '../../../main/shared/words'
import { Inline } from '../../text/Inline'

export interface LessonChoiceProps {
  chosen: AssignmentDraft['lessons']
  onChange(lessons: AssignmentDraft['lessons']): void
}

export function LessonPicker(props: LessonChoiceProps): JSX.Element {
  const { course } = useTutor()
  const [filter, setFilter] = createSignal('')
  const words = createMemo(() => filter().toLowerCase().split(/\s+/).filter(Boolean))
  const matchesIn = (chapter: Chapter): LessonSummary[] =>
    chapter.lessons.filter(({ id, title, name = '' }) => {
      const text = withoutBackticks(`${chapter.title} ${title} ${name} ${id}`).toLowerCase()
      return words().every((word) => text.includes(word))
    })
  const found = (): number => course.chapters.flatMap(matchesIn).length
  return (
    <section class="assignment-pane" aria-label="Lessons to choose from">
      <div class="pane-head">
        <input
          class="input"
          type="search"
          aria-label="Filter the lessons"
          placeholder="Filter the lessons"
          onInput={({ target }) => setFilter(target.value)}
        />
        <span class="muted" role="status">
          {count(found(), 'lesson')}
        </span>
      </div>
      <div class="pane-body">
        <For each={course.chapters}>
          {(chapter) => (
            <ChapterChoice
              {...props}
              title={chapter.title}
              lessons={matchesIn(chapter)}
              filtered={words().length > 0}
            />
          )}
        </For>
        <Show when={found() === 0}>
          <p class="pane-empty">No lesson’s title has these words.</p>
        </Show>
      </div>
    </section>
  )
}

function ChapterChoice(
  props: LessonChoiceProps & { title: string; lessons: LessonSummary[]; filtered: boolean },
): JSX.Element {
  const [open, setOpen] = createSignal(false)
  createEffect(() => setOpen(props.filtered))
  const isChosen = ({ id }: LessonSummary): boolean => props.chosen.some((one) => one.id === id)
  const taken = createMemo(() => props.lessons.filter(isChosen).length)

  function choose(lessons: LessonSummary[], wanted: boolean): void {
    const added = lessons.filter((one) => !isChosen(one)).map(({ id, title }) => ({ id, title }))
    props.onChange(
      wanted
        ? [...props.chosen, ...added]
        : props.chosen.filter(({ id }) => !lessons.some((one) => one.id === id)),
    )
  }

  return (
    <Show when={props.lessons.length > 0}>
      <div class="chapter-choice">
        <label class="tick">
          <input
            ref={(box) =>
              createEffect(() => (box.indeterminate = taken() % props.lessons.length > 0))
            }
            type="checkbox"
            aria-label={`All listed lessons of ${withoutBackticks(props.title)}`}
            checked={taken() === props.lessons.length}
            onChange={({ target }) => choose(props.lessons, target.checked)}
          />
        </label>
        <button aria-expanded={open()} onClick={() => setOpen(!open())}>
          <b>
            <Inline text={props.title} />
          </b>
          <span class="muted">
            {taken()}/{props.lessons.length}
          </span>
          <Icon name="chevron" />
        </button>
      </div>
      <Show when={open()}>
        <For each={props.lessons}>
          {(lesson) => (
            <label class="tick lesson-choice">
              <input
                type="checkbox"
                checked={isChosen(lesson)}
                onChange={({ target }) => choose([lesson], target.checked)}
              />
              <span>
                <Inline text={lesson.title} />
                <LessonMarks lesson={lesson} named />
              </span>
            </label>
          )}
        </For>
      </Show>
    </Show>
  )
}
