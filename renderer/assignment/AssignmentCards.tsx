import { createMemo, For, Show, type JSX } from 'solid-js'
import type { Assignment } from '../../main/api/types'
import { quizInWords } from '../../main/shared/quiz'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { announce } from '../controls/announce'
import { Icon } from '../controls/Icon'
import { DoneCount } from '../course/DoneCount'
import { count } from '../../main/shared/words'
import { Inline } from '../text/Inline'
import { pickAssignment } from './assignments'
import { progressOf } from './progress'
import './assignment.css'

const outcomes = {
  added: 'The assignment is now on your home page.',
  updated: 'The assignment is updated.',
  same: 'You already have this assignment.',
}

/** The learner's assignments, and a button that opens another. */
export function AssignmentCards(props: { withoutClass?: boolean }): JSX.Element {
  const { api, learner, report, classroom } = useTutor()

  async function open(): Promise<void> {
    try {
      const file = await pickAssignment(api)
      if (!file) return
      const { id, outcome } = await learner.assignments.take(file)
      if (outcome === 'older')
        report(`${file.name} is out of date.`, 'You have a newer version, which is kept.')
      else announce(outcomes[outcome])
      location.assign(href({ view: 'assignment', id }))
    } catch (error) {
      report('The assignment was not opened.', error)
    }
  }

  const opener = (
    <div class="assignment-openers">
      <Show when={!props.withoutClass && !classroom.isMember()}>
        <a class="button" href={href({ view: 'class' })}>
          Join a class
        </a>
      </Show>
      <button class="button" onClick={() => void open()}>
        Open an assignment…
      </button>
    </div>
  )
  return (
    <section class="assignments" aria-label="Assignments">
      <Show
        when={learner.assignments.all().length > 0}
        fallback={
          <div class="section-head assignments-none">
            <p class="muted">
              {classroom.isMember()
                ? 'Your class has no assignment yet.'
                : 'Has your teacher given you a class’s folder, or a list of lessons as a file?'}
            </p>
            {opener}
          </div>
        }
      >
        <div class="section-head">
          <h2>Assignments</h2>
          {opener}
        </div>
        <ul class="assignment-cards">
          <For each={learner.assignments.all()}>{(each) => <Card assignment={each} />}</For>
        </ul>
      </Show>
    </section>
  )
}

function Card(props: { assignment: Assignment }): JSX.Element {
  const tutor = useTutor()
  const progress = createMemo(() => progressOf(tutor, props.assignment))
  return (
    <li>
      <a class="card" href={href({ view: 'assignment', id: props.assignment.id })}>
        <span class="eyebrow">{progress().deadline ?? 'Assignment'}</span>
        <b>
          <Inline text={props.assignment.title} />
        </b>
        <Show when={progress().missing.length > 0}>
          <span class="assignment-lack">
            <Icon name="warning" />
            This app does not have {count(progress().missing.length, 'lesson')}
          </span>
        </Show>
        <Show when={progress().lessons.length > 0}>
          <DoneCount lessons={progress().lessons} />
        </Show>
        <Show when={progress().quiz}>
          {(quiz) => <span class="muted">Quiz: {quizInWords(quiz())}</span>}
        </Show>
      </a>
    </li>
  )
}
