import { Show, type JSX } from 'solid-js'

/** The path can always be typed or pasted, because a browser's dialog does not give paths. */
export function FolderField(props: { value: string; onChange(folder: string): void }): JSX.Element {
  async function choose(): Promise<void> {
    const [folder] = (await window.tutorDesktop?.choosePaths('classroom')) ?? []
    if (folder !== undefined) props.onChange(folder)
  }
  return (
    <div class="folder-field">
      <label class="field">
        The class’s folder
        <input
          class="input"
          required
          spellcheck={false}
          placeholder="The path of a share, a synced folder or a USB stick"
          value={props.value}
          onInput={({ target }) => props.onChange(target.value)}
        />
      </label>
      <Show when={window.tutorDesktop}>
        <button class="button" type="button" onClick={() => void choose()}>
          Choose…
        </button>
      </Show>
    </div>
  )
}
