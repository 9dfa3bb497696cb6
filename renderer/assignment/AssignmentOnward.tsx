import { createMemo, For, type JSX } from 'solid-js'
import type { Assignment, LessonSummary } from '../../main/api/types'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { OnwardCard } from '../course/OnwardCard'
import { progressOf } from './progress'

/** At a lesson's end, links to the next lesson of each assignment that holds it. */
export function AssignmentOnward(props: { lesson: string }): JSX.Element {
  const { learner } = useTutor()
  const holding = (): Assignment[] =>
    learner.assignments.all().filter(({ lessons }) => lessons.some(({ id }) => id === props.lesson))
  return <For each={holding()}>{(each) => <Onward assignment={each} lesson={props.lesson} />}</For>
}

function Onward(props: { assignment: Assignment; lesson: string }): JSX.Element {
  const tutor = useTutor()
  const next = createMemo((): LessonSummary | undefined => {
    const { lessons, left } = progressOf(tutor, props.assignment)
    const here = lessons.findIndex(({ id }) => id === props.lesson)
    return [...lessons.slice(here + 1), ...lessons.slice(0, here)].find((one) => left.includes(one))
  })
  const target = (lesson = next()): string =>
    href(
      lesson ? { view: 'lesson', id: lesson.id } : { view: 'assignment', id: props.assignment.id },
    )
  return (
    <OnwardCard
      href={target()}
      eyebrow={next() ? `Next in “${props.assignment.title}”` : 'Back to the assignment'}
      title={next()?.title ?? props.assignment.title}
    />
  )
}
