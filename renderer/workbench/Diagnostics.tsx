import { For, Show, type JSX } from 'solid-js'
import type { Diagnostic } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { LessonLink } from '../course/LessonLink'
import type { Editor } from '../editor/createEditor'
import { Inline } from '../text/Inline'
import type { Checker } from './createChecker'

const severityNames = { error: 'Error', warning: 'Warning', info: 'Note' }
const mostLessons = 2

export interface DiagnosticsProps {
  checker: Checker
  editor: Editor
  /** The editor shows this checker's feedback, and so can follow its places through edits. */
  inEditor: boolean
  /** The lesson on show, which needs no link. */
  lesson?: string
}

export function Diagnostics(props: DiagnosticsProps): JSX.Element {
  const diagnostics = (): Diagnostic[] => props.checker.feedback()?.diagnostics ?? []
  return (
    <Show when={diagnostics().length > 0}>
      <div class="diagnostics" classList={{ dimmed: props.checker.pending() }}>
        <ul aria-label="Compiler messages">
          <For each={diagnostics()}>
            {(diagnostic) => <Message {...props} diagnostic={diagnostic} />}
          </For>
        </ul>
        <Show when={props.checker.feedback()?.stoppedEarly}>
          <p class="stopped-early">
            The compiler stopped before its last checks, so more errors may follow.
          </p>
        </Show>
      </div>
    </Show>
  )
}

function Message(props: DiagnosticsProps & { diagnostic: Diagnostic }): JSX.Element {
  const line = (): number =>
    props.inEditor ? props.editor.lineOf(props.diagnostic.span) : props.diagnostic.line
  const lessons = (): string[] =>
    props.diagnostic.lessons.filter((id) => id !== props.lesson).slice(0, mostLessons)
  function goThere(): void {
    if (props.inEditor) props.editor.goTo(props.diagnostic.span)
    else props.editor.goToLine(line())
  }
  /** The whole message takes a click, unless that follows a link or ends a selection of its text. */
  function onClick({ target, currentTarget }: MouseEvent & { currentTarget: Element }): void {
    const selection = getSelection()
    const selects = !selection?.isCollapsed && currentTarget.contains(selection?.focusNode ?? null)
    if (!selects && !(target instanceof Element && target.closest('a, button, summary'))) goThere()
  }
  return (
    <li class={`diagnostic ${props.diagnostic.severity}`} onClick={onClick}>
      <button class="place" title="Go to this line" onClick={goThere}>
        <Icon name={props.diagnostic.severity} label={severityNames[props.diagnostic.severity]} />
        Line {line()}
      </button>
      <div class="words">
        <Show when={props.diagnostic.plain}>
          {(plain) => (
            <p class="plain">
              <Inline text={plain()} />
            </p>
          )}
        </Show>
        <pre class="compiler-words">{props.diagnostic.message}</pre>
        <Show when={lessons().length > 0}>
          <p class="taught-in">
            <Icon name="book" label="Lessons about this" />
            <For each={lessons()}>{(id) => <LessonLink id={id} />}</For>
          </p>
        </Show>
      </div>
    </li>
  )
}
