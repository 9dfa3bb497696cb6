import { createSignal, For, Show, type JSX } from 'solid-js'
import type { ScalaVersion } from '../../main/api/types'
import { scalaVersions } from '../../main/shared/snippet'
import { useTutor } from '../app/tutor'
import { keysOf } from '../commands/table'
import { Icon } from '../controls/Icon'
import { VersionSwitch } from '../controls/VersionSwitch'
import { openInPlayground } from '../playground/snippets'
import { withoutBackticks } from '../text/backticks'
import type { Bench } from './createBench'
import { isShared, Settings } from './Settings'

export interface ToolbarProps {
  bench: Bench
  /** Compiler options that the reader may switch. */
  switches?: readonly string[]
  /** The compilers on offer. Default: all. */
  versions?: readonly ScalaVersion[]
  /** Takes over the version switch, for code that differs between versions. */
  onVersion?(version: ScalaVersion): void
  /** The point of this code shows only when it runs. */
  invitesRun?: boolean
  /** The lesson on show, if any. */
  lesson?: string
  /** Buttons that stand beside the version switch. */
  tools?: JSX.Element
}

export function Toolbar(props: ToolbarProps): JSX.Element {
  const running = (): boolean =>
    props.bench.answers.some(({ runner }) => runner.state() === 'running')
  const versions = (): readonly ScalaVersion[] =>
    props.bench.concealed() ? [] : (props.versions ?? scalaVersions)
  return (
    <div class="toolbar">
      <Show
        when={props.bench.counterparts.length === 0}
        fallback={<span class="version-switch">Compilers side by side</span>}
      >
        <VersionSwitch
          label="Compiler for this code"
          versions={versions()}
          current={props.bench.scala()}
          onChange={(version) => (props.onVersion ?? props.bench.setVersion)(version)}
        />
      </Show>
      {props.tools}
      <Settings
        of={props.bench.chosen()}
        where={(name) => isShared(props.bench, name) && !props.switches?.includes(name)}
      />
      <For each={props.switches}>
        {(option) => (
          <label class="option" title="Compiler option">
            <input
              type="checkbox"
              checked={props.bench.chosen().options?.includes(option)}
              onChange={(event) => props.bench.setOption(option, event.currentTarget.checked)}
            />
            {option}
          </label>
        )}
      </For>
      <Show when={!props.bench.concealed()}>
        <div class="actions">
          <Show when={!props.bench.learnersOwn}>
            <Reset bench={props.bench} />
            <ToPlayground bench={props.bench} lesson={props.lesson} />
          </Show>
          <Show when={props.bench.counterparts.length < scalaVersions.length - 1}>
            <button
              class="tool"
              title="Show the answers of Scala 2.12, 2.13 and 3 side by side"
              aria-pressed={props.bench.comparesAll()}
              onClick={() => props.bench.compareAll(!props.bench.comparesAll())}
            >
              <Icon name="columns" />
              All three
            </button>
          </Show>
          <button
            class="tool"
            classList={{ inviting: props.invitesRun || running() }}
            title={running() ? undefined : keysOf('run')}
            onClick={() => (running() ? props.bench.stop() : props.bench.run())}
          >
            <Icon name={running() ? 'stop' : 'run'} />
            {running() ? 'Stop' : 'Run'}
          </button>
        </div>
      </Show>
    </div>
  )
}

function ToPlayground(props: { bench: Bench; lesson?: string }): JSX.Element {
  const { learner, lessons } = useTutor()
  function open(): void {
    const { label, chosen, answers } = props.bench
    const title = lessons.get(props.lesson ?? '')?.title
    const name = title ? `${label}: ${withoutBackticks(title)}` : label
    // A snippet there has one list of libraries, which may not suit the other compilers.
    const libraries = new Set(answers.map(({ snippet }) => snippet().libraries?.join() ?? ''))
    const compare = answers.length > 1 && libraries.size === 1
    openInPlayground(learner, { ...chosen(), name, compare })
  }
  return (
    <button
      class="tool"
      aria-label="Open in the playground"
      title="Open in the playground"
      onClick={open}
    >
      <Icon name="code" />
      Playground
    </button>
  )
}

/** One button for both, so that it keeps the focus. */
function Reset(props: { bench: Bench }): JSX.Element {
  const [discarded, setDiscarded] = createSignal<string>()
  const edited = (): boolean => props.bench.editor.code() !== props.bench.original.code
  function toggle(): void {
    const { editor, original } = props.bench
    const next = edited() ? original.code : discarded()
    setDiscarded(edited() ? editor.code() : undefined)
    if (next !== undefined) editor.replace(next)
  }
  return (
    <Show when={edited() || discarded() !== undefined}>
      <button class="tool" onClick={toggle}>
        <Icon name="reset" />
        {edited() ? 'Reset' : 'Undo reset'}
      </button>
    </Show>
  )
}
