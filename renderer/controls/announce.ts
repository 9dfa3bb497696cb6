const settleMs = 100
const keepMs = 10_000

/** Has screen readers say a sentence once they have finished the current one. Shows nothing. */
export function announce(sentence: string): void {
  const region = liveRegion()
  // A screen reader notices a change only in a region that it already knows.
  setTimeout(() => {
    const line = document.createElement('p')
    line.textContent = sentence
    // The dialog may have closed meanwhile.
    if (!region.isConnected) return announce(sentence)
    region.append(line)
    setTimeout(() => line.remove(), keepMs)
  }, settleMs)
}

/** A screen reader ignores everything outside a modal dialog, so the region goes inside it. */
function liveRegion(): Element {
  const host = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body
  const known = host.querySelector(':scope > .announcements')
  if (known) return known
  const region = document.createElement('div')
  region.className = 'announcements visually-hidden'
  region.setAttribute('aria-live', 'polite')
  return host.appendChild(region)
}
