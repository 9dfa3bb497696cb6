import { createSignal, type Accessor } from 'solid-js'
import type { ClassSummary } from '../../../main/api/types'
import { keepAcrossPages } from '../keepAcrossPages'
import { keepThroughReload } from '../keepThroughReload'

export interface TaughtClasses {
  /** Undefined until they have been read. */
  all: Accessor<ClassSummary[] | undefined>
  /** The one that the board shows, that work is given to, and that a lecture counts. */
  current: Accessor<ClassSummary | undefined>
  choose(chosen: ClassSummary): void
}

/** The classes whose keys this data folder has. */
export const useTaughtClasses = keepAcrossPages((tutor): TaughtClasses => {
  const [all, setAll] = createSignal<ClassSummary[]>()
  const [chosen, setChosen] = keepThroughReload<string | null>(tutor, 'class', null)
  tutor.api.call('taughtClasses', {}).then(
    ({ classes, faults }) => {
      setAll(classes)
      for (const fault of faults) tutor.report('A class is left out.', fault)
    },
    (error) => tutor.report('Your classes could not be read.', error),
  )
  return {
    all,
    current: () => all()?.find(({ id }) => id === chosen()) ?? all()?.[0],
    choose(next) {
      const known = all() ?? []
      const isKnown = known.some(({ id }) => id === next.id)
      setAll(isKnown ? known.map((each) => (each.id === next.id ? next : each)) : [...known, next])
      setChosen(next.id)
    },
  }
})
