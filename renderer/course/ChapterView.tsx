import type { JSX } from 'solid-js'
import type { Chapter } from '../../main/api/types'
import { PageTitle } from '../app/PageTitle'
import { useTutor } from '../app/tutor'
import { Prose } from '../text/Prose'
import { LessonList } from './LessonList'
import { Tally } from './Tally'

export function ChapterView(props: { chapter: Chapter }): JSX.Element {
  const { course } = useTutor()
  return (
    <div class="page narrow">
      <header>
        <p class="eyebrow">Chapter {course.chapters.indexOf(props.chapter) + 1}</p>
        <PageTitle text={props.chapter.title} />
      </header>
      <Prose html={props.chapter.introduction} />
      <div class="section-head">
        <h2>Lessons</h2>
        <Tally lessons={props.chapter.lessons} />
      </div>
      <LessonList lessons={props.chapter.lessons} />
    </div>
  )
}
