import type { JSX } from 'solid-js'

const ring = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5Z'

const paths = {
  home: 'M2.5 7L8 2.3L13.5 7v6.5H9.8v-4H6.2v4H2.5Z',
  keyboard: 'M1.5 4h13v8h-13ZM4.2 6.6h.1M6.7 6.6h.1M9.2 6.6h.1M11.7 6.6h.1M5 9.5h6',
  sliders:
    'M2 4.5h6.5M12 4.5h2M2 11.5h2M7.5 11.5H14M10.2 2.8a1.7 1.7 0 1 0 0 3.4a1.7 1.7 0 0 0 0-3.4ZM5.8 9.8a1.7 1.7 0 1 0 0 3.4a1.7 1.7 0 0 0 0-3.4Z',
  shrink: 'M6.2 2.5v3.7H2.5M9.8 2.5v3.7h3.7M6.2 13.5V9.8H2.5M9.8 13.5V9.8h3.7',
  tick: 'M3 8.5l3.2 3.2L13 4.8',
  cross: 'M4 4l8 8M12 4l-8 8',
  done: `${ring}M5.3 8.2l1.9 1.9l3.5-3.9`,
  error: `${ring}M5.9 5.9l4.2 4.2M10.1 5.9l-4.2 4.2`,
  info: `${ring}M8 7.5V11M8 5v.1`,
  question: `${ring}M6.2 6.4a1.8 1.8 0 1 1 2.7 1.5c-.6.4-.9.7-.9 1.3M8 11.3v.1`,
  started: `${ring}M8 4.75v6.5a3.25 3.25 0 0 0 0-6.5ZM9.4 6v4`,
  ring,
  target: `${ring}M8 4.9a3.1 3.1 0 1 0 0 6.2a3.1 3.1 0 0 0 0-6.2ZM8 8v.1`,
  warning: 'M8 2.2L14.3 13.3H1.7ZM8 6.6v3M8 11.5v.1',
  spinner: 'M8 2a6 6 0 1 1-6 6',
  dot: 'M8 7a1 1 0 1 0 0 2a1 1 0 0 0 0-2Z',
  chevron: 'M6 3.5L10.5 8L6 12.5',
  back: 'M13 8H3M7 4L3 8l4 4',
  forward: 'M3 8h10M9 4l4 4l-4 4',
  code: 'M5 4.5L1.5 8L5 11.5M11 4.5L14.5 8L11 11.5M9.2 3L6.8 13',
  columns: 'M1.5 3h13v10h-13ZM5.8 3v10M10.2 3v10',
  equal: 'M3 6h10M3 10h10',
  unequal: 'M3 6h10M3 10h10M10.5 2.5l-5 11',
  pencil: 'M2.5 13.5l.7-3.2l7.8-7.8l2.5 2.5l-7.8 7.8ZM9.5 4L12 6.5',
  copy: 'M5.5 5.5h8v8h-8ZM10.5 5.5v-3h-8v8h3',
  bin: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  plus: 'M8 3v10M3 8h10',
  folder: 'M2 3.5h4.2l1.5 1.7H14v7.3H2Z',
  save: 'M8 2.5V10M4.8 7L8 10.2L11.2 7M2.5 11v2.5h11V11',
  run: 'M4.5 2.8v10.4L13 8Z',
  stop: 'M4 4h8v8H4Z',
  reset: 'M2.5 2.8v3.4h3.4M2.8 6.1A5.5 5.5 0 1 1 2.8 10',
  hint: 'M6 11.5c0-2-2.2-2.6-2.2-5.4a4.2 4.2 0 0 1 8.4 0c0 2.8-2.2 3.4-2.2 5.4ZM6.5 14h3',
  tree: 'M2.5 3h7M4.5 3v9.5H8M4.5 7.8H8M10.5 7.8h3M10.5 12.5h3',
  board: 'M2 2.8h12v8H2ZM5.5 14l1.3-3.2M10.5 14l-1.3-3.2M5 5.7h6M5 8h3.5',
  flask: 'M5.5 2h5M6.5 2v4.2L2.7 12.8a.8.8 0 0 0 .7 1.2h9.2a.8.8 0 0 0 .7-1.2L9.5 6.2V2M4.4 10h7.2',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9ZM10.3 10.3l3.4 3.4',
  person:
    'M8 2.5a2.7 2.7 0 1 0 0 5.4a2.7 2.7 0 0 0 0-5.4ZM2.8 13.5c.5-2.2 2.4-3.2 5.2-3.2s4.7 1 5.2 3.2',
  sidebar: 'M2 3h12v10H2ZM6.2 3v10',
  book: 'M8 4.2C6.5 3 4 2.8 2 3v9.5c2-.2 4.5 0 6 1.2c1.5-1.2 4-1.4 6-1.2V3c-2-.2-4.5 0-6 1.2Zm0 0v9.3',
}

export type IconName = keyof typeof paths

/** Decoration, unless it has a label. */
export function Icon(props: { name: IconName; label?: string }): JSX.Element {
  return (
    <svg
      class={`icon icon-${props.name}`}
      viewBox="0 0 16 16"
      role={props.label ? 'img' : undefined}
      aria-label={props.label}
      aria-hidden={!props.label}
    >
      <path d={paths[props.name]} />
    </svg>
  )
}
