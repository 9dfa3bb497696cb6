import { For, onMount, Show, type JSX } from 'solid-js'
import { createMutable } from 'solid-js/store'
import type { WrittenPack } from '../../../main/api/types'
import { useTutor } from '../../app/tutor'
import { preferredVersion } from '../../app/versions'
import { keepThroughReload } from '../keepThroughReload'
import { takeReloadMessage } from '../packs/reload'
import { blankPack } from './blanks'
import { PackForm } from './PackForm'
import './writing.css'

export function WritingTab(): JSX.Element {
  const tutor = useTutor()
  const { api, learner, report } = tutor
  const packs = createMutable<WrittenPack[]>([])
  const [chosen, setChosen] = keepThroughReload<string | null>(tutor, 'written-pack', null)
  const current = (): WrittenPack | undefined => packs.find(({ id }) => id === chosen()) ?? packs[0]
  const installed = takeReloadMessage()

  async function load(): Promise<void> {
    const read = await api.call('writtenPacks', {})
    packs.unshift(...read.packs)
    for (const fault of read.faults) report('A draft is left out.', fault)
  }
  onMount(() => void load().catch((error) => report('Your drafts could not be read.', error)))

  function start(): void {
    const added = blankPack(preferredVersion(learner.preferences()) ?? '3')
    packs.push(added)
    setChosen(added.id)
  }

  function drop(pack: WrittenPack): void {
    packs.splice(packs.indexOf(pack), 1)
    api
      .call('dropWrittenPack', { id: pack.id })
      .catch((error) => report('The draft was not deleted.', error))
  }

  return (
    <>
      <div class="section-head teacher-intro">
        <p class="lead">
          Write a lesson, or only a prediction or an exercise. The compiler finds each answer, and
          proves your code as you type, so it also runs it. Your draft is saved by itself.
        </p>
        <div class="teacher-row">
          <Show when={packs.length > 1}>
            <select
              class="input"
              aria-label="Pack"
              onChange={({ target }) => setChosen(target.value)}
            >
              <For each={packs}>
                {(pack) => (
                  <option value={pack.id} selected={pack === current()}>
                    {pack.title}
                  </option>
                )}
              </For>
            </select>
          </Show>
          <button class="button" classList={{ primary: packs.length === 0 }} onClick={start}>
            Start a new pack
          </button>
        </div>
      </div>
      <Show when={installed}>
        <p role="status">{installed} You can now assign its lessons.</p>
      </Show>
      <Show when={current()} keyed>
        {(pack) => <PackForm pack={pack} onDelete={() => drop(pack)} />}
      </Show>
    </>
  )
}
