// A number of pixels is not enough to find a place again: examples grow as the compiler answers
// them. So a position names an element, and says how far down the window that element stood.

/** The index of the child to take at each level, starting from the scrolling element. */
type Path = number[]

export interface ScrollPosition {
  anchor: Path
  /** Pixels from the top of the scrolling element to the top of the anchor. */
  offset: number
  /** Used while the page has no such anchor. */
  scrollTop: number
  /** The link that had the focus. */
  link?: { path: Path; href: string }
}

export function readPosition(scroller: HTMLElement): ScrollPosition {
  const focused = document.activeElement
  const link = focused instanceof HTMLAnchorElement && scroller.contains(focused) && focused
  // At the very top the page itself is the anchor, so that nothing added there is scrolled away.
  const anchor = scroller.scrollTop === 0 ? scroller : anchorIn(scroller, scroller)
  return {
    anchor: pathTo(anchor, scroller),
    offset: offsetOf(anchor, scroller),
    scrollTop: scroller.scrollTop,
    link: link ? { path: pathTo(link, scroller), href: link.href } : undefined,
  }
}

export interface Restoring {
  /** False while the page is still loading the part that the position names. */
  arrived(): boolean
  stop(): void
}

/** Scrolls to the position, and stays there as the page loads and grows, until the reader acts. */
export function restorePosition(scroller: HTMLElement, position: ScrollPosition): Restoring {
  let arrived = false
  let scrolledTo = 0
  let { link } = position

  function apply(): void {
    const anchor = elementAt(position.anchor, scroller)
    arrived = anchor !== undefined
    if (anchor && anchor !== scroller)
      scroller.scrollTop += offsetOf(anchor, scroller) - position.offset
    else scroller.scrollTop = position.scrollTop
    scrolledTo = scroller.scrollTop

    const target = link && elementAt(link.path, scroller)
    if (target instanceof HTMLAnchorElement && target.href === link?.href) {
      target.focus({ preventScroll: true })
      link = undefined
    }
  }

  const sizes = new ResizeObserver(apply)
  const watchPage = (): void => [...scroller.children].forEach((page) => sizes.observe(page))
  const pages = new MutationObserver(watchPage)
  const listening = new AbortController()

  function stop(): void {
    if (listening.signal.aborted) return
    listening.abort()
    sizes.disconnect()
    pages.disconnect()
    scroller.style.overflowAnchor = ''
  }

  function stopIfMoved(): void {
    // A page that has become shorter scrolls up by itself.
    const expected = Math.min(scrolledTo, scroller.scrollHeight - scroller.clientHeight)
    if (Math.abs(scroller.scrollTop - expected) <= 1) return
    arrived = true
    stop()
  }

  const options = { signal: listening.signal, capture: true, passive: true }
  for (const input of ['wheel', 'pointerdown', 'keydown'])
    window.addEventListener(input, () => arrived && stop(), options)
  scroller.addEventListener('scroll', stopIfMoved, options)
  // The browser's own scroll anchoring would look like a reader who scrolls.
  scroller.style.overflowAnchor = 'none'
  pages.observe(scroller, { childList: true })
  watchPage()
  apply()
  return { arrived: () => arrived, stop }
}

/** The first element that starts on screen. The inside of a workbench changes too much to serve. */
function anchorIn(parent: Element, scroller: HTMLElement): Element {
  if (parent.matches('.workbench')) return parent
  const { top, bottom } = scroller.getBoundingClientRect()
  const visible = [...parent.children].filter((child) => {
    const box = child.getBoundingClientRect()
    return box.height > 0 && box.bottom > top && box.top < bottom
  })
  const starting = visible.find((child) => child.getBoundingClientRect().top >= top)
  return starting ?? (visible[0] ? anchorIn(visible[0], scroller) : parent)
}

function offsetOf(element: Element, scroller: HTMLElement): number {
  return element.getBoundingClientRect().top - scroller.getBoundingClientRect().top
}

function pathTo(element: Element, scroller: HTMLElement): Path {
  const parent = element.parentElement
  if (element === scroller || !parent) return []
  return [...pathTo(parent, scroller), [...parent.children].indexOf(element)]
}

function elementAt(path: Path, scroller: HTMLElement): Element | undefined {
  return path.reduce<Element | undefined>((parent, index) => parent?.children[index], scroller)
}
