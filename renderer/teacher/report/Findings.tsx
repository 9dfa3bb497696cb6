import { For, Show, type JSX } from 'solid-js'
import type {
  ClassReport,
  CommonAnswer,
  CommonPrediction,
  ReportedLesson,
} from '../../../main/api/types'
import { useTutor } from '../../app/tutor'
import { Icon } from '../../controls/Icon'
import { LessonLink } from '../../course/LessonLink'
import { count } from '../../../main/shared/words'
import { Inline } from '../../text/Inline'
import { Prose } from '../../text/Prose'
import { Listing } from './Listing'
import { effort } from './standings'
import type { WorkSelection } from './WorkDialog'

export function StuckList(props: {
  report: ClassReport
  onOpen(focus: WorkSelection): void
}): JSX.Element {
  return (
    <>
      <p class="muted report-aside">
        {props.report.stuckMeans} Choose a name to see that learner’s code.
      </p>
      <For each={props.report.stuck} fallback={<p>Nobody is stuck.</p>}>
        {({ lesson, learners }) => (
          <Finding lesson={lesson} amount={count(learners.length, 'learner')}>
            <ul class="stuck-learners">
              <For each={learners}>
                {(learner) => (
                  <li>
                    <button
                      class="button"
                      title={effort(learner)}
                      onClick={() => props.onOpen({ learner: learner.name, lesson: lesson.id })}
                    >
                      {learner.name}
                    </button>
                  </li>
                )}
              </For>
            </ul>
          </Finding>
        )}
      </For>
    </>
  )
}

export function WrongAnswers(props: { answers: CommonAnswer[] }): JSX.Element {
  return (
    <For each={props.answers} fallback={<p>Nobody has submitted a wrong answer.</p>}>
      {({ lesson, learners, of, task, fault, samples }) => (
        <Finding lesson={lesson} amount={`${learners} of ${count(of, 'learner')}`}>
          <Prose html={task ?? ''} />
          <p class="report-verdict wrong">
            <Icon name="cross" />
            <span>
              <Inline text={fault} />
            </span>
          </p>
          <For each={samples}>
            {(sample) => (
              <Listing code={sample.code} marked={sample.changed}>
                {count(sample.learners, 'learner')} wrote this
                {sample.changed.length > 0 && ' (changes to the starter are marked)'}.{' '}
                <Inline text={sample.remark ?? ''} />
              </Listing>
            )}
          </For>
        </Finding>
      )}
    </For>
  )
}

export function WrongPredictions(props: { predictions: CommonPrediction[] }): JSX.Element {
  return (
    <For each={props.predictions} fallback={<p>Nobody has made a wrong prediction.</p>}>
      {({ lesson, prediction, learners, of, choices, asked }) => (
        <Finding lesson={lesson} amount={`${learners} of ${count(of, 'learner')}`}>
          <Show
            when={asked}
            keyed
            fallback={<p>This app does not have the question “{prediction}”.</p>}
          >
            {({ question, given, code, scala }) => (
              <>
                <Prose html={question} />
                <Show when={given}>
                  <Listing code={given}>Given code</Listing>
                </Show>
                <Listing code={code}>Scala {scala}</Listing>
              </>
            )}
          </Show>
          <For each={choices}>
            {({ choice, learners: choosers }) => (
              <p class="report-verdict wrong">
                <Icon name="cross" />
                {count(choosers, 'learner')} chose <samp>{choice}</samp>
              </p>
            )}
          </For>
          <Show when={asked?.answer}>
            <p class="report-verdict">
              <Icon name="tick" />
              The answer is <samp>{asked?.answer}</samp>
            </p>
          </Show>
        </Finding>
      )}
    </For>
  )
}

function Finding(props: {
  lesson: ReportedLesson
  amount: string
  children: JSX.Element
}): JSX.Element {
  const { lessons } = useTutor()
  return (
    <article class="report-finding">
      <header>
        <h2>
          <Show when={lessons.has(props.lesson.id)} fallback={<Inline text={props.lesson.title} />}>
            <LessonLink id={props.lesson.id} />
          </Show>
        </h2>
        <span>{props.amount}</span>
      </header>
      {props.children}
    </article>
  )
}
