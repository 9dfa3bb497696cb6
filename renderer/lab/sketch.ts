import { createStore, type SetStoreFunction } from 'solid-js/store'
import type { LabParameter, ScalaVersion } from '../../main/api/types'
import type { StartingPoint } from './starts'

export interface Member {
  /** The id stays the same when the member's text or position changes. */
  id: number
  text: string
}

/** A trait as the learner has it on screen. */
export interface Sketch {
  parameters: LabParameter[]
  members: Member[]
}

/** Kept while the app is open, so that a look at a lesson or at another start loses nothing. */
const sketches = new Map<StartingPoint, [Sketch, SetStoreFunction<Sketch>]>()
export const [settings, setSettings] = createStore<{ scala?: ScalaVersion }>({})

let lastId = 0

export function newMember(text: string): Member {
  return { id: ++lastId, text }
}

export function newSketch({ parameters, members }: StartingPoint): Sketch {
  return { parameters: parameters.map((one) => ({ ...one })), members: members.map(newMember) }
}

export function sketchOf(start: StartingPoint): [Sketch, SetStoreFunction<Sketch>] {
  // eslint-disable-next-line solid/reactivity -- the pair is kept whole
  const kept = sketches.get(start) ?? createStore(newSketch(start))
  sketches.set(start, kept)
  return kept
}
