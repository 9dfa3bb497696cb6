import { For, Match, Show, Switch, type JSX } from 'solid-js'
import type { LabArrow, LabMember, Step } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { LessonLink } from '../course/LessonLink'
import { CrashPanel } from '../crash/CrashPanel'
import { StepsView } from '../explanation/ExplanationView'
import { Code } from '../text/Code'
import { Inline } from '../text/Inline'
import type { Lab } from './createLab'
import type { Member } from './sketch'
import { arrowSentence } from './words'
import '../explanation/explanation.css'

const mostLessons = 3

/** Why the chosen arrow or member got its verdict. */
export function Reasons(props: { lab: Lab }): JSX.Element {
  const arrow = (): LabArrow | undefined =>
    props.lab.judgement()?.arrows[props.lab.subject()?.arrow ?? -1]
  const member = (): Member | undefined =>
    props.lab.sketch.members.find(({ id }) => id === props.lab.subject()?.member)
  const verdict = (chosen = member()): LabMember | undefined =>
    chosen && props.lab.verdictOn(chosen)
  const pointsUp = (top = props.lab.judgement()?.axes[0]?.supertype): boolean =>
    arrow()?.to[0] === top && arrow()?.from[0] !== top
  return (
    <div class="lab-reasons" classList={{ dimmed: props.lab.pending(), upward: pointsUp() }}>
      <Switch fallback={<p class="muted">The reasons appear when the compiler has answered.</p>}>
        <Match when={arrow()}>
          {(chosen) => (
            <>
              <p class="lab-subject">
                <Inline text={arrowSentence(props.lab.design().name, chosen())} />
              </p>
              <Steps roots={chosen().reasons} />
            </>
          )}
        </Match>
        <Match when={verdict()}>
          {(judged) => (
            <>
              <p class="lab-subject">
                <Code text={member()?.text ?? ''} />
              </p>
              <MemberReasons lab={props.lab} verdict={judged()} />
            </>
          )}
        </Match>
      </Switch>
    </div>
  )
}

function MemberReasons(props: { lab: Lab; verdict: LabMember }): JSX.Element {
  const lessons = (): string[] =>
    [...new Set(props.verdict.diagnostics.flatMap((one) => one.lessons))].slice(0, mostLessons)
  return (
    <>
      <Steps roots={props.verdict.reasons} />
      <For each={props.verdict.diagnostics}>
        {({ plain, message }) => (
          <Show when={plain} fallback={<pre>{message}</pre>}>
            <p>
              <Inline text={plain ?? ''} />
            </p>
          </Show>
        )}
      </For>
      <Show when={props.verdict.misplaced} keyed>
        {({ code, diagnostic }) => (
          <CrashPanel
            snippet={{ code, scala: props.lab.design().scala }}
            diagnostic={diagnostic}
            outdated={props.lab.pending()}
          />
        )}
      </Show>
      <Show when={props.verdict.status === 'accepted' && props.verdict.reasons.length === 0}>
        <p>The compiler accepts this member, and has no position to check in it.</p>
      </Show>
      <Show when={props.verdict.status === 'waiting'}>
        <p>It depends on something that the compiler rejects, so it has no verdict yet.</p>
      </Show>
      <For each={lessons()}>
        {(id) => (
          <p class="lab-lesson">
            <Icon name="book" label="Lesson" />
            <LessonLink id={id} />
          </p>
        )}
      </For>
    </>
  )
}

function Steps(props: { roots: Step[] }): JSX.Element {
  return <For each={props.roots}>{(root) => <StepsView root={root} />}</For>
}
