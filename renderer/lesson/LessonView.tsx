import {
  createEffect,
  createMemo,
  createResource,
  createSignal,
  Match,
  onMount,
  Show,
  Switch,
  untrack,
  type JSX,
} from 'solid-js'
import type { LessonPage, LessonSummary, ScalaVersion } from '../../main/api/types'
import { Failure } from '../app/Failure'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { messageOf, useTutor } from '../app/tutor'
import { choosing } from '../app/versions'
import { assignmentFixing } from '../assignment/progress'
import { VersionSwitch } from '../controls/VersionSwitch'
import { LessonMarks } from '../course/LessonMarks'
import { ExerciseView } from '../exercise/ExerciseView'
import { createBenches } from './benches'
import { Blocks } from './Blocks'
import { Breadcrumb } from './Breadcrumb'
import { LessonEnd } from './LessonEnd'
import { VersionNote } from './VersionNote'
import './lesson.css'

/** `scala` and `exercise` are those in the address, if any. */
export function LessonView(props: {
  lesson: LessonSummary
  scala?: ScalaVersion
  exercise?: string
}): JSX.Element {
  const { api, learner, report } = useTutor()
  const fixing = untrack(() => assignmentFixing(props.lesson, learner))
  const version = createMemo(
    (before: ScalaVersion | undefined) =>
      fixing?.scala ??
      (props.scala && props.lesson.scala.includes(props.scala) ? props.scala : before),
    untrack(() => learner.versionFor(props.lesson)),
  )
  const [page, { refetch }] = createResource(
    () => ({ lesson: props.lesson.id, scala: version() }),
    (input) => api.call('lesson', input),
  )
  createEffect(() => {
    const scala = version()
    if (!scala) return
    const place = { lesson: untrack(() => props.lesson.id), scala }
    untrack(() => learner.visit(place))
    api.call('warm', place).catch((error) => report(`Scala ${scala} could not start.`, error))
  })

  const [exercise, setExercise] = createSignal(untrack(() => props.exercise))
  let atExercise = untrack(exercise) !== undefined
  function switchTo(scala: ScalaVersion, fromExercise: boolean): void {
    atExercise = fromExercise
    learner.prefer(choosing({ lesson: props.lesson.id, scala }, learner.preferences()))
    location.replace(href({ view: 'lesson', id: props.lesson.id, scala }))
  }

  return (
    <Switch>
      <Match when={page.error as unknown}>
        {(error) => (
          <Failure
            title="This lesson could not be opened"
            reason={messageOf(error())}
            onRetry={() => void refetch()}
          />
        )}
      </Match>
      <Match when={page.latest} keyed>
        {(loaded) => (
          <Lesson
            page={fixing ? { ...loaded, scala: [loaded.version] } : loaded}
            fixedBy={fixing?.title}
            atExercise={atExercise}
            exercise={exercise()}
            onExercise={setExercise}
            onVersion={switchTo}
          />
        )}
      </Match>
    </Switch>
  )
}

function Lesson(props: {
  page: LessonPage
  atExercise: boolean
  /** The title of the assignment that sets the version. */
  fixedBy?: string
  exercise?: string
  onExercise(id: string): void
  onVersion(scala: ScalaVersion, fromExercise: boolean): void
}): JSX.Element {
  const benches = createBenches()
  let article!: HTMLElement
  function goToExercise(): void {
    const heading = article.querySelector<HTMLElement>('.exercise h2')
    heading?.scrollIntoView()
    heading?.focus()
  }
  onMount(() => props.atExercise && queueMicrotask(goToExercise))

  return (
    <article ref={article} class="page lesson">
      <header>
        <div class="lesson-bar">
          <Breadcrumb lesson={props.page} />
          <Show when={props.page.exercise}>
            <button class="tool" onClick={goToExercise}>
              Go to the exercise
            </button>
          </Show>
          <VersionSwitch
            label="Scala version of this lesson"
            versions={props.page.scala}
            current={props.page.version}
            onChange={(scala) => props.onVersion(scala, false)}
          />
        </div>
        <PageTitle text={props.page.title} />
        <LessonMarks lesson={props.page} />
        <Show
          when={props.fixedBy}
          fallback={
            <VersionNote page={props.page} onVersion={(scala) => props.onVersion(scala, false)} />
          }
        >
          <p class="muted">
            The assignment “{props.fixedBy}” asks for Scala {props.page.version}.
          </p>
        </Show>
      </header>
      <Blocks blocks={props.page.blocks} page={props.page} benches={benches} />
      <Show when={props.page.exercise}>
        {(first) => (
          <ExerciseView
            page={props.page}
            first={first()}
            chosen={props.exercise}
            onChoose={props.onExercise}
            onVersion={(scala) => props.onVersion(scala, true)}
          />
        )}
      </Show>
      <LessonEnd page={props.page} />
    </article>
  )
}
