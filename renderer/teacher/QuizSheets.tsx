import { createSignal, type JSX } from 'solid-js'
import type { AssignmentDraft } from '../../main/api/types'
import { mostQuizSheets } from '../../main/shared/quiz'
import { abortOnCleanup } from '../app/lifetime'
import { useTutor } from '../app/tutor'
import { saveText } from '../files/save'
import { count } from '../../main/shared/words'
import { createTask } from './createTask'
import { Outcome } from './Outcome'

/** An assignment's quiz on paper. */
export function QuizSheets(props: { assignment: AssignmentDraft }): JSX.Element {
  const { api } = useTutor()
  const task = createTask()
  const [sheets, setSheets] = createSignal(4)
  const signal = abortOnCleanup()

  async function save(answers: boolean, say: (text: string) => void): Promise<string | void> {
    if (!Number.isInteger(sheets()) || sheets() < 1 || sheets() > mostQuizSheets)
      throw new Error(`The number of sheets must be from 1 to ${mostQuizSheets}.`)
    say('Making the quiz')
    const request = { assignment: props.assignment, sheets: sheets(), answers }
    const { name, html } = await api.call('quizSheets', request, { signal, onOutput: say })
    if ((await saveText(name, html)) === 'not-saved') return
    return `${name} holds ${answers ? 'the key to ' : ''}${count(request.sheets, 'sheet')}. Open it in a browser to print it.`
  }

  return (
    <>
      <h2>The quiz on paper</h2>
      <div class="teacher-row">
        <label class="field">
          Different sheets
          <input
            class="input"
            type="number"
            min={1}
            max={mostQuizSheets}
            value={4}
            onInput={({ target }) => setSheets(target.valueAsNumber)}
          />
        </label>
        <button
          class="button"
          aria-disabled={task.busy()}
          onClick={() => task.run((say) => save(false, say))}
        >
          Save the sheets…
        </button>
        <button
          class="button"
          aria-disabled={task.busy()}
          onClick={() => task.run((say) => save(true, say))}
        >
          Save the key…
        </button>
      </div>
      <Outcome of={task} />
    </>
  )
}
