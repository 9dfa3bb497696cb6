import { For, Match, Show, Switch, type JSX } from 'solid-js'
import type { Grade } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { count } from '../text/count'
import { Inline } from '../text/Inline'

/** What the exercise wants, and after a submission what it got. */
export function Checks(props: { names: string[]; grade?: Grade }): JSX.Element {
  const rows = (): (Partial<Grade['checks'][number]> & { name: string })[] =>
    props.grade && !props.grade.reason ? props.grade.checks : props.names.map((name) => ({ name }))
  return (
    <ul class="checks" aria-label="Checks">
      <For each={rows()}>
        {({ name, passed, detail }) => (
          <li data-passed={passed === undefined ? undefined : String(passed)}>
            <Show when={passed !== undefined} fallback={<Icon name="ring" />}>
              <Icon name={passed ? 'done' : 'error'} label={passed ? 'Passed:' : 'Failed:'} />
            </Show>
            <div>
              <Inline text={name} />
              <Show when={detail}>
                {(text) => (
                  <p class="detail">
                    <Inline text={text()} />
                  </p>
                )}
              </Show>
            </div>
          </li>
        )}
      </For>
    </ul>
  )
}

export function Verdict(props: { grade: Grade }): JSX.Element {
  const passes = (): number => props.grade.checks.filter((check) => check.passed).length
  return (
    <Switch>
      <Match when={props.grade.reason}>
        <p class="verdict unjudged">
          <b>Your answer could not be judged.</b> {props.grade.reason}
        </p>
      </Match>
      <Match when={props.grade.passed}>
        <p class="verdict solved">
          <b>Solved.</b> Your answer passes every check.
        </p>
      </Match>
      <Match when={!props.grade.passed}>
        <p class="verdict unsolved">
          <b>Not yet.</b>{' '}
          <Inline
            text={
              props.grade.hint ??
              `Your answer passes ${passes()} of ${count(props.grade.checks.length, 'check')}.`
            }
          />
        </p>
      </Match>
    </Switch>
  )
}
