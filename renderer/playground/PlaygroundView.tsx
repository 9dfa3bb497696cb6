import { createEffect, createMemo, createSignal, on, Show, untrack, type JSX } from 'solid-js'
import type { NamedSnippet } from '../../main/api/types'
import { PageTitle } from '../app/PageTitle'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { createBench } from '../workbench/createBench'
import { Workbench } from '../workbench/Workbench'
import { createShelf, type Shelf } from './createShelf'
import { SettingsDialog } from './SettingsDialog'
import { SnippetBar } from './SnippetBar'
import './playground.css'

export function PlaygroundView(props: { id?: string }): JSX.Element {
  const shelf = createShelf(useTutor().learner, () => props.id)
  const shown = createMemo(() => shelf.snippet() && shelf.id())
  return (
    <div class="playground">
      <SnippetBar shelf={shelf}>
        <PageTitle text="Playground" />
      </SnippetBar>
      <Show
        when={shown()}
        keyed
        fallback={
          <p class="no-snippet" role="alert">
            This snippet was deleted, or belongs to another profile. Choose another, or start a new
            one.
          </p>
        }
      >
        {(id) => <Desk id={id} shelf={shelf} />}
      </Show>
    </div>
  )
}

/** Lives as long as one snippet is open, so no answer or edit can reach another. */
function Desk(props: { id: string; shelf: Shelf }): JSX.Element {
  const { id, shelf } = untrack(() => ({ ...props }))
  const { name, compare, ...original } = untrack(() => shelf.snippet() ?? shelf.blank())
  const bench = createBench(useTutor().api, {
    label: 'Your code',
    original,
    compare,
    learnersOwn: true,
    placeholder: 'Type Scala here, or paste some: a REPL session works too.',
  })
  const contents = (): Omit<NamedSnippet, 'name'> => ({
    ...bench.chosen(),
    compare: bench.comparesAll(),
  })
  createEffect(on(contents, (changed) => shelf.change(id, changed), { defer: true }))

  const [setting, setSetting] = createSignal(false)
  return (
    <>
      <Workbench
        bench={bench}
        tools={
          <button class="tool" aria-haspopup="dialog" onClick={() => setSetting(true)}>
            <Icon name="sliders" />
            Options and libraries
          </button>
        }
      />
      <Show when={setting()}>
        <SettingsDialog bench={bench} onClose={() => setSetting(false)} />
      </Show>
    </>
  )
}
