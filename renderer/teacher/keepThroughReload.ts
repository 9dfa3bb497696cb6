import { createEffect, createSignal, type Signal } from 'solid-js'
import type { Tutor } from '../app/tutor'

/**
 * A signal that outlives a reload of the page, which installing a pack causes. A switch of profile
 * is a reload too, so each profile has a value of its own. It ends with the window.
 */
export function keepThroughReload<Value>(
  { profile }: Tutor,
  name: string,
  initial: Value,
): Signal<Value> {
  const key = `${name} ${profile.key}`
  const kept = sessionStorage.getItem(key)
  const [value, setValue] = createSignal(kept === null ? initial : (JSON.parse(kept) as Value))
  createEffect(() => sessionStorage.setItem(key, JSON.stringify(value())))
  return [value, setValue]
}
