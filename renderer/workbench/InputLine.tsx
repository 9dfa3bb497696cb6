import { onCleanup, onMount, type JSX } from 'solid-js'
import type { Runner } from './createRunner'

/** Where the learner types a running program's input. Pasted text may have many lines. */
export function InputLine(props: { runner: Runner; onLeave(): void }): JSX.Element {
  let form!: HTMLFormElement
  let field!: HTMLTextAreaElement

  function send(ending: string): void {
    if (field.value + ending) props.runner.sendInput(field.value + ending)
    field.value = ''
  }

  function end(): void {
    send('')
    props.runner.sendInput(null)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const sends = event.key === 'Enter' && !event.shiftKey && !event.isComposing
    const ends = event.key === 'd' && event.ctrlKey
    if (sends || ends) event.preventDefault()
    if (sends) send('\n')
    if (ends) end()
  }

  onMount(() => {
    // With three compilers side by side, the first program to ask keeps the focus.
    if (!document.activeElement?.closest('.input-line')) field.focus()
  })
  onCleanup(() => {
    if (form.contains(document.activeElement)) props.onLeave()
  })

  return (
    <form
      ref={form}
      class="input-line"
      onSubmit={(event) => {
        event.preventDefault()
        send('\n')
      }}
    >
      <textarea
        ref={field}
        class="input"
        rows={1}
        aria-label="Input for the program"
        placeholder="Type a line, and press Enter"
        spellcheck={false}
        onKeyDown={onKeyDown}
      />
      <button class="tool">Send</button>
      <button class="tool" type="button" title="Ctrl+D" onClick={end}>
        End input
      </button>
    </form>
  )
}
