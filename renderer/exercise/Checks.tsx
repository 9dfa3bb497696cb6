import { For, Match, Show, Switch, type JSX } from 'solid-js'
import type { Grade } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { count } from '../../main/shared/words'
import { Inline } from '../text/Inline'

type Check = Grade['checks'][number]

const marks = {
  open: { name: 'ring' },
  passed: { name: 'done', label: 'Passed:' },
  failed: { name: 'error', label: 'Failed:' },
} as const

/** A check that was tried and failed says why. The rest could not be tried yet. */
function resultOf({ passed, detail }: Check): keyof typeof marks {
  if (passed) return 'passed'
  return detail === undefined ? 'open' : 'failed'
}

/** What the exercise wants, and after a submission what it got. */
export function Checks(props: { names: string[]; grade?: Grade }): JSX.Element {
  const rows = (): Check[] =>
    props.grade && !props.grade.reason
      ? props.grade.checks
      : props.names.map((name) => ({ name, passed: false }))
  return (
    <ul class="checks" aria-label="Checks">
      <For each={rows()}>
        {(check) => (
          <li data-result={resultOf(check)}>
            <Icon {...marks[resultOf(check)]} />

            <div>
              <Inline text={check.name} />
              <Show when={check.got === undefined && check.detail}>
                {(text) => (
                  <p class="detail">
                    <Inline text={text()} />
                  </p>
                )}
              </Show>
              <Comparison check={check} />
            </div>
          </li>
        )}
      </For>
    </ul>
  )
}

/** What a failed check tried, what it got and what it wanted. */
function Comparison(props: { check: Check }): JSX.Element {
  const rows = (): { label: string; text: string }[] =>
    Object.entries({
      Tried: props.check.tried,
      Got: props.check.got,
      Wanted: props.check.wanted,
    }).flatMap(([label, text]) => (text === undefined ? [] : [{ label, text }]))
  return (
    <Show when={rows().length > 0}>
      <dl class="check-comparison">
        <For each={rows()}>
          {({ label, text }) => (
            <>
              <dt>{label}</dt>
              <dd>{text}</dd>
            </>
          )}
        </For>
      </dl>
    </Show>
  )
}

export function Verdict(props: { grade: Grade }): JSX.Element {
  function summary(): string {
    const results = props.grade.checks.map(resultOf)
    if (results.includes('open')) return 'The other checks can be tried once your answer compiles.'
    const passes = results.filter((result) => result === 'passed').length
    return `Your answer passes ${passes} of ${count(results.length, 'check')}.`
  }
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
          <b>Not yet.</b> <Inline text={props.grade.hint ?? summary()} />
        </p>
      </Match>
    </Switch>
  )
}
