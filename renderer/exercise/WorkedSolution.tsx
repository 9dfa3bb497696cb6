import { createResource, For, Match, Show, Switch, untrack, type JSX } from 'solid-js'
import type { ExercisePlace } from '../../main/api/types'
import { messageOf, useTutor } from '../app/tutor'
import { Inline } from '../text/Inline'
import { Prose } from '../text/Prose'

const sides = {
  yours: { title: 'The starter', only: 'Only in the starter:' },
  model: { title: 'The solution', only: 'Only in the solution:' },
}

/** The change from the starter to the solution, with its reasons. The children follow it. */
export function WorkedSolution(props: {
  place: ExercisePlace
  starter: string
  children: JSX.Element
}): JSX.Element {
  const place = untrack(() => props.place)
  const { learner } = useTutor()
  const [loaded] = createResource(async () => {
    const [{ Diff }, solution] = await Promise.all([
      import('./Diff'),
      learner.workedSolution(place),
    ])
    requestAnimationFrame(() => section.scrollIntoView({ block: 'nearest' }))
    return { Diff, solution }
  })
  let section!: HTMLElement
  return (
    <section ref={section} class="worked-solution" aria-label="Worked solution">
      <h3 class="eyebrow">Worked solution</h3>
      <Switch fallback={<p class="muted">Loading…</p>}>
        <Match when={loaded.error as unknown}>
          {(error) => <p role="alert">The solution could not be shown. {messageOf(error())}</p>}
        </Match>
        <Match when={loaded.latest} keyed>
          {({ Diff, solution }) => (
            <>
              <Show when={solution.starterFault}>
                {(fault) => (
                  <p>
                    The starter does not compile. <Inline text={fault()} />
                  </p>
                )}
              </Show>
              <For each={solution.reasons}>{(reason) => <Prose html={reason} />}</For>
              <Diff
                yours={props.starter}
                model={solution.code}
                sides={sides}
                summary={() => 'What the solution changes is marked.'}
              />
              {props.children}
            </>
          )}
        </Match>
      </Switch>
    </section>
  )
}
