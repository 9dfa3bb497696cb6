import { createMemo, createSignal, For, Show, type JSX } from 'solid-js'
import type { Assignment } from '../../main/api/types'
import { quizInWords } from '../../main/shared/quiz'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { announce } from '../controls/announce'
import { ConfirmDialog } from '../controls/ConfirmDialog'
import { LessonList } from '../course/LessonList'
import { OnwardCard } from '../course/OnwardCard'
import { DoneCount } from '../course/DoneCount'
import { count } from '../../main/shared/words'
import { Inline } from '../text/Inline'
import { AssignmentCards } from './AssignmentCards'
import { progressOf } from './progress'

export function AssignmentView(props: { id?: string }): JSX.Element {
  const { learner } = useTutor()
  return (
    <Show
      when={learner.assignments.all().find(({ id }) => id === props.id)}
      keyed
      fallback={
        <div class="page narrow">
          <PageTitle text={props.id ? 'This profile has no such assignment' : 'Your assignments'} />
          <AssignmentCards />
        </div>
      }
    >
      {(assignment) => <Opened assignment={assignment} />}
    </Show>
  )
}

function Opened(props: { assignment: Assignment }): JSX.Element {
  const tutor = useTutor()
  const progress = createMemo(() => progressOf(tutor, props.assignment))
  const [removing, setRemoving] = createSignal(false)

  async function remove(): Promise<void> {
    try {
      await tutor.learner.assignments.remove(props.assignment.id)
      location.replace(href({ view: 'home' }))
      announce('The assignment is removed.')
    } catch (error) {
      setRemoving(false)
      tutor.report('The assignment was not removed.', error)
    }
  }

  return (
    <div class="page narrow assignment">
      <header>
        <p class="eyebrow">
          {[
            'Assignment',
            progress().deadline,
            props.assignment.scala && `Scala ${props.assignment.scala}`,
          ]
            .filter(Boolean)
            .join(' · ')}
        </p>
        <PageTitle text={props.assignment.title} />
        <Show when={props.assignment.note}>
          <p class="lead assignment-note">{props.assignment.note}</p>
        </Show>
      </header>
      <Show when={progress().left[0]}>
        {(lesson) => (
          <OnwardCard
            href={href({ view: 'lesson', id: lesson().id })}
            eyebrow="Up next"
            title={lesson().title}
          />
        )}
      </Show>
      <Show when={progress().quiz}>
        {(quiz) => (
          <OnwardCard
            quiet
            href={href({ view: 'quiz', id: props.assignment.id })}
            eyebrow="Quiz"
            title={count(quiz().of, 'question')}
            detail={quizInWords(quiz())}
          />
        )}
      </Show>
      <Show when={progress().missing.length > 0}>
        <div class="assignment-box lacking" role="note">
          <p>
            <b>
              This app does not have {count(progress().missing.length, 'lesson')} of the assignment.
            </b>{' '}
            <Show
              when={tutor.classroom.state()?.packs.length}
              fallback="Ask your teacher for the pack that goes with it, or for a newer release of the tutor."
            >
              <a href={href({ view: 'class' })}>Your class offers a pack.</a>
            </Show>
          </p>
          <ul>
            <For each={progress().missing}>
              {({ id, title }) => (
                <li>
                  <Inline text={title ?? ''} /> <code>{id}</code>
                </li>
              )}
            </For>
          </ul>
        </div>
      </Show>
      <Show
        when={
          progress().left.length + progress().missing.length === 0 && progress().lessons.length > 0
        }
      >
        <p class="assignment-box finished">
          <b>Every lesson is done.</b> <HandIn what="your work" />
        </p>
      </Show>
      <Show when={progress().lessons.length > 0}>
        <div class="section-head">
          <h2>Lessons</h2>
          <DoneCount lessons={progress().lessons} />
        </div>
        <LessonList lessons={progress().lessons} />
      </Show>
      <Show when={progress().left.length + progress().missing.length > 0}>
        <p class="muted">
          <HandIn what="what you have so far" />
        </p>
      </Show>
      <div>
        <button class="button" onClick={() => setRemoving(true)}>
          Remove this assignment…
        </button>
      </div>
      <Show when={removing()}>
        <ConfirmDialog
          title="Remove this assignment?"
          action="Remove"
          cancel="Keep it"
          onConfirm={() => void remove()}
          onClose={() => setRemoving(false)}
        >
          Your work in its lessons stays. Opening its file again brings it back.
        </ConfirmDialog>
      </Show>
    </div>
  )
}

function HandIn(props: { what: string }): JSX.Element {
  const { classroom } = useTutor()
  return (
    <Show
      when={!classroom.isMember()}
      fallback={
        <>
          Your work goes to <a href={href({ view: 'class' })}>your class</a> by itself.
        </>
      }
    >
      To hand in {props.what}, <a href="#/profiles">export your profile</a> and give your teacher
      the file.
    </Show>
  )
}
