import { createMemo, createResource, createSignal, Show, untrack, type JSX } from 'solid-js'
import type { Assignment, Drill, DrillAnswer, Quiz } from '../../main/api/types'
import { quizAnswers, quizInWords, quizScore } from '../../main/shared/quiz'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { messageOf, useTutor } from '../app/tutor'
import { Problem } from '../controls/Problem'
import { TurnView } from '../practice/TurnView'
import '../practice/practice.css'

/** The quiz of the assignment with this id. The first answer to each question stands. */
export function QuizView(props: { id?: string }): JSX.Element {
  const { learner } = useTutor()
  const assignment = (): Assignment | undefined =>
    learner.assignments.all().find(({ id }) => id === props.id)
  const edition = createMemo(
    () => assignment()?.quiz && JSON.stringify([props.id, assignment()?.quiz]),
  )
  return (
    <div class="page practice drilling">
      <header class="practice-head">
        <PageTitle text={`Quiz: ${assignment()?.title ?? 'not found'}`} />
        <a href={href({ view: 'assignment', id: props.id })}>Back to the assignment</a>
      </header>
      <Show when={edition()} keyed fallback={<Problem text="This profile has no such quiz." />}>
        {(_edition) => {
          const { id = '', quiz } = untrack(assignment) ?? {}
          return quiz && <Questions assignment={id} quiz={quiz} />
        }}
      </Show>
    </div>
  )
}

function Questions(props: { assignment: string; quiz: Quiz }): JSX.Element {
  const { assignment, quiz } = untrack(() => ({ ...props }))
  const { api, learner } = useTutor()
  const answers = (): (DrillAnswer | undefined)[] =>
    quizAnswers(assignment, quiz, learner.drillAnswers)
  const firstOpen = (): { question: number } | undefined =>
    answers().includes(undefined) ? { question: answers().indexOf(undefined) } : undefined
  const [current, setCurrent] = createSignal(untrack(firstOpen))

  function Question(asked: { question: number }): JSX.Element {
    const question = untrack(() => asked.question)
    const [made, { refetch }] = createResource(() =>
      api.call('quizDrill', { assignment, question }),
    )
    const drill = (): Drill | undefined => (made.state === 'ready' ? made() : undefined)
    const [chosen, setChosen] = createSignal<string>()
    function choose(choice: string): void {
      const shown = drill()
      if (!shown || chosen() !== undefined) return
      const { skill, level, seed, scala, topic, lesson } = shown
      const right = choice === shown.answer
      learner.answerDrill({
        skill,
        level,
        seed,
        scala,
        topic,
        lesson,
        right,
        quiz: { assignment, question },
      })
      setChosen(choice)
    }
    const failure = (): string | undefined =>
      made.state === 'errored' ? messageOf(made.error) : undefined
    return (
      <>
        <p class="practice-standing">
          <b>
            Question {question + 1} of {quiz.questions}
          </b>
          <span class="muted">Your first answer counts.</span>
        </p>
        <TurnView
          turn={{
            drill,
            failure,
            chosen,
            choose,
            news: () => undefined,
            retry: () => void refetch(),
          }}
          next={answers().filter(Boolean).length < quiz.questions ? 'Next question' : 'Finish'}
          onNext={() => setCurrent(firstOpen())}
        />
      </>
    )
  }

  return (
    <Show
      when={current()}
      keyed
      fallback={
        <p class="lead">You have finished the quiz: {quizInWords(quizScore(answers()))}.</p>
      }
    >
      {Question}
    </Show>
  )
}
