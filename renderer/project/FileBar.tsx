import { createSignal, Match, Show, Switch, type JSX } from 'solid-js'
import { offer, withKeys } from '../commands/offers'
import { ConfirmDialog } from '../controls/ConfirmDialog'
import { Icon } from '../controls/Icon'
import { WarningBar } from '../controls/WarningBar'
import { ConflictDialog } from './ConflictDialog'
import type { Files } from './createFiles'
import type { OpenProject } from './createProject'
import type { Saving } from './createSaving'

/** Names the file on show, saves it, and settles a conflict with another program. */
export function FileBar(props: {
  project: OpenProject
  name: string
  saving: Saving
}): JSX.Element {
  const files = (): Files => props.project.files
  const isUnsaved = (): boolean => files().isUnsaved(props.name)
  const [asking, setAsking] = createSignal<'compare' | 'discard'>()
  const save = (asUtf8?: boolean): void => void props.saving.save(asUtf8)
  offer({ 'save-file': { run: () => save() } })

  function settle(keep: 'mine' | 'disk'): void {
    setAsking(undefined)
    if (keep === 'mine') files().keepMine(props.name)
    else files().discard(props.name)
  }

  function saveAgain(): void {
    settle('mine')
    save()
  }

  return (
    <>
      <div class="toolbar">
        <code>{props.name}</code>
        <span classList={{ 'unsaved-note': isUnsaved(), muted: !isUnsaved() }}>
          {isUnsaved() ? 'Not saved' : 'Saved'}
        </span>
        <div class="actions">
          <Show when={isUnsaved()}>
            <button class="tool" aria-haspopup="dialog" onClick={() => setAsking('discard')}>
              <Icon name="reset" />
              Discard edits…
            </button>
          </Show>
          <button
            class="tool"
            classList={{ inviting: isUnsaved() }}
            title={withKeys('Save the file', 'save-file')}
            aria-disabled={!isUnsaved()}
            onClick={() => save()}
          >
            <Icon name="save" />
            Save
          </button>
        </div>
      </div>
      <Switch>
        <Match when={files().conflictOf(props.name) === 'changed'}>
          <WarningBar
            text={`${props.saving.failure() ? 'Not saved. ' : ''}Another program has changed this file since you began to edit it.`}
          >
            <button class="button" aria-haspopup="dialog" onClick={() => setAsking('compare')}>
              Compare and choose…
            </button>
          </WarningBar>
        </Match>
        <Match when={files().conflictOf(props.name) === 'deleted'}>
          <WarningBar text="Another program has deleted or moved this file. Your text is still here.">
            <button class="button" onClick={saveAgain}>
              Save it again
            </button>
          </WarningBar>
        </Match>
        <Match when={props.saving.failure()}>
          {(failure) => (
            <WarningBar text={failure().message}>
              <Show when={failure().code === 'not-encodable'}>
                <button class="button" onClick={() => save(true)}>
                  Save as UTF-8
                </button>
              </Show>
            </WarningBar>
          )}
        </Match>
      </Switch>
      <Show when={asking() === 'compare'}>
        <ConflictDialog
          mine={files().textOf(props.name) ?? ''}
          disk={files().savedOf(props.name)?.text ?? ''}
          onKeep={settle}
          onClose={() => setAsking(undefined)}
        />
      </Show>
      <Show when={asking() === 'discard'}>
        <ConfirmDialog
          title="Discard your edits?"
          action="Discard"
          onConfirm={() => settle('disk')}
          onClose={() => setAsking(undefined)}
        >
          {files().savedOf(props.name)
            ? 'The editor goes back to the text on the disk.'
            : 'The disk no longer has this file, so its text will be gone for good.'}
        </ConfirmDialog>
      </Show>
    </>
  )
}
