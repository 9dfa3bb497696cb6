import { For, type JSX } from 'solid-js'
import type { Step } from '../../../main/api/types'
import type { FigureProps } from '../figure-props'
import { Arrows } from './Arrows'
import { Chain } from './Chain'
import './variance.css'

/** More would push the steps out of sight. */
const mostDrawn = { arrows: 3, chain: 4 }

/** The drawings do not change with the selection, so that the steps under them stay in place. */
export function VarianceFigures(props: FigureProps): JSX.Element {
  return (
    <For each={drawnSteps(props.explanation.root)}>
      {(step) =>
        step.figure?.kind === 'arrows' ? (
          <Arrows figure={step.figure} step={step} selected={props.selected} />
        ) : (
          step.figure && <Chain figure={step.figure} step={step} selected={props.selected} />
        )
      }
    </For>
  )
}

/** The steps that decide the root and have a drawing, outermost first. */
function drawnSteps(root: Step): Step[] {
  function within(step: Step): Step[] {
    const deciding = step.steps.filter(({ status }) => status === root.status)
    // One failure is enough to see.
    return [step, ...(root.status === 'fails' ? deciding.slice(0, 1) : deciding).flatMap(within)]
  }
  return within(root)
    .filter(({ figure }) => figure)
    .filter(({ figure }, index) => figure && index < mostDrawn[figure.kind])
}
