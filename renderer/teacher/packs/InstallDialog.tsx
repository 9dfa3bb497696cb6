import { createSignal, For, onMount, Show, type JSX } from 'solid-js'
import type { PackOffer, UserFile } from '../../../main/api/types'
import { messageOf, useTutor } from '../../app/tutor'
import { Dialog } from '../../controls/Dialog'
import { Icon } from '../../controls/Icon'
import { Problem } from '../../controls/Problem'
import { count } from '../../../main/shared/words'
import { reloadWithMessage } from './reload'

/** Says what a pack is and warns of its code, before anything is installed. */
export function InstallDialog(props: { file: UserFile; onClose(): void }): JSX.Element {
  const { api } = useTutor()
  const [offer, setOffer] = createSignal<PackOffer>()
  const [failure, setFailure] = createSignal<string>()
  const fail = (error: unknown): void => void setFailure(messageOf(error))
  onMount(() => api.call('offerPack', { file: props.file }).then(setOffer, fail))

  function install(): void {
    api
      .call('installPack', { file: props.file })
      .then(({ title, version }) => reloadWithMessage(`“${title}” ${version} is installed.`), fail)
  }

  const title = (offered = offer()): string =>
    offered
      ? `${offered.replaces ? 'Update' : 'Install'} “${offered.pack.title}”?`
      : 'This file cannot be installed'

  return (
    <Show when={offer() || failure()}>
      <Dialog title={title()} onClose={props.onClose}>
        <Show when={offer()} keyed>
          {({ pack, replaces, warnings }) => (
            <>
              <p>
                Version {pack.version} has {count(pack.lessons.length, 'lesson')}.
                {pack.author && ` It names ${pack.author} as its author.`}
                {replaces && ` It replaces “${replaces.title}” ${replaces.version}.`}
              </p>
              <For each={warnings}>
                {(warning) => (
                  <p class="pack-outcome warn">
                    <Icon name="warning" label="Warning" />
                    {warning}
                  </p>
                )}
              </For>
            </>
          )}
        </Show>
        <Problem text={failure()} />
        <div class="dialog-actions">
          <button class="button" autofocus onClick={() => props.onClose()}>
            Cancel
          </button>
          <Show when={offer()}>
            <button class="button primary" onClick={install}>
              {offer()?.replaces ? 'Update' : 'Install'}
            </button>
          </Show>
        </div>
      </Dialog>
    </Show>
  )
}
