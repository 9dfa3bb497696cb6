import { createSignal, type JSX, type Signal } from 'solid-js'
import { createResizeObserver } from '../app/lifetime'
import './splitter.css'

/** The code's share of the workbench in percent. It is undefined until the reader sets it. */
export type Share = Signal<number | undefined>

export interface PaneSizes {
  width: Share
  height: Share
}

export function createPaneSizes(): PaneSizes {
  const [width, setWidth] = createSignal<number>()
  const [height, setHeight] = createSignal<number>()
  return { width: [width, setWidth], height: [height, setHeight] }
}

const sides = {
  width: { label: 'Width of the code', least: 30, most: 75, keys: ['ArrowLeft', 'ArrowRight'] },
  height: { label: 'Height of the code', least: 20, most: 85, keys: ['ArrowUp', 'ArrowDown'] },
} as const

const keyStep = 5

/**
 * The edge between the code and a neighbour. For the height it is a child of the code's pane, and
 * for the width a child of the pane beside it. CSS lays the panes out, so it measures where it is.
 */
export function Splitter(props: { side: keyof PaneSizes; sizes: PaneSizes }): JSX.Element {
  const [measured, setMeasured] = createSignal(0)
  const side = (): (typeof sides)[keyof PaneSizes] => sides[props.side]
  const along = (event: PointerEvent): number =>
    props.side === 'width' ? event.clientX : event.clientY
  const lengthOf = (element: Element | null): number =>
    element?.getBoundingClientRect()[props.side] ?? 0
  let handle!: HTMLDivElement
  let dragged = { from: 0, share: 0 }

  const percentOf = (pixels: number): number =>
    (100 * pixels) / (lengthOf(handle.closest('.panes')) || 1)
  function measure(): number {
    const share = percentOf(lengthOf(handle.parentElement))
    return props.side === 'width' ? 100 - share : share
  }
  function resize(share?: number): void {
    const [, setShare] = props.sizes[props.side]
    const { least, most } = side()
    setShare(share === undefined ? undefined : Math.min(Math.max(share, least), most))
  }

  createResizeObserver(
    () => handle.parentElement,
    () => setMeasured(Math.round(measure())),
  )

  function onKeyDown(event: KeyboardEvent): void {
    const { keys, least, most } = side()
    const targets: Record<string, number | undefined> = {
      [keys[0]]: measure() - keyStep,
      [keys[1]]: measure() + keyStep,
      Home: least,
      End: most,
      Enter: undefined,
    }
    if (!(event.key in targets) || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    resize(targets[event.key])
  }

  return (
    <div
      ref={handle}
      class="splitter"
      role="separator"
      tabindex="0"
      // Where the panes are stacked for lack of room, there is no width to share.
      hidden={measured() === 0}
      title="Drag to resize. Double-click for the usual size."
      aria-label={side().label}
      aria-orientation={props.side === 'width' ? 'vertical' : 'horizontal'}
      aria-valuemin={Math.min(side().least, measured())}
      aria-valuemax={Math.max(side().most, measured())}
      aria-valuenow={measured()}
      onKeyDown={onKeyDown}
      onDblClick={() => resize()}
      onPointerDown={(event) => {
        if (event.button !== 0) return
        // The editor keeps the focus, and no text is selected.
        event.preventDefault()
        handle.setPointerCapture(event.pointerId)
        dragged = { from: along(event), share: measure() }
      }}
      onPointerMove={(event) => {
        if (handle.hasPointerCapture(event.pointerId))
          resize(dragged.share + percentOf(along(event) - dragged.from))
      }}
    />
  )
}
