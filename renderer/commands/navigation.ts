import { createEffect, createSignal, on, onCleanup, type Accessor } from 'solid-js'
import { href, type Route } from '../app/route'
import type { Tutor } from '../app/tutor'
import { showToast } from '../controls/Toast'
import { sequenceThrough } from '../course/sequence'
import { offer, type Offer } from './offers'

/** The Navigation API, which not every browser has. */
type Navigation = EventTarget & { canGoBack: boolean; canGoForward: boolean }

export function offerNavigation(tutor: Tutor, route: Accessor<Route | undefined>): void {
  const [navigation, setNavigation] = createSignal(
    (window as { navigation?: Navigation }).navigation,
    { equals: false },
  )
  const moved = (): void => void setNavigation((same) => same)
  window.addEventListener('hashchange', moved)
  onCleanup(() => window.removeEventListener('hashchange', moved))

  // The assignment that the learner came from. Opening a track or a chapter clears it.
  let assignment: string | undefined
  createEffect(
    on(route, (current) => {
      if (current?.view === 'assignment') assignment = current.id
      else if (current?.view === 'track' || current?.view === 'chapter') assignment = undefined
    }),
  )

  function lessonOnShow(): string | undefined {
    const current = route()
    return current?.view === 'lesson' && tutor.lessons.has(current.id) ? current.id : undefined
  }

  function goToNeighbour(step: 1 | -1): void {
    const lesson = lessonOnShow()
    if (lesson === undefined) return
    const sequence = sequenceThrough(tutor, lesson, assignment)
    assignment = sequence.assignment
    const id = sequence.lessons[sequence.lessons.indexOf(lesson) + step]
    if (id !== undefined) location.hash = href({ view: 'lesson', id })
    else showToast(`This is the ${step === 1 ? 'last' : 'first'} lesson of ${sequence.name}.`)
  }

  const neighbour = (step: 1 | -1): Offer => ({
    enabled: () => lessonOnShow() !== undefined,
    run: () => goToNeighbour(step),
  })

  // A browser hides other sites' history entries from the page, so there both are always enabled.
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
