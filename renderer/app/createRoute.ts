import { batch, createSignal, onCleanup, type Accessor } from 'solid-js'
import { currentEntry, updateCurrentEntry } from './history-entry'
import { href, isTool, parseRoute, type Route } from './route'
import { readPosition, restorePosition, type Restoring } from './scroll-position'
import type { Tutor } from './tutor'

/**
 * Follows the address. An empty one opens where the learner stopped. A new page starts at its top,
 * and Back and Forward return to where the reader was in `scroller`.
 */
export function createRoute(
  { learner, lessons }: Tutor,
  scroller: Accessor<HTMLElement>,
): Accessor<Route | undefined> {
  const last = learner.lastPlace()
  if (location.hash === '' && last && lessons.has(last.lesson))
    history.replaceState(null, '', href({ view: 'lesson', id: last.lesson, scala: last.scala }))
  updateCurrentEntry()
  const [route, setRoute] = createSignal(parseRoute(location.hash))
  let restoring: Restoring | undefined

  function follow(): void {
    const pageBefore = pageOf(route())
    // A page that is passed before it has loaded keeps the position that it had.
    if (restoring?.arrived() ?? true) currentEntry().position = readPosition(scroller())
    restoring?.stop()
    batch(() => {
      updateCurrentEntry()
      setRoute(parseRoute(location.hash))
    })
    const { position } = currentEntry()
    restoring = position && restorePosition(scroller(), position)
    if (!position && pageOf(route()) !== pageBefore) scroller().scrollTo({ top: 0 })
  }

  window.addEventListener('hashchange', follow)
  onCleanup(() => {
    window.removeEventListener('hashchange', follow)
    restoring?.stop()
  })
  return route
}

/** Routes with the same result share a view: a lesson in another version is still the same page. */
export function pageOf(route: Route | undefined): string {
  if (isTool(route?.view)) return route.view
  return route?.view === 'lesson'
    ? href({ ...route, scala: undefined })
    : JSON.stringify(route ?? null)
}
