import { createSignal, For, onCleanup, Show, type JSX } from 'solid-js'
import type { Output, UserFile } from '../../../main/api/types'
import { messageOf, useTutor } from '../../app/tutor'
import { Icon } from '../../controls/Icon'
import { pickFiles, type FileRequest } from '../../files/pick'
import { saveFile } from '../../files/save'
import { count } from '../../../main/shared/words'
import { Inline } from '../../text/Inline'
import { InstallDialog } from './InstallDialog'

const wanted: FileRequest = {
  endings: ['.md', '.scala', '.java', '.yaml'],
  pick: 'folder',
  limit: 'text',
}

export function PackProver(): JSX.Element {
  const { api } = useTutor()
  const [through, setThrough] = createSignal<number>()
  const [proof, setProof] = createSignal<Output<'provePack'>>()
  const [failure, setFailure] = createSignal<string>()
  const [installing, setInstalling] = createSignal<UserFile>()
  const busy = (): boolean => through() !== undefined
  let stop = new AbortController()
  onCleanup(() => stop.abort())

  async function prove(): Promise<void> {
    const { signal } = (stop = new AbortController())
    try {
      const folder = await pickFiles(api, wanted)
      setProof(undefined)
      setFailure(undefined)
      setThrough(0)
      const onOutput = (): void => void setThrough((lessons = 0) => lessons + 1)
      setProof(await api.call('provePack', { folder }, { signal, onOutput }))
    } catch (error) {
      if (signal.aborted) return
      setProof(undefined)
      setFailure(messageOf(error))
    } finally {
      setThrough(undefined)
    }
  }

  return (
    <>
      <div class="pack-form">
        <button class="button" onClick={() => (busy() ? stop.abort() : void prove())}>
          {busy() ? 'Stop' : 'Verify a folder…'}
        </button>
        <Show when={proof()?.bundle} keyed>
          {(bundle) => (
            <>
              <button class="button primary" onClick={() => void saveFile(bundle)}>
                Save the pack…
              </button>
              <button class="button" onClick={() => setInstalling(bundle)}>
                Install it here…
              </button>
            </>
          )}
        </Show>
      </div>
      <div role="status">
        <Show when={busy()}>
          <p class="pack-outcome">
            <Icon name="spinner" />
            Verifying. {count(through() ?? 0, 'lesson')} so far.
          </p>
        </Show>
        <Show when={failure()}>
          <p class="pack-outcome bad">
            <Icon name="error" />
            {failure()}
          </p>
        </Show>
        <Show when={proof()} keyed>
          {({ pack, passed, problems }) => (
            <p class={`pack-outcome ${passed ? 'good' : 'bad'}`}>
              <Icon name={passed ? 'done' : 'error'} />
              {passed && pack
                ? `“${pack.title}” ${pack.version} is verified: ${count(pack.lessons.length, 'lesson')}.`
                : `${count(problems.length, 'problem')} to fix. Then verify the folder again.`}
            </p>
          )}
        </Show>
      </div>
      <Show when={proof()?.passed === false}>
        <ul class="pack-problems" aria-label="Problems">
          <For each={proof()?.problems}>
            {({ file, line, scala, message }) => (
              <li>
                <strong>
                  {file}:{line}
                  {scala && `, on Scala ${scala}`}
                </strong>
                <p>
                  <Inline text={message} />
                </p>
              </li>
            )}
          </For>
        </ul>
      </Show>
      <Show when={installing()} keyed>
        {(file) => <InstallDialog file={file} onClose={() => setInstalling(undefined)} />}
      </Show>
    </>
  )
}
