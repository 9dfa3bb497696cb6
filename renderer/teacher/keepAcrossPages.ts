import { createRoot } from 'solid-js'
import { useTutor, type Tutor } from '../app/tutor'

/** State that outlives its view, so that a teacher can look at a lesson and come back. */
export function keepAcrossPages<State>(create: (tutor: Tutor) => State): (tutor?: Tutor) => State {
  const states = new WeakMap<Tutor, State>()
  return (tutor = useTutor()) => {
    const state = states.get(tutor) ?? createRoot(() => create(tutor))
    states.set(tutor, state)
    return state
  }
}
