import { For, Show, type JSX } from 'solid-js'
import type { Diagnostic, Snippet } from '../../main/api/types'
import { foldEchoes, type Folded } from '../../main/shared/echoes'
import { Icon } from '../controls/Icon'
import { LessonLink } from '../course/LessonLink'
import { CrashPanel } from '../crash/CrashPanel'
import type { Editor } from '../editor/createEditor'
import { count } from '../../main/shared/words'
import { Inline } from '../text/Inline'
import type { Checker } from './createChecker'
import type { Fixes } from './createFixes'
import { FixList } from './FixList'

export const severityNames = { error: 'Error', warning: 'Warning', info: 'Note' }
const mostLessons = 2

export interface DiagnosticsProps {
  checker: Checker
  editor: Editor
  /** The editor shows this checker's feedback, and so can follow its places through edits. */
  inEditor: boolean
  fixes?: Fixes
  /** The code as it is now, if it can be compiled alone. */
  snippet?: Snippet
  hidesAnswers: boolean
  /** The lesson on show, which needs no link. */
  lesson?: string
}

export function Diagnostics(props: DiagnosticsProps): JSX.Element {
  const diagnostics = (): Diagnostic[] => props.checker.feedback()?.diagnostics ?? []
  return (
    <Show when={diagnostics().length > 0}>
      <div class="diagnostics" classList={{ dimmed: props.checker.pending() }}>
        <ul aria-label="Compiler messages">
          <For each={foldEchoes(diagnostics())}>
            {({ diagnostic, echoes }) => (
              <Message {...props} diagnostic={diagnostic} echoes={echoes} />
            )}
          </For>
        </ul>
        <Show when={props.checker.feedback()?.stoppedEarly}>
          <p class="stopped-early">
            The compiler stopped early, so more errors may appear after you fix this.
          </p>
        </Show>
      </div>
    </Show>
  )
}

function Message(props: DiagnosticsProps & Folded<Diagnostic>): JSX.Element {
  const lessons = (): string[] =>
    props.diagnostic.lessons.filter((id) => id !== props.lesson).slice(0, mostLessons)
  const goThere = (): void => goTo(props, props.diagnostic)
  /** The whole message takes a click, unless that follows a link or ends a selection of its text. */
  function onClick({ target, currentTarget }: MouseEvent & { currentTarget: Element }): void {
    const selection = getSelection()
    const selects = !selection?.isCollapsed && currentTarget.contains(selection?.focusNode ?? null)
    if (!selects && !(target instanceof Element && target.closest('a, button, details'))) goThere()
  }
  return (
    <li class={`diagnostic ${props.diagnostic.severity}`} onClick={onClick}>
      <button class="place" title="Go to this line" onClick={goThere}>
        <Icon name={props.diagnostic.severity} label={severityNames[props.diagnostic.severity]} />
        Line {lineOf(props, props.diagnostic)}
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
        <Show when={mayShowCrash(props.diagnostic, props.hidesAnswers) && props.snippet}>
          {(snippet) => (
            <CrashPanel
              snippet={snippet()}
              diagnostic={props.diagnostic.key}
              outdated={props.checker.pending()}
            />
          )}
        </Show>
        <Show when={props.fixes}>
          {(fixes) => <FixList fixes={fixes()} diagnostic={props.diagnostic.key} />}
        </Show>
        <Show when={lessons().length > 0}>
          <p class="taught-in">
            <Icon name="book" label="Lessons about this" />
            <For each={lessons()}>{(id) => <LessonLink id={id} />}</For>
          </p>
        </Show>
        <Show when={props.echoes.length > 0}>
          <Echoes {...props} />
        </Show>
      </div>
    </li>
  )
}

/** For a mismatch the panel may name the correct variance sign, which could give an answer away. */
function mayShowCrash({ kind, cause }: Diagnostic, hidesAnswers: boolean): boolean {
  const isInvariant = kind === 'mismatch-invariant' || cause === 'invariance'
  return kind === 'variance-position' || (isInvariant && !hidesAnswers)
}

function Echoes(props: DiagnosticsProps & Folded<Diagnostic>): JSX.Element {
  return (
    <details class="echoes">
      <summary>
        <Icon name="chevron" />
        {count(props.echoes.length, 'more message')} with the same cause
      </summary>
      <For each={props.echoes}>
        {(echo) => (
          <div class="echo">
            <button class="place" title="Go to this line" onClick={() => goTo(props, echo)}>
              Line {lineOf(props, echo)}
            </button>
            <pre class="compiler-words">{echo.message}</pre>
          </div>
        )}
      </For>
    </details>
  )
}

function lineOf(props: DiagnosticsProps, { span, line }: Diagnostic): number {
  return props.inEditor ? props.editor.lineOf(span) : line
}

function goTo(props: DiagnosticsProps, { span, line }: Diagnostic): void {
  if (props.inEditor) props.editor.goTo(span)
  else props.editor.goToLine(line)
}
