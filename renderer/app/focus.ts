import { onCleanup } from 'solid-js'

/**
 * A control may remove itself, as Dismiss does. The browser then drops the focus, and a screen
 * reader starts again from the top. This hands it to the nearest part of the page that is left.
 */
export function rescueLostFocus(): void {
  let path: HTMLElement[] = []
  const removals = new MutationObserver(() => {
    // The delay lets a view move the focus itself first.
    if (!path[0]?.isConnected) setTimeout(rescue)
  })

  function rescue(): void {
    if (path[0]?.isConnected || document.activeElement !== document.body) return
    removals.disconnect()
    const left = path.find((element) => element.isConnected && element.offsetHeight > 0)
    const inPage = left?.closest('main .page > *, dialog')
    const successor = inPage ? left : document.querySelector<HTMLElement>('main h1')
    if (!successor) return
    if (successor.tabIndex < 0 && !successor.hasAttribute('tabindex')) {
      successor.tabIndex = -1
      successor.addEventListener('blur', () => successor.removeAttribute('tabindex'), {
        once: true,
      })
    }
    successor.focus({ preventScroll: true })
  }

  function follow(event: FocusEvent): void {
    path = event.composedPath().filter((target) => target instanceof HTMLElement)
    // Typing changes the page all the time, and never removes the editor.
    if (path[0]?.isContentEditable) removals.disconnect()
    else removals.observe(document.body, { childList: true, subtree: true })
  }

  document.addEventListener('focusin', follow)
  onCleanup(() => {
    document.removeEventListener('focusin', follow)
    removals.disconnect()
  })
}
