import { createMemo, createResource, For, Show, type JSX } from 'solid-js'
import type { BundledLibrary } from '../../main/api/types'
import { scalaVersions } from '../../main/shared/snippet'
import { messageOf, useTutor } from '../app/tutor'
import { Dialog } from '../controls/Dialog'
import { Problem } from '../controls/Problem'
import { leftOutNote } from '../workbench/options'
import type { Bench } from '../workbench/createBench'
import { commonOptions, splitOptions } from './options'

/** Changes take effect at once, so the compiler's word on an option shows here. */
export function SettingsDialog(props: { bench: Bench; onClose(): void }): JSX.Element {
  return (
    <Dialog title="Options and libraries" class="snippet-settings" onClose={props.onClose}>
      <div class="columns">
        <Options bench={props.bench} />
        <Libraries bench={props.bench} />
      </div>
      <div class="settings-end">
        <div role="status">
          <For each={objections(props.bench)}>
            {(objection) => <Problem text={objection} isFeedback />}
          </For>
        </div>
        <button class="button primary" onClick={() => props.onClose()}>
          Done
        </button>
      </div>
    </Dialog>
  )
}

function objections({ answers }: Bench): string[] {
  const all = answers.flatMap((answer) => [
    leftOutNote(answer.scala(), answer.leftOut()),
    answer.refusal(),
  ])
  return [...new Set(all.filter((objection) => objection !== undefined))]
}

function Options(props: { bench: Bench }): JSX.Element {
  const chosen = (): string[] => props.bench.chosen().options ?? []
  const offered = (): string[] =>
    Object.keys(commonOptions).filter((option) =>
      props.bench.answers.some(({ scala }) => commonOptions[option]?.scala.includes(scala())),
    )
  // An option that is switched off stays in the list, and so keeps the focus.
  const listed = createMemo(
    (before: string[]) => [...new Set([...before, ...offered(), ...chosen()])],
    [],
  )
  let field!: HTMLInputElement
  function addTyped(event: Event): void {
    event.preventDefault()
    for (const option of splitOptions(field.value)) props.bench.setOption(option, true)
    field.value = ''
  }
  return (
    <div>
      <fieldset class="field">
        <legend>Compiler options</legend>
        <For each={listed()}>
          {(option) => (
            <label class="tick">
              <input
                type="checkbox"
                checked={chosen().includes(option)}
                onChange={(event) => props.bench.setOption(option, event.currentTarget.checked)}
              />
              <span>
                <code>{option}</code> <small>{commonOptions[option]?.does}</small>
              </span>
            </label>
          )}
        </For>
      </fieldset>
      <form class="typed-option" onSubmit={addTyped}>
        <input
          ref={field}
          class="input"
          aria-label="Another option"
          placeholder="Another option"
          spellcheck={false}
        />
        <button class="button">Add</button>
      </form>
    </div>
  )
}

function Libraries(props: { bench: Bench }): JSX.Element {
  const { api } = useTutor()
  const [bundled] = createResource(() => api.call('libraries', {}))
  const chosen = (): string[] => props.bench.chosen().libraries ?? []
  // A snippet from another release may name a library that this one lacks.
  const unknown = (known: BundledLibrary[]): BundledLibrary[] =>
    (props.bench.original.libraries ?? [])
      .filter((name) => !known.some((each) => each.name === name))
      .map((name) => ({ name, releases: {} }))
  return (
    <Show when={!bundled.error} fallback={<Problem text={messageOf(bundled.error)} />}>
      <table class="libraries">
        <thead>
          <tr>
            <th scope="col">Libraries</th>
            <For each={scalaVersions}>{(scala) => <th scope="col">Scala {scala}</th>}</For>
          </tr>
        </thead>
        <tbody>
          <For each={bundled()?.concat(unknown(bundled() ?? []))}>
            {({ name, releases }) => (
              <tr>
                <th scope="row">
                  <label class="tick">
                    <input
                      type="checkbox"
                      checked={chosen().includes(name)}
                      onChange={(event) =>
                        props.bench.setLibrary(name, event.currentTarget.checked)
                      }
                    />
                    {name}
                  </label>
                </th>
                <For each={scalaVersions}>
                  {(scala) => (
                    <td classList={{ none: !releases[scala] }}>{releases[scala] ?? 'none'}</td>
                  )}
                </For>
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </Show>
  )
}
