import {
  createEffect,
  createMemo,
  createSignal,
  onCleanup,
  onMount,
  Show,
  type JSX,
} from 'solid-js'
import type { Explanation, ExplanationTopic, Feedback } from '../../main/api/types'
import { keysOf } from '../commands/table'
import { Icon } from '../controls/Icon'
import { ExplanationPanel } from '../explanation/ExplanationPanel'
import { Code } from '../text/Code'
import { Announcer } from './Announcer'
import { Comparison } from './Comparison'
import type { Bench } from './createBench'
import { GivenCode } from './GivenCode'
import { LaunchBar } from './LaunchBar'
import { PasteNotice } from './PasteNotice'
import { Results } from './Results'
import { createPaneSizes, Splitter, type PaneSizes, type Share } from './Splitter'
import { Status } from './Status'
import { Toolbar, type ToolbarProps } from './Toolbar'
import './workbench.css'
import './results.css'
import './running.css'

export interface WorkbenchProps extends ToolbarProps {
  /** Topics whose explanations are open at once. */
  show?: readonly ExplanationTopic[]
  givenOpen?: boolean
  /** Replaces the usual toolbar. */
  toolbar?: JSX.Element
  /** For a workbench of a fixed height, which its panes share. Otherwise they grow with their text. */
  sizes?: PaneSizes
  /** Remarks on the code's text, which stand right under it. */
  remarks?: JSX.Element
  /** Stands in place of the explanations, which are then never shown. */
  aside?: JSX.Element
  /** Stands between the code and the compiler's answer. */
  children?: JSX.Element
}

/** An editor with all that the compiler says about its code. */
export function Workbench(props: WorkbenchProps): JSX.Element {
  const [implicits, setImplicits] = createSignal(false)
  const [openedByReader, setOpenedByReader] = createSignal<boolean>()
  const explanations = (): Explanation[] => props.bench.checker.feedback()?.explanations ?? []
  // Once open it stays open, or the editor would change its width in the middle of a word.
  const opensByItself = createMemo(
    (before: boolean) =>
      before ||
      explanations().some(
        ({ root, topic }) => root.status === 'fails' || props.show?.includes(topic),
      ),
    false,
  )
  const explains = !('aside' in props)
  const explaining = (): boolean => explains && (openedByReader() ?? opensByItself())
  createEffect(() => props.bench.typeQuestion.answer() && setOpenedByReader(true))
  const hasImplicits = (): boolean | undefined =>
    props.bench.checker.feedback()?.inlays.some(({ kind }) => kind === 'implicit')
  const comparing = (): boolean => props.bench.answers.length > 1

  const ownSizes = createPaneSizes()
  const sizes = (): PaneSizes => props.sizes ?? ownSizes

  let root!: HTMLDivElement
  onMount(() => whenInView(root, props.bench.wake))

  return (
    <div
      ref={root}
      class="workbench"
      classList={{ asleep: !props.bench.awake() }}
      role="group"
      aria-label={props.bench.label}
      onFocusIn={() => props.bench.enter()}
    >
      {props.toolbar ?? <Toolbar {...props} />}
      <div
        class="panes"
        classList={{ resized: percent(sizes().width) !== undefined }}
        style={{ '--code-width': percent(sizes().width), '--code-height': percent(sizes().height) }}
      >
        <div class="code-pane" style={{ '--columns': columnsFor(props.bench) }}>
          <div class="source">
            <GivenCode files={props.bench.original.given} open={props.givenOpen} />
            <div
              class="editor"
              classList={{ stale: props.bench.checker.pending(), 'shows-implicits': implicits() }}
            >
              {props.bench.editor.element}
              <p class="editor-help" id={props.bench.helpId}>
                <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
              </p>
            </div>
            <PasteNotice editor={props.bench.editor} />
            {props.remarks}
            <Show when={props.sizes}>
              <Splitter side="height" sizes={sizes()} />
            </Show>
          </div>
          {props.children}
          <Show when={!props.bench.concealed()}>
            <div class="status-bar">
              <Show
                when={!comparing()}
                fallback={<span class="muted">Marks in the code: Scala {props.bench.scala()}</span>}
              >
                <Status answer={props.bench} />
              </Show>
              <span class="caret-type" title={props.bench.caretType()}>
                <Show when={props.bench.caretType()}>{(type) => <Code text={type()} />}</Show>
              </span>
              <Show when={explains}>
                <button
                  class="tool"
                  title={`Ask why the code at the cursor has its type (${keysOf('why-type')})`}
                  onClick={() => props.bench.whyType()}
                >
                  Why this type?
                </button>
              </Show>
              <Show when={hasImplicits()}>
                <label class="option words">
                  <input
                    type="checkbox"
                    checked={implicits()}
                    onChange={() => setImplicits(!implicits())}
                  />
                  Show implicits
                </label>
              </Show>
              <Show when={explaining() || (explains && explanations().length > 0)}>
                <button
                  class="tool"
                  aria-expanded={explaining()}
                  onClick={() => setOpenedByReader(!explaining())}
                >
                  <Icon name="tree" />
                  {comparing() ? `Explain Scala ${props.bench.scala()}` : 'Explain'}
                </button>
              </Show>
            </div>
            <div class="results">
              <LaunchBar bench={props.bench} />
              <Show
                when={comparing()}
                fallback={
                  <Results bench={props.bench} answer={props.bench} lesson={props.lesson} />
                }
              >
                <Comparison bench={props.bench} lesson={props.lesson} />
              </Show>
            </div>
          </Show>
        </div>
        {props.aside}
        <Show when={explaining()}>
          <div class="side-pane">
            <Splitter side="width" sizes={sizes()} />
            <ExplanationPanel
              explanations={explanations()}
              complete={isFullyExplained(props.bench.checker.feedback())}
              show={props.show ?? []}
              editor={props.bench.editor}
              stale={props.bench.checker.pending()}
              answer={props.bench.typeQuestion.answer()}
              onCloseAnswer={props.bench.typeQuestion.close}
            />
          </div>
        </Show>
      </div>
      <Announcer bench={props.bench} />
    </div>
  )
}

function isFullyExplained(feedback: Feedback | undefined): boolean {
  return feedback !== undefined && !feedback.unexplained
}

function percent([share]: Share): string | undefined {
  return share() === undefined ? undefined : `${share()}%`
}

/** The width that the code asks for. Explanations stand beside it if there is room left. */
function columnsFor({ original, answers }: Bench): number {
  const longest = original.code.split('\n').reduce((most, line) => Math.max(most, line.length), 0)
  return Math.max(Math.min(longest, 96), 50 * answers.length)
}

function whenInView(element: Element, action: () => void): void {
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && action(),
    // The check starts before the element scrolls into view, so that its answer is ready.
    { root: element.closest('main'), rootMargin: '0px 0px 60% 0px' },
  )
  observer.observe(element)
  onCleanup(() => observer.disconnect())
}
