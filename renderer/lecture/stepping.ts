import type { Accessor } from 'solid-js'

/** Lets a slide take some presses of the clicker before the next slide comes. */
export interface Stepping {
  /** From 0. It may be past the last, if the code has changed since. */
  step: Accessor<number>
  offer(lastStep: () => number): void
}
