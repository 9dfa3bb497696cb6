import { createSignal, For, onCleanup, Show, type JSX } from 'solid-js'
import type { AssignmentDraft, ScalaVersion, Scope } from '../../main/api/types'
import { scalaVersions } from '../../main/shared/snippet'
import { useTutor } from '../app/tutor'
import { saveText } from '../files/save'
import { count } from '../../main/shared/words'
import { useRecentAssignments } from './assignments/recent'
import { createTask } from './createTask'
import { Outcome } from './Outcome'
import { QuizSheets } from './QuizSheets'
import { Radios } from './Radios'
import { ScopeSelect } from './ScopeSelect'

const contents: [boolean, string][] = [
  [false, 'Whole lessons'],
  [true, 'Only the predictions and exercises'],
]

export function HandoutsTab(): JSX.Element {
  const { api, course } = useTutor()
  const recentAssignments = useRecentAssignments()
  const task = createTask()
  const [scope, setScope] = createSignal<Scope | undefined>({
    chapter: course.chapters[0]?.id ?? '',
  })
  const [scala, setScala] = createSignal<ScalaVersion>()
  const [questionsOnly, setQuestionsOnly] = createSignal(false)
  const [making, setMaking] = createSignal(false)
  let stopper = new AbortController()
  onCleanup(() => stopper.abort())

  function save(answers: boolean): void {
    const chosen = recentAssignments.upToDate(scope())
    if (!chosen) return
    const request = { scope: chosen, scala: scala(), questionsOnly: questionsOnly(), answers }
    task.run(async (say) => {
      const { signal } = (stopper = new AbortController())
      say('Making the handout')
      setMaking(true)
      const handout = await api
        .call('handout', request, { signal, onOutput: say })
        .catch((error: unknown) => (signal.aborted ? undefined : Promise.reject(error)))
        .finally(() => setMaking(false))
      if (!handout || signal.aborted) return 'Stopped.'
      const { name, html, lessons, missing } = handout
      say('Saving the handout')
      const saving = await saveText(name, html)
      if (saving === 'not-saved') return
      const file = saving === 'saved' ? 'The handout is saved. It' : name
      const lack =
        missing.length > 0
          ? ` Left out, because this app does not have them: ${missing.join(', ')}.`
          : ''
      return `${file} holds ${count(lessons.length, 'lesson')}. Open it in a browser to print it.${lack}`
    })
  }

  function withQuiz(): AssignmentDraft | undefined {
    const chosen = recentAssignments.upToDate(scope())
    return chosen && 'assignment' in chosen && chosen.assignment.quiz
      ? chosen.assignment
      : undefined
  }

  let firstButton!: HTMLButtonElement
  return (
    <>
      <p class="lead">
        A chapter or an assignment as one page to print, with the compilers’ real messages and
        output. The version without answers has room to write in, and holds no prediction’s answer,
        hint or solution.
      </p>
      <ScopeSelect scope={scope()} onChange={setScope} task={task} />
      <label class="field scope">
        Scala version
        <select
          class="input"
          onChange={({ target }) => setScala(scalaVersions.find((one) => one === target.value))}
        >
          <option value="">The assignment’s, or each lesson’s own</option>
          <For each={scalaVersions}>
            {(version) => <option value={version}>Scala {version}, where a lesson has it</option>}
          </For>
        </select>
      </label>
      <Radios
        legend="Contents"
        options={contents}
        value={questionsOnly()}
        onChange={setQuestionsOnly}
      />
      <div class="teacher-row">
        <button
          ref={firstButton}
          class="button primary"
          aria-disabled={task.busy()}
          onClick={() => save(false)}
        >
          Save without answers…
        </button>
        <button class="button" aria-disabled={task.busy()} onClick={() => save(true)}>
          Save with answers…
        </button>
        <Show when={making()}>
          <button
            class="button"
            onClick={() => {
              stopper.abort()
              firstButton.focus()
            }}
          >
            Stop
          </button>
        </Show>
      </div>
      <Outcome of={task} />
      <Show when={withQuiz()}>{(assignment) => <QuizSheets assignment={assignment()} />}</Show>
    </>
  )
}
