import { Index, type JSX } from 'solid-js'
import type { LabArrow, LabAxis, LabJudgement } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { withoutBackticks } from '../text/backticks'
import { Inline } from '../text/Inline'
import type { Lab } from './createLab'
import { arrowSentence, findings } from './words'
import './diagram.css'

type Direction = 'up' | 'down' | 'left' | 'right'

const badges = { holds: 'tick', fails: 'cross', blocked: 'warning' } as const

/**
 * The first parameter varies from row to row, and the second from column to column. The classes
 * stand along the edges, so that each of the trait's arrows runs beside the one that it stems from.
 */
export function Diagram(props: { lab: Lab; judgement: LabJudgement }): JSX.Element {
  const row = (type?: string): number => (type === props.judgement.axes[0]?.supertype ? 2 : 4)
  const column = (type?: string): number =>
    type && type === props.judgement.axes[1]?.supertype ? 4 : 2
  const types = (): string[][] => [
    ...new Map(props.judgement.arrows.map(({ from }) => [from.join(), from])).values(),
  ]
  function directionOf({ from, to }: LabArrow): Direction {
    if (from[0] !== to[0]) return row(to[0]) < row(from[0]) ? 'up' : 'down'
    return column(to[1]) < column(from[1]) ? 'left' : 'right'
  }
  const between = ({ from, to }: LabArrow): string =>
    `${(row(from[0]) + row(to[0])) / 2} / ${(column(from[1]) + column(to[1])) / 2}`

  function caption(): string {
    const chosen = props.judgement.arrows[props.lab.subject()?.arrow ?? -1]
    if (!chosen) return 'An arrow means “is a subtype of”. Choose one to see why it holds or fails.'
    return arrowSentence(props.lab.design().name, chosen)
  }

  return (
    <div classList={{ dimmed: props.lab.pending() }}>
      <div
        class="lab-diagram"
        classList={{ square: props.judgement.axes.length > 1 }}
        style={{ '--letters': props.lab.design().name.length }}
      >
        <Index each={props.judgement.axes}>
          {(axis, index) => <Axis axis={axis()} across={index > 0} />}
        </Index>
        <Index each={types()}>
          {(args) => (
            <span
              class="lab-type"
              aria-hidden="true"
              style={{ 'grid-area': `${row(args()[0])} / ${column(args()[1])}` }}
            >
              {props.lab.design().name}[<b>{args().join(', ')}</b>]
            </span>
          )}
        </Index>
        <Index each={props.judgement.arrows}>
          {(arrow, index) => (
            <button
              class={`lab-arrow ${directionOf(arrow())}`}
              style={{ 'grid-area': between(arrow()) }}
              data-status={arrow().status}
              aria-label={withoutBackticks(arrowSentence(props.lab.design().name, arrow()))}
              aria-pressed={props.lab.subject()?.arrow === index}
              onClick={() => props.lab.choose({ arrow: index })}
            >
              <Shaft />
              <span class="lab-badge">
                <Icon name={badges[arrow().status]} />
              </span>
            </button>
          )}
        </Index>
      </div>
      <div class="lab-findings">
        <Index each={findings(props.judgement)}>
          {(finding) => (
            <p>
              <Inline text={finding()} />
            </p>
          )}
        </Index>
      </div>
      <p class="lab-caption">
        <Inline text={caption()} />
      </p>
    </div>
  )
}

/** Two classes, of which one extends the other. */
function Axis(props: { axis: LabAxis; across: boolean }): JSX.Element {
  const place = (step: number): JSX.CSSProperties => ({
    'grid-area': props.across ? `1 / ${2 + step}` : `${4 - step} / 1`,
  })
  return (
    <>
      <span class="lab-type axis" classList={{ across: props.across }} style={place(0)}>
        {props.axis.subtype}
      </span>
      <span
        class={`lab-arrow axis ${props.across ? 'right across' : 'up'}`}
        style={place(1)}
        role="img"
        aria-label="extends"
      >
        <Shaft />
      </span>
      <span class="lab-type axis" classList={{ across: props.across }} style={place(2)}>
        {props.axis.supertype}
      </span>
    </>
  )
}

function Shaft(): JSX.Element {
  return (
    <svg class="lab-shaft" viewBox="0 0 100 100" aria-hidden="true">
      <path class="line" d="M50 94V9" pathLength="100" />
      <path d="M38 22 50 7l12 15" />
    </svg>
  )
}
