import { For, type JSX } from 'solid-js'
import type { ChainFigure, Step } from '../../../main/api/types'
import { positionSigns } from '../../text/position-signs'
import { StatusIcon } from '../StatusIcon'

const effects = { keep: 'keeps', flip: 'flips', fix: 'fixes' }

/** The way from a definition to an occurrence, with the position after each link. */
export function Chain(props: { figure: ChainFigure; step: Step; selected?: Step }): JSX.Element {
  return (
    <div
      class="figure chain"
      classList={{ selected: props.selected === props.step }}
      role="img"
      aria-label={describe(props.figure, props.step)}
    >
      <For each={props.figure.links}>
        {(link, index) => (
          <span class="chain-link">
            {index() > 0 && <span class="chain-effect">{effects[link.effect]} →</span>}
            <span class={`chain-position ${link.position}`}>
              <b>{positionSigns[link.position]}</b> {link.label}
            </span>
          </span>
        )}
      </For>
      <span class="chain-link">
        <span class="chain-effect">→</span>
        <span class="claim">{props.figure.parameter}</span>
        {props.step.status !== 'note' && <StatusIcon status={props.step.status} />}
      </span>
    </div>
  )
}

function describe({ links, parameter }: ChainFigure, { status }: Step): string {
  const way = links.map(({ label, position }) => `${label}: ${position}`).join(', then ')
  return `${way}. ${parameter} ${status === 'fails' ? 'is not allowed' : 'occurs'} there.`
}
