import { createSignal, Show, type JSX } from 'solid-js'
import type { Term } from '../../main/api/types'
import { abortOnCleanup } from '../app/lifetime'
import { useTutor } from '../app/tutor'
import { Inline } from './Inline'
import { TermDefinition } from './TermDefinition'

const gap = 8

/** Opens the definition of any glossary term on the page, next to the term. */
export function TermPopover(): JSX.Element {
  const { course } = useTutor()
  const [term, setTerm] = createSignal<Term>()
  let popover!: HTMLDivElement
  let opener: HTMLElement | undefined

  function open({ target }: MouseEvent): void {
    const button = target instanceof Element && target.closest<HTMLElement>('[data-term]')
    if (!button) return
    // A term inside a definition takes the place of that definition.
    if (!popover.contains(button)) opener = button
    setTerm(course.glossary.find(({ id }) => id === button.dataset.term))
    if (!popover.matches(':popover-open')) popover.showPopover()
    place()
    popover.focus({ preventScroll: true })
  }

  function place(): void {
    if (!opener || !popover.matches(':popover-open')) return
    const { left, top, bottom } = opener.getBoundingClientRect()
    const { offsetWidth, offsetHeight } = popover
    const fitsBelow = bottom + offsetHeight + 2 * gap < innerHeight
    popover.style.left = `${Math.min(left, innerWidth - offsetWidth - 3 * gap)}px`
    popover.style.top = `${fitsBelow ? bottom + gap : top - offsetHeight - gap}px`
  }

  function close(): void {
    if (popover.matches(':popover-open')) popover.hidePopover()
  }

  /** The popover is at the end of the document, so keys must lead back to the term by hand. */
  function leaveByKey(event: KeyboardEvent): void {
    const { key, shiftKey, target } = event
    const stops = [...popover.querySelectorAll('a[href], button')]
    const atEdge = shiftKey
      ? target === popover || target === stops[0]
      : target === (stops.at(-1) ?? popover)
    if (key !== 'Escape' && !(key === 'Tab' && atEdge)) return
    close()
    opener?.focus()
    // Shift+Tab stops on the term. Tab goes on from there to whatever follows it.
    if (shiftKey) event.preventDefault()
  }

  function closeIfLeft({ target }: FocusEvent): void {
    if (target instanceof Node && !popover.contains(target)) close()
  }

  const signal = abortOnCleanup()
  document.addEventListener('click', open, { signal })
  document.addEventListener('focusin', closeIfLeft, { signal })
  document.addEventListener('scroll', place, { signal, capture: true })
  window.addEventListener('hashchange', close, { signal })

  return (
    <div
      ref={popover}
      popover="auto"
      class="term-popover"
      role="dialog"
      aria-labelledby="term-name"
      tabindex="-1"
      onKeyDown={leaveByKey}
    >
      <Show
        when={term()}
        keyed
        fallback={<h2 id="term-name">This term is not in the glossary.</h2>}
      >
        {(shown) => (
          <>
            <h2 id="term-name">
              <Inline text={shown.name} />
            </h2>
            <TermDefinition term={shown} />
          </>
        )}
      </Show>
    </div>
  )
}
