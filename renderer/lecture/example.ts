import { createSignal } from 'solid-js'
import type { OpenExercise } from '../../main/api/types'
import { href } from '../app/route'

const [projected, setProjected] = createSignal<OpenExercise>()

/** The learner's code that the lecture shows when its address names no lesson. */
export { projected }

export function projectExample(example: OpenExercise): void {
  setProjected(example)
  location.assign(href({ view: 'lecture' }))
}
