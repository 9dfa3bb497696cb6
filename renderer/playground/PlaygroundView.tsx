import { createEffect, createMemo, createSignal, on, Show, untrack, type JSX } from 'solid-js'
import type { NamedSnippet } from '../../main/api/types'
import { versionAskedBy } from '../../main/shared/directives'
import { PageTitle } from '../app/PageTitle'
import { TutorContext, useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { createBench } from '../workbench/createBench'
import { createPaneSizes } from '../workbench/Splitter'
import { Workbench } from '../workbench/Workbench'
import { createDirectives } from './createDirectives'
import { createSnippetList, type SnippetList } from './createSnippetList'
import { DirectiveNotes } from './DirectiveNotes'
import { SettingsDialog } from './SettingsDialog'
import { SnippetBar } from './SnippetBar'
import './playground.css'

/** The pane sizes are shared by all snippets, until the app closes. */
const sizes = createPaneSizes()

export function PlaygroundView(props: { id?: string }): JSX.Element {
  const snippetList = createSnippetList(useTutor().learner, () => props.id)
  const shown = createMemo(() => snippetList.snippet() && snippetList.id())
  return (
    <div class="playground">
      <SnippetBar snippetList={snippetList}>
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
        {(id) => <OpenSnippet id={id} snippetList={snippetList} />}
      </Show>
    </div>
  )
}

/** Lives as long as one snippet is open, so no answer or edit can reach another. */
function OpenSnippet(props: { id: string; snippetList: SnippetList }): JSX.Element {
  const { id, snippetList } = untrack(() => ({ ...props }))
  const { name, compare, ...original } = untrack(() => snippetList.snippet() ?? snippetList.blank())
  const tutor = useTutor()
  const directives = createDirectives(tutor.api, () => snippetList.snippet()?.name ?? name)
  const bench = createBench(directives.api, {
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
  createEffect(on(contents, (changed) => snippetList.change(id, changed), { defer: true }))
  // The switch can still choose another compiler afterwards, as `--scala` does.
  const asked = createMemo(() => versionAskedBy(bench.editor.code()))
  createEffect(on(asked, (scala) => scala && bench.setVersion(scala), { defer: true }))

  const [showsSettings, setShowsSettings] = createSignal(false)
  return (
    <TutorContext.Provider value={{ ...tutor, api: directives.api }}>
      <Workbench
        bench={bench}
        sizes={sizes}
        tools={
          <button class="tool" aria-haspopup="dialog" onClick={() => setShowsSettings(true)}>
            <Icon name="sliders" />
            Options and libraries
          </button>
        }
        remarks={<DirectiveNotes bench={bench} directives={directives} />}
      />
      <Show when={showsSettings()}>
        <SettingsDialog bench={bench} onClose={() => setShowsSettings(false)} />
      </Show>
    </TutorContext.Provider>
  )
}
