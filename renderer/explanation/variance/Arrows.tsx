import { createSignal, For, Show, type JSX } from 'solid-js'
import type { ArrowColumn, ArrowsFigure, Step } from '../../../main/api/types'
import { createResizeObserver } from '../../app/lifetime'
import { Breakable } from '../../text/Breakable'
import { StatusIcon } from '../StatusIcon'

const captions: Record<ArrowColumn['variance'], string> = {
  covariant: '+ keeps',
  contravariant: '− reverses',
  invariant: '± both ways',
  wildcard: 'within bounds',
}

/** The first that is narrow enough is used. `variance.css` draws the same cells in each. */
const layouts = ['across', 'upright', 'stacked'] as const

/** The found type against the required one. Each arrow runs from a subtype to a supertype. */
export function Arrows(props: { figure: ArrowsFigure; step: Step; selected?: Step }): JSX.Element {
  const holds = (): boolean => props.step.status === 'holds'
  const [layout, setLayout] = createSignal<(typeof layouts)[number]>('across')
  let ruler!: HTMLDivElement
  let grid!: HTMLDivElement
  function chooseLayout(): void {
    for (const each of layouts) {
      setLayout(each)
      if (grid.scrollWidth <= grid.clientWidth) return
    }
  }
  // The ruler has the drawing's width and no height, so a change of layout does not resize it.
  createResizeObserver(() => ruler, chooseLayout)
  return (
    <div class="figure arrows" role="img" aria-label={describe(props.figure, props.step)}>
      <div ref={ruler} />
      <div ref={grid} class={`arrows-grid ${layout()}`}>
        <span class="arrows-side">found</span>
        <span class="arrows-whole">
          <Arrow reversed={false} holds={holds()} selected={props.selected === props.step} />
        </span>
        <span class="arrows-side">required</span>
        <For each={props.figure.columns}>
          {(column, index) => (
            <>
              <Syntax text={textBefore(props.figure, index())} />
              <span class={`arrows-type ${column.variance}`}>
                <Breakable text={column.found} />
              </span>
              <span class={`arrows-between ${column.variance}`}>
                <span>
                  <For each={column.arrows}>
                    {(arrow) => (
                      <Arrow {...arrow} selected={props.selected?.claim === arrow.claim} />
                    )}
                  </For>
                </span>
                {captions[column.variance]}
              </span>
              <span class={`arrows-type ${column.variance}`}>
                <Breakable text={column.required} />
              </span>
            </>
          )}
        </For>
        <Show when={props.figure.form !== 'function'}>
          <Syntax text={props.figure.form === 'tuple' ? ')' : ']'} />
        </Show>
      </div>
      <p class="figure-key">An arrow means “is a subtype of”.</p>
    </div>
  )
}

function Syntax(props: { text: string }): JSX.Element {
  const onlySeparates = (): boolean => props.text === ',' || props.text === ''
  return (
    <span class="arrows-syntaxes" classList={{ separator: onlySeparates() }}>
      <span class="arrows-syntax">{props.text}</span>
      <span />
      <span class="arrows-syntax">{props.text}</span>
    </span>
  )
}

function Arrow(props: { reversed: boolean; holds: boolean; selected: boolean }): JSX.Element {
  return (
    <span class="arrow" classList={{ broken: !props.holds, selected: props.selected }}>
      <svg viewBox="0 0 12 32" classList={{ reversed: props.reversed }}>
        <path class="arrow-shaft" d="M6 1v28" />
        <path d="M1.5 24.5 6 30.5l4.5-6" />
      </svg>
      <StatusIcon status={props.holds ? 'holds' : 'fails'} />
    </span>
  )
}

function textBefore({ form, name, columns }: ArrowsFigure, index: number): string {
  const isResult = form === 'function' && index === columns.length - 1
  if (isResult) return ['() =>', '=>'][index] ?? ') =>'
  if (index > 0) return ','
  if (form === 'named') return `${name}[`
  return form === 'function' && columns.length === 2 ? '' : '('
}

function describe({ columns }: ArrowsFigure, { claim, status }: Step): string {
  const parts = columns.map(({ variance, arrows }) => {
    const each = arrows.map(
      (arrow) =>
        `direction ${arrow.reversed ? 'reversed' : 'kept'}, ${arrow.claim} ${arrow.holds ? 'holds' : 'fails'}`,
    )
    return `${variance} argument: ${each.join('; ')}`
  })
  return `${claim} ${status}. ${parts.join('. ')}.`
}
