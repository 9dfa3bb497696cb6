import { Show, type JSX } from 'solid-js'
import type { Execution, Thrown } from '../../main/api/types'
import { valuesUnavailable } from '../../main/shared/values'
import { Icon, type IconName } from '../controls/Icon'
import type { Editor } from '../editor/createEditor'
import { MatchStepper } from '../stepper/MatchStepper'
import type { Runner } from './createRunner'
import { InputLine } from './InputLine'
import { Printed } from './Printed'
import { ValueList } from './ValueList'

const endings: Record<Execution['outcome'], { icon: IconName; text: string }> = {
  finished: { icon: 'tick', text: 'Finished' },
  threw: { icon: 'error', text: 'Threw an exception' },
  exited: { icon: 'info', text: 'Exited' },
  stopped: { icon: 'stop', text: 'Stopped' },
  rejected: { icon: 'error', text: 'Not run' },
  refused: { icon: 'warning', text: 'Not run' },
}

export function Output(props: { runner: Runner; editor: Editor }): JSX.Element {
  let section!: HTMLElement
  return (
    <Show when={props.runner.state() !== 'idle'}>
      <section
        ref={section}
        tabindex={-1}
        class="output"
        classList={{ outdated: props.runner.stale() }}
        aria-label="Output"
        data-outcome={props.runner.execution()?.outcome ?? 'running'}
      >
        <header>
          <span class="eyebrow">Output</span>
          <span class="ending">
            <Icon name={ending(props.runner).icon} />
            {ending(props.runner).text}
          </span>
          <Show when={props.runner.stale()}>
            <span class="muted">before your last edit</span>
          </Show>
          <button class="tool" aria-label="Close the output" onClick={() => props.runner.clear()}>
            <Icon name="cross" />
          </button>
        </header>
        <div classList={{ dimmed: props.runner.stale() }}>
          <Show when={props.runner.output()}>{(text) => <Printed text={text()} />}</Show>
          <Show when={props.runner.reading()}>
            <InputLine runner={props.runner} onLeave={() => section.focus()} />
          </Show>
          <Show when={props.runner.execution()} keyed>
            {({ thrown, reason, output }) => (
              <Show
                when={thrown}
                keyed
                fallback={
                  <Show when={reason ?? (output === '' && 'The program printed nothing.')}>
                    {(text) => <p class="reason">{text()}</p>}
                  </Show>
                }
              >
                {(exception) => (
                  <Exception
                    thrown={exception}
                    editor={props.editor}
                    stale={props.runner.stale()}
                  />
                )}
              </Show>
            )}
          </Show>
          <Show when={props.runner.execution()?.valuesUnavailable}>
            <p class="reason">{valuesUnavailable}</p>
          </Show>
          <Show when={props.runner.execution()?.values?.length}>
            <ValueList values={props.runner.execution()?.values ?? []} />
          </Show>
          <Show when={props.runner.execution()?.matches} keyed>
            {(replay) => (
              <MatchStepper replay={replay} stale={props.runner.stale()} mark={props.editor.mark} />
            )}
          </Show>
        </div>
      </section>
    </Show>
  )
}

export function ending(runner: Runner): { icon: IconName; text: string } {
  const execution = runner.execution()
  if (execution) return endings[execution.outcome]
  return runner.waiting()
    ? { icon: 'keyboard', text: 'Waiting for input' }
    : { icon: 'spinner', text: 'Running…' }
}

function Exception(props: { thrown: Thrown; editor: Editor; stale: boolean }): JSX.Element {
  return (
    <div class="diagnostic error">
      <Show when={props.thrown.line}>
        {(line) => (
          <button
            class="place"
            title="Go to the line that threw"
            disabled={props.stale}
            onClick={() => props.editor.goToLine(line())}
          >
            <Icon name="error" />
            Line {line()}
          </button>
        )}
      </Show>
      <pre class="words compiler-words">
        <b>{props.thrown.className}</b>
        {props.thrown.message && `: ${props.thrown.message}`}
      </pre>
    </div>
  )
}
