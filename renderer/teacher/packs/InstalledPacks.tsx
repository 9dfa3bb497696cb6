import { createResource, createSignal, For, onMount, Show, type JSX } from 'solid-js'
import type { InstalledPack, UserFile } from '../../../main/api/types'
import { href } from '../../app/route'
import { useTutor } from '../../app/tutor'
import { announce } from '../../controls/announce'
import { ConfirmDialog } from '../../controls/ConfirmDialog'
import { Icon } from '../../controls/Icon'
import { pickFiles } from '../../files/pick'
import { count } from '../../../main/shared/words'
import { InstallDialog } from './InstallDialog'
import { reloadWithMessage, takeReloadMessage } from './reload'

export function InstalledPacks(): JSX.Element {
  const { api, report } = useTutor()
  const [packs] = createResource(() => api.call('packs', {}))
  const [chosen, setChosen] = createSignal<UserFile>()
  const [removing, setRemoving] = createSignal<InstalledPack>()
  const outcome = takeReloadMessage()
  onMount(() => outcome && announce(outcome))

  function choose(): void {
    pickFiles(api, { endings: ['.typepack'], limit: 'pack' }).then(
      ([file]) => setChosen(file),
      (error) => report('The pack was not installed.', error),
    )
  }
  function remove({ id, title }: InstalledPack): void {
    setRemoving(undefined)
    api.call('removePack', { id }).then(
      () => reloadWithMessage(`“${title}” is removed.`),
      (error) => report('The pack was not removed.', error),
    )
  }

  return (
    <>
      <div class="section-head">
        <h2>Installed</h2>
        <button class="button primary" onClick={choose}>
          Install or update…
        </button>
      </div>
      <Show when={outcome}>
        <p class="pack-outcome good">
          <Icon name="done" />
          {outcome}
        </p>
      </Show>
      <Show when={packs()?.length !== 0} fallback={<p class="pack-none">No pack is installed.</p>}>
        <ul class="packs" aria-label="Installed packs">
          <For each={packs()}>
            {(pack) => <PackRow pack={pack} onRemove={() => setRemoving(pack)} />}
          </For>
        </ul>
      </Show>
      <Show when={chosen()} keyed>
        {(file) => <InstallDialog file={file} onClose={() => setChosen(undefined)} />}
      </Show>
      <Show when={removing()} keyed>
        {(pack) => (
          <ConfirmDialog
            title={`Remove “${pack.title}”?`}
            action="Remove"
            onConfirm={() => remove(pack)}
            onClose={() => setRemoving(undefined)}
          >
            Learners’ work on its lessons stays in their profiles, and shows again if the pack is
            installed again.
          </ConfirmDialog>
        )}
      </Show>
    </>
  )
}

function PackRow(props: { pack: InstalledPack; onRemove(): void }): JSX.Element {
  const facts = ({ id, version, author, lessons } = props.pack): string =>
    [`${id} ${version}`, count(lessons.length, 'lesson'), author].filter(Boolean).join(' · ')
  return (
    <li>
      <div>
        <Show when={props.pack.lessons[0]} fallback={<strong>{props.pack.title}</strong>}>
          {(first) => <a href={href({ view: 'lesson', id: first().id })}>{props.pack.title}</a>}
        </Show>
        <p>{props.pack.fault ? `It cannot be used. ${props.pack.fault}` : facts()}</p>
      </div>
      <button
        class="button"
        aria-label={`Remove ${props.pack.title}`}
        onClick={() => props.onRemove()}
      >
        Remove
      </button>
    </li>
  )
}
