import { createSignal, type JSX } from 'solid-js'
import { longestTitle } from '../../../main/shared/limits'
import { messageOf, useTutor } from '../../app/tutor'
import { Problem } from '../../controls/Problem'
import { saveFile } from '../../files/save'
import { PackProver } from './PackProver'

export function PackWorkshop(): JSX.Element {
  return (
    <>
      <h2>Write your own</h2>
      <ol class="pack-steps">
        <li>
          <h3>Start from a sample</h3>
          <p>
            Unzip it, and edit its Markdown and Scala in any editor. It holds one lesson to copy,
            and the guide to writing lessons.
          </p>
          <NewPack />
        </li>
        <li>
          <h3>Verify it, and save it as one file</h3>
          <p>
            The compilers check that each example does what it declares, and that each exercise can
            be solved. This runs the pack’s code.
          </p>
          <PackProver />
        </li>
      </ol>
    </>
  )
}

function NewPack(): JSX.Element {
  const { api } = useTutor()
  const [title, setTitle] = createSignal('')
  const [id, setId] = createSignal('')
  const [failure, setFailure] = createSignal<string>()

  function save(event: Event): void {
    event.preventDefault()
    setFailure(undefined)
    api
      .call('newPack', { title: title(), id: id().trim() || undefined })
      .then(saveFile, (error) => setFailure(messageOf(error)))
  }

  return (
    <form class="pack-form" onSubmit={save}>
      <label class="field">
        Title
        <input
          class="input"
          required
          maxLength={longestTitle}
          onInput={(event) => setTitle(event.currentTarget.value)}
        />
      </label>
      <label class="field">
        Id
        <input
          class="input"
          placeholder="From the title"
          onInput={(event) => setId(event.currentTarget.value)}
        />
      </label>
      <button class="button">Save the sample…</button>
      <Problem text={failure()} />
    </form>
  )
}
