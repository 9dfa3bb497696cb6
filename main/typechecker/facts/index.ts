import type { Definition, Use } from './outline'

/** What a compiler can export, by topic. Both compiler families send the same shapes. */
export interface Facts {
  definitions: Definition[]
  uses: Use[]
}

export type Topic = keyof Facts
