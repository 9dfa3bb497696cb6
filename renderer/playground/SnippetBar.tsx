import {
  createEffect,
  createSignal,
  Index,
  on,
  onCleanup,
  Show,
  type JSX,
  type ParentProps,
} from 'solid-js'
import type { NamedSnippet } from '../../main/api/types'
import { versionAskedBy } from '../../main/shared/directives'
import { messageOf, useTutor } from '../app/tutor'
import { offer } from '../commands/offers'
import { announce } from '../controls/announce'
import { Dialog } from '../controls/Dialog'
import { Icon, type IconName } from '../controls/Icon'
import { WarningBar } from '../controls/WarningBar'
import type { SnippetList } from './createSnippetList'
import { openSource, saveSource } from './files'
import { longestName } from './snippets'

/** Chooses a snippet, and acts on it as a whole. Its children are the page's heading. */
export function SnippetBar(props: ParentProps<{ snippetList: SnippetList }>): JSX.Element {
  const { api } = useTutor()
  const [renaming, setRenaming] = createSignal(false)
  const [failure, setFailure] = createSignal<string>()
  let picker!: HTMLSelectElement
  let onPage = true
  onCleanup(() => (onPage = false))
  createEffect(
    on(
      [() => props.snippetList.id(), () => props.snippetList.all()],
      ([id]) => (picker.value = id),
    ),
  )

  function add(snippet: NamedSnippet): void {
    setFailure(undefined)
    props.snippetList.add(snippet)
    announce(`${props.snippetList.snippet()?.name} is open.`)
    document.querySelector<HTMLElement>('.playground .cm-content')?.focus()
  }

  async function openFile(): Promise<void> {
    try {
      const source = await openSource(api)
      if (!source || !onPage) return
      const blank = props.snippetList.blank()
      add({ ...blank, ...source, scala: versionAskedBy(source.code) ?? blank.scala })
    } catch (error) {
      setFailure(messageOf(error))
    }
  }

  function withOpen(action: (snippet: NamedSnippet) => void): void {
    const snippet = props.snippetList.snippet()
    if (snippet) action(snippet)
  }

  offer({
    'new-snippet': { run: () => add(props.snippetList.blank()) },
    'open-file': { run: () => void openFile() },
    'save-file': { run: () => withOpen(saveSource), enabled: () => !!props.snippetList.snippet() },
  })

  /** Runs the action and moves the focus, for a button that disappears with its notice. */
  function settle(action: () => void): void {
    action()
    picker.focus()
  }

  return (
    <header>
      <div class="snippet-bar">
        {props.children}
        <select
          ref={picker}
          class="input"
          aria-label="Snippet"
          onChange={(event) => props.snippetList.open(event.currentTarget.value)}
        >
          <Show when={!props.snippetList.isKept()}>
            <option value={props.snippetList.id()}>
              {props.snippetList.snippet()?.name ?? 'Choose a snippet'}
            </option>
          </Show>
          <Index each={props.snippetList.all()}>
            {(snippet) => <option value={snippet().id}>{snippet().name}</option>}
          </Index>
        </select>
        <div class="snippet-tools">
          <Tool
            icon="pencil"
            name="Rename"
            off={!props.snippetList.snippet()}
            act={() => setRenaming(true)}
          />
          <Tool
            icon="copy"
            name="Duplicate"
            off={!props.snippetList.isKept()}
            act={() => withOpen(add)}
          />
          <Tool
            icon="bin"
            name="Delete"
            off={!props.snippetList.isKept()}
            act={() => props.snippetList.remove()}
          />
        </div>
        <div class="snippet-tools">
          <Tool icon="plus" name="New" act={() => add(props.snippetList.blank())} />
          <Tool icon="folder" name="Open file…" act={() => void openFile()} />
          <Tool
            icon="save"
            name="Save file…"
            off={!props.snippetList.snippet()}
            act={() => withOpen(saveSource)}
          />
        </div>
      </div>
      <div role="status">
        <Show when={props.snippetList.removed() !== undefined}>
          <div class="remark">
            <Icon name="bin" />
            <p>Deleted “{props.snippetList.removed()}”.</p>
            <Tool icon="reset" name="Undo delete" act={() => settle(props.snippetList.restore)} />
            <Tool name="Dismiss" act={() => settle(props.snippetList.forgetRemoved)} />
          </div>
        </Show>
      </div>
      <Show when={failure()}>
        <WarningBar text={failure()}>
          <Tool name="Dismiss" act={() => settle(() => setFailure(undefined))} />
        </WarningBar>
      </Show>
      <Show when={renaming()}>
        <RenameDialog snippetList={props.snippetList} onClose={() => setRenaming(false)} />
      </Show>
    </header>
  )
}

function Tool(props: { icon?: IconName; name: string; off?: boolean; act(): void }): JSX.Element {
  return (
    <button
      class="tool"
      title={props.name}
      aria-disabled={props.off}
      onClick={() => props.off || props.act()}
    >
      <Show when={props.icon}>{(icon) => <Icon name={icon()} />}</Show>
      <span>{props.name}</span>
    </button>
  )
}

function RenameDialog(props: { snippetList: SnippetList; onClose(): void }): JSX.Element {
  let field!: HTMLInputElement
  function submit(event: Event): void {
    event.preventDefault()
    props.snippetList.rename(field.value.trim())
    props.onClose()
  }
  return (
    <Dialog title="Rename the snippet" onClose={props.onClose}>
      <form onSubmit={submit}>
        <label class="field">
          Name
          <input
            ref={field}
            class="input"
            value={props.snippetList.snippet()?.name}
            maxLength={longestName}
            pattern=".*\S.*"
            title="A name needs more than spaces."
            required
            autofocus
            onFocus={() => field.select()}
          />
        </label>
        <div class="dialog-actions">
          <button class="button" type="button" onClick={() => props.onClose()}>
            Cancel
          </button>
          <button class="button primary">Rename</button>
        </div>
      </form>
    </Dialog>
  )
}
