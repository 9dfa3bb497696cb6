import { createMemo, createSignal, For, Show, type JSX } from 'solid-js'
import type { Standing } from '../../../main/shared/progress/lessons'
import { StandingIcon } from '../StandingIcon'
import { layRails, type Line, type Stop } from './rails'

/**
 * A list with lines from each item to those that build on it. The lines of the item under the
 * pointer or the focus stand out. They only repeat what the items say in words.
 */
export function RailList<Item extends Stop>(props: {
  label: string
  stops: Item[]
  standing(stop: Item): Standing
  children(stop: Item): JSX.Element
}): JSX.Element {
  const rows = createMemo(() => layRails(props.stops))
  const [active, setActive] = createSignal(-1)
  const activeStop = (): Item | undefined => props.stops[active()]
  const leadsToActive = ({ from }: Pick<Line, 'from'>): boolean =>
    activeStop()?.buildsOn.includes(from) ?? false
  return (
    <ol
      class="rail-list"
      aria-label={props.label}
      style={{ '--lanes': Math.max(...rows().map(({ lane }) => lane)) + 1 }}
      onPointerLeave={() => setActive(-1)}
      onFocusOut={() => setActive(-1)}
    >
      <For each={rows()}>
        {(row, index) => (
          <Show when={props.stops[index()]} keyed>
            {(stop) => (
              <li
                classList={{ needed: leadsToActive({ from: stop.id }) }}
                onPointerEnter={() => setActive(index())}
                onFocusIn={() => setActive(index())}
              >
                <span class="rail" style={{ '--stop': row.lane }}>
                  <For each={row.passing}>
                    {(line) => (
                      <i
                        class="passing"
                        classList={{ lit: index() < active() && leadsToActive(line) }}
                        style={{ '--lane': line.lane }}
                      />
                    )}
                  </For>
                  <For each={row.arriving}>
                    {({ lane }) => (
                      <i
                        class="arriving"
                        classList={{
                          lit: index() === active(),
                          'from-left': lane < row.lane,
                          'from-right': lane > row.lane,
                        }}
                        style={{ '--lane': lane }}
                      />
                    )}
                  </For>
                  <Show when={row.departs}>
                    <i class="departing" classList={{ lit: leadsToActive({ from: stop.id }) }} />
                  </Show>
                  <StandingIcon standing={props.standing(stop)} />
                </span>
                <div class="rail-item">{props.children(stop)}</div>
              </li>
            )}
          </Show>
        )}
      </For>
    </ol>
  )
}
