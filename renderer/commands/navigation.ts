import { createSignal, onCleanup, type Accessor } from 'solid-js'
import { href, type Route } from '../app/route'
import type { Tutor } from '../app/tutor'
import { neighbourOf } from '../course/tracks/following'
import { offer, type Offer } from './offers'

/** Not every browser has it. */
type Navigation = EventTarget & { canGoBack: boolean; canGoForward: boolean }

export function offerNavigation(tutor: Tutor, route: Accessor<Route | undefined>): void {
  const [navigation, setNavigation] = createSignal(
    (window as { navigation?: Navigation }).navigation,
    { equals: false },
  )
  const moved = (): void => void setNavigation((same) => same)
  window.addEventListener('hashchange', moved)
  onCleanup(() => window.removeEventListener('hashchange', moved))

  function neighbour(step: 1 | -1): Offer {
    function target(): string | undefined {
      const current = route()
      return current?.view === 'lesson' ? neighbourOf(tutor, current.id, step) : undefined
    }
    return {
      enabled: () => target() !== undefined,
      run: () => (location.hash = href({ view: 'lesson', id: target() ?? '' })),
    }
  }

  // In a browser, the history reaches beyond what the page may know of.
  const inBrowser = !window.tutorDesktop
  offer({
    back: { run: () => history.back(), enabled: () => inBrowser || !!navigation()?.canGoBack },
    forward: {
      run: () => history.forward(),
      enabled: () => inBrowser || !!navigation()?.canGoForward,
    },
    'previous-lesson': neighbour(-1),
    'next-lesson': neighbour(1),
  })
}
