import { createSignal } from 'solid-js'
import type { Bench } from '../workbench/createBench'

/** The benches of a page's examples, by id. One that is still held back has none. */
export interface Benches {
  get(example: string): Bench | undefined
  add(example: string, bench: Bench): void
}

export function createBenches(): Benches {
  const [benches, setBenches] = createSignal(new Map<string, Bench>(), { equals: false })
  return {
    get: (example) => benches().get(example),
    add: (example, bench) => setBenches((known) => known.set(example, bench)),
  }
}
