import { createEffect, createMemo, createSignal, For, on, Show, untrack, type JSX } from 'solid-js'
import type { Snippet } from '../../main/api/types'
import { PageTitle } from '../app/PageTitle'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { createDirectives } from '../playground/createDirectives'
import { DirectiveNotes } from '../playground/DirectiveNotes'
import { SettingsDialog } from '../playground/SettingsDialog'
import { createBench } from '../workbench/createBench'
import { Workbench } from '../workbench/Workbench'
import { AnswerView } from './AnswerView'
import { createAnswer } from './createAnswer'
import { exampleDefinitions, exampleQuestions } from './examples'
import { FillFromPlayground } from './FillFromPlayground'
import './ask.css'

/** These last until the app closes, so that a look at a lesson loses nothing. */
const [definitions, setDefinitions] = createSignal<Snippet>({
  code: exampleDefinitions,
  scala: '3',
})
const [typed, setTyped] = createSignal('')
// The same question can be asked again, as after a compiler has crashed.
const [question, setQuestion] = createSignal<string | undefined>(undefined, { equals: false })

export function AskView(): JSX.Element {
  const directives = createDirectives(useTutor().api, () => 'Your definitions')
  const { api } = directives
  const [start, setStart] = createSignal(untrack(definitions))
  const [replaced, setReplaced] = createSignal<Snippet>()
  const [showsSettings, setShowsSettings] = createSignal(false)

  // Given code is fixed for a bench, so a fill makes a new one.
  const bench = createMemo(
    on(start, (original) =>
      createBench(api, {
        label: 'Your definitions',
        original,
        learnersOwn: true,
        placeholder: 'Classes, types, givens and imports that your question may use.',
      }),
    ),
  )
  createEffect(on(bench, (made) => made.wake()))
  createEffect(() => setDefinitions(bench().chosen()))

  function ask(text: string): void {
    setTyped(text)
    setQuestion(text)
  }
  function fill(snippet: Snippet): void {
    setReplaced(definitions())
    setStart(snippet)
  }
  function undoFill(): void {
    setStart(replaced() ?? start())
    setReplaced(undefined)
  }

  return (
    <div class="page ask">
      <header>
        <PageTitle text="Ask" />
        <p class="lead">
          Is one type a subtype of another? Are two types the same? Which given is found? The
          compiler answers, and the tutor shows why.
        </p>
      </header>
      <div class="ask-columns">
        <div>
          <form
            class="ask-form"
            onSubmit={(event) => {
              event.preventDefault()
              ask(typed())
            }}
          >
            <label class="field">
              Your question
              <input
                class="input"
                value={typed()}
                placeholder="A <: B, A =:= B or given T"
                autocomplete="off"
                autocapitalize="off"
                spellcheck={false}
                onInput={(event) => setTyped(event.currentTarget.value)}
              />
            </label>
            <button class="button primary">Ask</button>
          </form>
          <Show when={definitions().code.includes(exampleDefinitions.trim())}>
            <div class="ask-examples" role="group" aria-label="Example questions">
              <For each={exampleQuestions}>
                {(example) => (
                  <button class="tool" onClick={() => ask(example)}>
                    {example}
                  </button>
                )}
              </For>
            </div>
          </Show>
          <Show when={bench()} keyed>
            {(bench) => {
              const answer = createAnswer(api, bench, question)
              return <AnswerView answer={answer} mark={(span) => bench.editor.mark(span)} />
            }}
          </Show>
        </div>
        <div>
          <h2>Your definitions</h2>
          <Show when={bench()} keyed>
            {(bench) => (
              <Workbench
                bench={bench}
                remarks={<DirectiveNotes bench={bench} directives={directives} />}
                tools={
                  <button
                    class="tool"
                    aria-haspopup="dialog"
                    onClick={() => setShowsSettings(true)}
                  >
                    <Icon name="sliders" />
                    Options and libraries
                  </button>
                }
              />
            )}
          </Show>
          <FillFromPlayground onFill={fill} onUndo={replaced() && undoFill} />
        </div>
      </div>
      <Show when={showsSettings()}>
        <SettingsDialog bench={bench()} onClose={() => setShowsSettings(false)} />
      </Show>
    </div>
  )
}
