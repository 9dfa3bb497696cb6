import { createEffect, createMemo, For, on, Show, untrack, type JSX } from 'solid-js'
import { scalaVersions } from '../../main/shared/snippet'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { announce } from '../controls/announce'
import { Icon } from '../controls/Icon'
import { VersionSwitch } from '../controls/VersionSwitch'
import { openInPlayground } from '../playground/snippets'
import { appearanceOf } from '../settings/appearance'
import { withoutBackticks } from '../text/backticks'
import { Code } from '../text/Code'
import { Inline } from '../text/Inline'
import { createLab, type Lab } from './createLab'
import { Diagram } from './Diagram'
import { Heading } from './Heading'
import { Members } from './Members'
import { Reasons } from './Reasons'
import { newSketch, setSettings } from './sketch'
import { starts, type StartingPoint } from './starts'
import { NoJudgement, Verdict } from './Verdict'
import { findings, verdictText } from './words'
import './lab.css'
import './projected.css'

/** `id` names a starting point. */
export function LabView(props: { id?: string }): JSX.Element {
  const start = createMemo(() => starts.find(({ id }) => id === props.id) ?? starts[0])
  return (
    <div class="page lab">
      <header class="lab-top">
        <PageTitle text="Variance lab" />
        <nav aria-label="Starting points">
          <For each={starts}>
            {(one) => (
              <a
                href={href({ view: 'lab', id: one.id })}
                aria-current={one === start() ? 'page' : undefined}
              >
                {one.title}
              </a>
            )}
          </For>
        </nav>
      </header>
      <Show when={start()} keyed>
        {(one) => <Experiment start={one} />}
      </Show>
    </div>
  )
}

function Experiment(props: { start: StartingPoint }): JSX.Element {
  const { learner } = useTutor()
  const lab = untrack(() => createLab(props.start))
  const hasTwo = (): boolean => lab.sketch.parameters.length > 1
  // An audience cannot scroll, so in projector mode the reasons stand beside the arrows.
  const projected = createMemo(() => appearanceOf(learner).projector)
  const summary = createMemo((last: string) => {
    const judgement = lab.judgement()
    return judgement ? [`${verdictText(judgement)}.`, ...findings(judgement)].join(' ') : last
  }, '')
  createEffect(on(summary, (text) => text && announce(withoutBackticks(text))))

  function toggleSecond(): void {
    const second = { name: 'R', variance: 'invariant' as const }
    lab.change('parameters', (all) => (all.length > 1 ? all.slice(0, 1) : [...all, second]))
  }
  function openCode(code: string): void {
    const { name, scala } = lab.design()
    if (!lab.pending()) openInPlayground(learner, { name: `Variance of ${name}`, code, scala })
  }
  function reset(): void {
    lab.change(newSketch(props.start))
    lab.choose(undefined)
  }

  return (
    <>
      <div class="lab-top">
        <p class="muted">
          <Inline text={props.start.invitation} />
        </p>
        <div class="lab-tools">
          <button class="tool" onClick={toggleSecond}>
            {hasTwo() ? 'Remove a parameter' : 'Add a parameter'}
          </button>
          <button class="tool" onClick={reset}>
            <Icon name="reset" />
            Reset
          </button>
          <VersionSwitch
            label="Scala version"
            versions={scalaVersions}
            current={lab.design().scala}
            onChange={(scala) => setSettings({ scala })}
          />
        </div>
      </div>
      <div class="lab-bench" classList={{ square: hasTwo() }}>
        <div class="lab-top">
          <Heading lab={lab} />
          <Verdict lab={lab} />
        </div>
        <Members lab={lab} />
        <section
          class="lab-arrows"
          aria-label="Subtype arrows"
          tabindex="-1"
          aria-busy={lab.pending()}
        >
          <Show when={lab.judgement()} fallback={<NoJudgement lab={lab} />}>
            {(judgement) => <Diagram lab={lab} judgement={judgement()} />}
          </Show>
          <For each={lab.judgement()?.errors}>{(error) => <pre>{error}</pre>}</For>
        </section>
        <Show when={projected()}>
          <Why lab={lab} />
        </Show>
      </div>
      <div class="lab-below">
        <Show when={!projected()}>
          <Why lab={lab} />
        </Show>
        <Show when={lab.judgement()}>
          {(judgement) => (
            <section aria-label="The code">
              <div class="section-head">
                <h2>The code</h2>
                <button
                  class="tool"
                  aria-disabled={lab.pending()}
                  onClick={() => openCode(judgement().code)}
                >
                  <Icon name="code" />
                  Open in playground
                </button>
              </div>
              <pre class="lab-code" classList={{ dimmed: lab.pending() }}>
                <Code text={judgement().code.trimEnd()} />
              </pre>
              <p class="figure-key">
                The arrows are compiled separately from the members, and a rejected member is
                removed before the next try. So no error hides another.
              </p>
            </section>
          )}
        </Show>
      </div>
    </>
  )
}

function Why(props: { lab: Lab }): JSX.Element {
  return (
    <section class="lab-why" aria-label="Why">
      <div class="section-head">
        <h2>Why</h2>
      </div>
      <Reasons lab={props.lab} />
    </section>
  )
}
