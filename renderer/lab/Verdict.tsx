import { Show, type JSX } from 'solid-js'
import type { ScalaVersion } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import type { Lab } from './createLab'
import { verdictText } from './words'

export function Verdict(props: { lab: Lab }): JSX.Element {
  const looks = {
    checking: 'spinner',
    failed: 'warning',
    accepted: 'done',
    rejected: 'error',
  } as const
  function summary(): [keyof typeof looks, string] {
    const judgement = props.lab.judgement()
    if (props.lab.pending()) return ['checking', 'Checking…']
    if (!judgement) return ['failed', 'The check failed']
    return [judgement.compiles ? 'accepted' : 'rejected', verdictText(judgement)]
  }
  return (
    <span class="status" data-state={summary()[0]}>
      <Icon name={looks[summary()[0]]} />
      {summary()[1]}
    </span>
  )
}

/** Shown in place of the arrows when the compiler gave no verdict. */
export function NoJudgement(props: { lab: Lab }): JSX.Element {
  const { compilerState } = useTutor()
  const scala = (): ScalaVersion => props.lab.design().scala
  function retry(button: HTMLElement): void {
    button.closest('section')?.focus()
    props.lab.retry()
  }
  return (
    <Show
      when={props.lab.failure()}
      fallback={
        <p class="lab-blank muted">
          {compilerState(scala()) === 'starting' ? 'Starting' : 'Asking'} Scala {scala()}…
        </p>
      }
    >
      <div class="lab-blank">
        <p role="alert">There is no verdict, and so no arrow. {props.lab.failure()}</p>
        <button class="button" onClick={(event) => retry(event.currentTarget)}>
          Try again
        </button>
      </div>
    </Show>
  )
}
