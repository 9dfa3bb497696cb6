import { createSignal, For, Show, type JSX } from 'solid-js'
import type { Api, Imported, ImportQuestion, UserFile } from '../../main/api/types'
import { Dialog } from '../controls/Dialog'
import { Icon } from '../controls/Icon'
import { Problem } from '../controls/Problem'
import { pickFiles } from '../files/pick'
import { unnamed } from './Avatar'
import { createAction } from './createAction'
import { switchProfile } from './session'

interface Props {
  api: Api
  /** The key of this page's profile, if it has one. */
  current?: string
  onImported(): void
}

export function ImportButton(props: Props): JSX.Element {
  const { busy, error, run } = createAction()
  const [question, setQuestion] = createSignal<ImportQuestion & { file: UserFile }>()
  const [result, setResult] = createSignal<Imported>()
  const [failure, setFailure] = createSignal(false)

  function send(file: UserFile, into?: string | null): void {
    const api = props.api
    setQuestion(undefined)
    setFailure(true)
    run(async () => {
      const answer = await api.call('importProfile', { file, into })
      if (answer.outcome === 'undecided') setQuestion({ ...answer, file })
      else setResult(answer)
    })
  }

  async function choose(): Promise<void> {
    if (busy()) return
    try {
      const [file] = await pickFiles(props.api, { endings: [], limit: 'export' })
      if (file) send(file)
    } catch (cause) {
      setFailure(true)
      run(() => Promise.reject(cause))
    }
  }

  function finish({ key }: Imported): void {
    setResult(undefined)
    // This page still holds the progress as it was before.
    if (key === props.current) switchProfile(key, location.hash)
    else props.onImported()
  }

  return (
    <>
      <button class="button" aria-disabled={busy()} onClick={() => void choose()}>
        <Show when={busy()}>
          <Icon name="spinner" />
        </Show>
        Import a file…
      </button>
      <Show when={failure() && error()}>
        <Dialog title="The import did not succeed" onClose={() => setFailure(false)}>
          <Problem text={error()} />
          <div class="dialog-actions">
            <button class="button" autofocus onClick={() => setFailure(false)}>
              OK
            </button>
          </div>
        </Dialog>
      </Show>
      <Show when={question()} keyed>
        {(asked) => (
          <WhoseWork
            question={asked}
            onAnswer={(into) => send(asked.file, into)}
            onClose={() => setQuestion(undefined)}
          />
        )}
      </Show>
      <Show when={result()} keyed>
        {(imported) => (
          <Outcome
            imported={imported}
            elsewhere={imported.key !== props.current}
            onClose={() => finish(imported)}
          />
        )}
      </Show>
    </>
  )
}

function WhoseWork(props: {
  question: ImportQuestion
  onAnswer(into: string | null): void
  onClose(): void
}): JSX.Element {
  return (
    <Dialog title="Is this the same person?" class="profile-dialog" onClose={props.onClose}>
      <p>
        The file holds the work of{' '}
        <b>
          <bdi>{props.question.name}</bdi>
        </b>
        , and the profile here is{' '}
        <b>
          <bdi>{props.question.candidate.name ?? unnamed}</bdi>
        </b>
        . Merging keeps the work of both in that profile, and cannot be undone.
      </p>
      <div class="dialog-actions">
        <button class="button" onClick={() => props.onAnswer(props.question.candidate.key)}>
          Yes, merge them
        </button>
        <button class="button primary" autofocus onClick={() => props.onAnswer(null)}>
          No, add a profile
        </button>
      </div>
    </Dialog>
  )
}

function Outcome(props: { imported: Imported; elsewhere: boolean; onClose(): void }): JSX.Element {
  return (
    <Dialog
      title={props.imported.outcome === 'unchanged' ? 'Nothing new' : 'Imported'}
      class="profile-dialog"
      onClose={props.onClose}
    >
      <p>{props.imported.summary}</p>
      <Show when={props.imported.gains.length > 0}>
        <table class="gains">
          <caption class="eyebrow">Added</caption>
          <tbody>
            <For each={props.imported.gains}>
              {({ label, count }) => (
                <tr>
                  <th scope="row">{label}</th>
                  <td>{count}</td>
                </tr>
              )}
            </For>
          </tbody>
        </table>
      </Show>
      <div class="dialog-actions">
        <button class="button" autofocus onClick={() => props.onClose()}>
          Done
        </button>
        <Show when={props.elsewhere}>
          <button class="button primary" onClick={() => switchProfile(props.imported.key)}>
            Open that profile
          </button>
        </Show>
      </div>
    </Dialog>
  )
}
