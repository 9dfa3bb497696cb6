import { createSignal, type JSX } from 'solid-js'
import type { ClassSummary } from '../../../main/api/types'
import { longestTitle } from '../../../main/shared/limits'
import { refusalCode } from '../../../main/shared/refusal'
import { useTutor } from '../../app/tutor'
import { FolderField } from '../../class/FolderField'
import { pickFiles } from '../../files/pick'
import { createTask } from '../createTask'
import { Outcome } from '../Outcome'
import '../../class/class.css'

/** Starts a class in a folder, or opens one that is there. */
export function ClassForms(props: { onClass(opened: ClassSummary): void }): JSX.Element {
  const { api } = useTutor()
  const task = createTask()
  const [folder, setFolder] = createSignal('')
  const [title, setTitle] = createSignal('')
  const [needsKey, setNeedsKey] = createSignal(false)

  async function start(say: (text: string) => void): Promise<void> {
    say('Starting the class')
    props.onClass(await api.call('startClass', { folder: folder().trim(), title: title() }))
  }

  async function open(): Promise<void> {
    if (!folder().trim()) throw new Error('Choose the class’s folder first.')
    const [key] = needsKey() ? await pickFiles(api, { endings: ['.json'], limit: 'text' }) : []
    if (needsKey() && !key) return
    try {
      props.onClass(await api.call('openClass', { folder: folder().trim(), key }))
    } catch (error) {
      if (refusalCode(error) === 'no-class-key') setNeedsKey(true)
      throw error
    }
  }

  return (
    <>
      <form
        class="class-form"
        onSubmit={(event) => {
          event.preventDefault()
          task.run(start)
        }}
      >
        <FolderField
          value={folder()}
          onChange={(chosen) => {
            setFolder(chosen)
            setNeedsKey(false)
          }}
        />
        <label class="field">
          Name of the class
          <input
            class="input"
            required
            maxLength={longestTitle}
            onInput={({ target }) => setTitle(target.value)}
          />
        </label>
        <div class="teacher-row">
          <button class="button primary">Start the class</button>
          <button class="button" type="button" onClick={() => task.run(open)}>
            {needsKey() ? 'Choose the key’s file…' : 'Open the class in that folder'}
          </button>
        </div>
      </form>
      <Outcome of={task} />
    </>
  )
}
