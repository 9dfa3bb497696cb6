// Makes drills ahead of time, so that the next one is ready when the learner is.
import type { Api, Drill, DrillKey } from '../../main/api/types'
import { refusalCode } from '../../main/shared/refusal'

type DrillOrder = Omit<DrillKey, 'seed'>

export interface DrillSupply {
  /** Has one such drill made, unless one is already waiting. */
  prepare(order: DrillOrder): void
  /** The one that is waiting, or else a new one. */
  take(order: DrillOrder): Promise<Drill>
}

/** A seed may give no drill, or one that the learner has just seen. */
const mostSeeds = 3

const supplies = new WeakMap<Api, DrillSupply>()

/** It outlives a page, so a drill that was made is not wasted. */
export function drillSupply(api: Api): DrillSupply {
  const supply = supplies.get(api) ?? createSupply(api)
  supplies.set(api, supply)
  return supply
}

function createSupply(api: Api): DrillSupply {
  const waiting = new Map<string, Promise<Drill>>()
  const made = new Set<string>()
  const keyOf = ({ skill, level, scala }: DrillOrder): string => `${skill} ${level} ${scala}`

  async function make(order: DrillOrder, seedsLeft = mostSeeds - 1): Promise<Drill> {
    const [seed = 0] = crypto.getRandomValues(new Uint32Array(1))
    const drill = await api.call('drill', { ...order, seed }).catch((error: unknown) => {
      if (seedsLeft === 0 || refusalCode(error) !== 'no-drill') throw error
    })
    const asked = `${drill?.question}\n${drill?.code}`
    if (!drill || (made.has(asked) && seedsLeft > 0)) return make(order, seedsLeft - 1)
    made.add(asked)
    return drill
  }

  return {
    prepare(order) {
      const key = keyOf(order)
      if (waiting.has(key)) return
      const making = make(order)
      waiting.set(key, making)
      // `take` then tries again, and its failure is shown.
      making.catch(() => waiting.get(key) === making && waiting.delete(key))
    },
    take(order) {
      const drill = waiting.get(keyOf(order)) ?? make(order)
      waiting.delete(keyOf(order))
      return drill
    },
  }
}
