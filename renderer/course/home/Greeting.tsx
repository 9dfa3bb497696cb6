import { Show, type JSX } from 'solid-js'
import { dayMs } from '../../../main/shared/progress/clock'
import { PageTitle } from '../../app/PageTitle'
import { useTutor } from '../../app/tutor'
import { count } from '../../../main/shared/words'

const weekMs = 7 * dayMs

/** Says what the tutor is on a first visit, and how far the learner has come on a later one. */
export function Greeting(): JSX.Element {
  const { lessons, learner } = useTutor()
  function achieved(): string {
    const times = [...lessons.keys()].flatMap((id) => learner.progressIn(id).doneAt ?? [])
    const recent = times.filter((at) => Date.now() - Date.parse(at) < weekMs).length
    if (times.length === 0) return 'A lesson is done once you solve the exercise at its end.'
    if (times.length === lessons.size) return 'You have solved the exercise of every lesson.'
    const solved = `You have solved ${count(times.length, 'exercise')}`
    if (recent === 0) return `${solved} so far.`
    return `${solved}${recent < times.length ? `, ${recent} of them` : ''} in the last seven days.`
  }
  return (
    <header>
      <Show
        when={learner.lastPlace()}
        fallback={
          <>
            <PageTitle text="Learn Scala’s types by asking the compiler" />
            <p class="lead">
              Each lesson starts from a question that a programmer really asked. Edit any example,
              and a real Scala compiler answers as you type.
            </p>
          </>
        }
      >
        <PageTitle text="Welcome back" />
        <p class="lead">{achieved()}</p>
      </Show>
    </header>
  )
}
