import { Index, type JSX } from 'solid-js'
import type { Board } from '../../../main/api/types'
import { href } from '../../app/route'
import { useTutor } from '../../app/tutor'
import { pickFiles } from '../../files/pick'
import { useDraft } from '../assignments/draft'
import { createTask } from '../createTask'
import { Outcome } from '../Outcome'

/** The assignments and packs that the class has been given. */
export function SharedFiles(props: { board: Board; onChange(): Promise<void> }): JSX.Element {
  const { api } = useTutor()
  const { clearIfSaved } = useDraft()
  const task = createTask()

  async function give(): Promise<string | void> {
    const { id } = props.board
    const [file] = await pickFiles(api, { endings: ['.json', '.typepack'], limit: 'pack' })
    if (!file) return
    if (/\.typepack$/i.test(file.name)) await api.call('sharePack', { id, file })
    else
      await api.call('shareAssignment', {
        id,
        assignment: await api.call('readAssignment', { file }),
      })
    await props.onChange()
    return `${file.name} is given to the class.`
  }

  async function withdraw(file: string): Promise<string> {
    await api.call('withdrawFromClass', { id: props.board.id, file })
    await props.onChange()
    return 'It is taken out of the folder. Learners who have it keep it.'
  }

  return (
    <section class="shared-files" aria-label="Given to the class">
      <div class="teacher-row">
        <h2>Given to the class</h2>
        <a
          class="button"
          href={href({ view: 'teacher', id: 'assignments' })}
          onClick={clearIfSaved}
        >
          Make an assignment
        </a>
        <button class="button" onClick={() => task.run(give)}>
          Give a file…
        </button>
      </div>
      <ul>
        <Index each={props.board.shared} fallback={<li class="muted">Nothing yet.</li>}>
          {(shared) => (
            <li>
              {shared().assignment ? 'Assignment' : 'Pack'}: {shared().title}{' '}
              <button
                class="tool"
                aria-label={`Take back ${shared().title}`}
                onClick={() => task.run(() => withdraw(shared().file))}
              >
                Take back
              </button>
            </li>
          )}
        </Index>
      </ul>
      <Outcome of={task} />
    </section>
  )
}
