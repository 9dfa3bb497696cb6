import { Show, type JSX } from 'solid-js'
import type { Chapter } from '../../main/api/types'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { Prose } from '../text/Prose'
import { LessonList } from './LessonList'
import { DoneCount } from './DoneCount'

export function ChapterView(props: { chapter: Chapter }): JSX.Element {
  const { course } = useTutor()
  return (
    <div class="page narrow">
      <header>
        <p class="eyebrow">Chapter {course.chapters.indexOf(props.chapter) + 1}</p>
        <PageTitle text={props.chapter.title} />
      </header>
      <Prose html={props.chapter.introduction} />
      <Show when={props.chapter.lab}>
        <a class="card" href={href({ view: 'lab' })}>
          <span class="eyebrow">
            <Icon name="flask" />
            Variance lab
          </span>
          Change a variance sign, add members, and see which subtype arrows the compiler allows.
        </a>
      </Show>
      <div class="section-head">
        <h2>Lessons</h2>
        <DoneCount lessons={props.chapter.lessons} />
      </div>
      <LessonList lessons={props.chapter.lessons} />
    </div>
  )
}
