import { createMemo, For, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import { Inline } from '../text/Inline'
import { agreementOf, type Agreement } from './agreement'
import type { CompilerAnswer, Bench } from './createBench'
import { Results } from './Results'
import { isShared, Settings } from './Settings'
import { Status } from './Status'

/** Each compiler's answer in a column, under a statement of where they differ. */
export function Comparison(props: { bench: Bench; lesson?: string }): JSX.Element {
  const oldestFirst = (): CompilerAnswer[] =>
    props.bench.answers.toSorted((a, b) => a.scala().localeCompare(b.scala()))
  const waiting = (): boolean => props.bench.answers.some(({ checker }) => checker.pending())
  // Results for different versions of the code must never be compared with each other.
  const agreement = createMemo((before?: Agreement) => {
    if (waiting()) return before
    const said = oldestFirst().map(({ scala, checker, runner }) => ({
      scala: scala(),
      feedback: checker.feedback(),
      execution: runner.stale() ? undefined : runner.execution(),
    }))
    return agreementOf(props.bench.editor.code(), said)
  })
  const text = createMemo(() => agreement()?.sentences.join(' '))
  return (
    <>
      <div class="agreement" data-differ={agreement()?.differ}>
        <Icon name={waiting() ? 'spinner' : agreement()?.differ ? 'unequal' : 'equal'} />
        <p role="status" aria-live={props.bench.touched() ? 'polite' : 'off'}>
          <Inline text={text() ?? 'Asking the compilers…'} />
        </p>
      </div>
      <div class="comparison">
        <For each={oldestFirst()}>
          {(answer) => (
            <div role="group" aria-label={`Scala ${answer.scala()}'s answer`}>
              <div class="status-bar">
                <b>Scala {answer.scala()}</b>
                <Status answer={answer} />
                <Settings of={answer.snippet()} where={(name) => !isShared(props.bench, name)} />
              </div>
              <Results bench={props.bench} answer={answer} lesson={props.lesson} />
            </div>
          )}
        </For>
      </div>
    </>
  )
}
