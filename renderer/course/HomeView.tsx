import { For, Show, type JSX } from 'solid-js'
import type { LessonSummary } from '../../main/api/types'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { Inline } from '../text/Inline'
import { Tally } from './Tally'

export function HomeView(): JSX.Element {
  const { course, lessons, learner } = useTutor()
  /** The first lesson not done, counting from the last place. */
  function upNext(): LessonSummary | undefined {
    const all = [...lessons.values()]
    const last = Math.max(
      0,
      all.findIndex(({ id }) => id === learner.lastPlace()?.lesson),
    )
    return [...all.slice(last), ...all].find(({ id }) => learner.standing(id) !== 'done')
  }
  return (
    <div class="page">
      <header>
        <PageTitle text="Learn Scala’s types by asking the compiler" />
        <p class="lead">
          Each lesson starts from a question that a programmer really asked. Edit any example, and a
          real Scala compiler answers as you type.
        </p>
      </header>
      <Show when={upNext()}>
        {(lesson) => (
          <a class="card up-next" href={href({ view: 'lesson', id: lesson().id })}>
            <span>
              <span class="eyebrow">{learner.lastPlace() ? 'Continue' : 'Start here'}</span>
              <b>
                <Inline text={lesson().title} />
              </b>
            </span>
            <Icon name="forward" />
          </a>
        )}
      </Show>
      <h2>Chapters</h2>
      <ol class="chapter-cards">
        <For each={course.chapters}>
          {(chapter, index) => (
            <li>
              <a class="card" href={href({ view: 'chapter', id: chapter.id })}>
                <span class="eyebrow">Chapter {index() + 1}</span>
                <b>
                  <Inline text={chapter.title} />
                </b>
                <Tally lessons={chapter.lessons} />
              </a>
            </li>
          )}
        </For>
      </ol>
    </div>
  )
}
