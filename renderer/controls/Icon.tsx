import type { JSX } from 'solid-js'

const ring = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5Z'

const paths = {
  tick: 'M3 8.5l3.2 3.2L13 4.8',
  cross: 'M4 4l8 8M12 4l-8 8',
  done: `${ring}M5.3 8.2l1.9 1.9l3.5-3.9`,
  error: `${ring}M5.9 5.9l4.2 4.2M10.1 5.9l-4.2 4.2`,
  info: `${ring}M8 7.5V11M8 5v.1`,
  started: `${ring}M8 4.75v6.5a3.25 3.25 0 0 0 0-6.5ZM9.4 6v4`,
  ring,
  warning: 'M8 2.2L14.3 13.3H1.7ZM8 6.6v3M8 11.5v.1',
  spinner: 'M8 2a6 6 0 1 1-6 6',
  dot: 'M8 7a1 1 0 1 0 0 2a1 1 0 0 0 0-2Z',
  chevron: 'M6 3.5L10.5 8L6 12.5',
  back: 'M13 8H3M7 4L3 8l4 4',
  forward: 'M3 8h10M9 4l4 4l-4 4',
  run: 'M4.5 2.8v10.4L13 8Z',
  stop: 'M4 4h8v8H4Z',
  reset: 'M2.5 2.8v3.4h3.4M2.8 6.1A5.5 5.5 0 1 1 2.8 10',
  hint: 'M6 11.5c0-2-2.2-2.6-2.2-5.4a4.2 4.2 0 0 1 8.4 0c0 2.8-2.2 3.4-2.2 5.4ZM6.5 14h3',
  tree: 'M2.5 3h7M4.5 3v9.5H8M4.5 7.8H8M10.5 7.8h3M10.5 12.5h3',
  board: 'M2 2.8h12v8H2ZM5.5 14l1.3-3.2M10.5 14l-1.3-3.2M5 5.7h6M5 8h3.5',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9ZM10.3 10.3l3.4 3.4',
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
