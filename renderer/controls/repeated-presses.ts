/** A control that is meant to be pressed quickly again, such as Next, has `data-repeats`. */
const actsOnce = ':is(button, a[href], summary, [role=option]):not([data-repeats])'

/**
 * Makes a double click on a control, or an Enter key that is held down, act once. The second click
 * is dropped wherever it lands, because the first may have put something else under the pointer.
 */
export function ignoreRepeatedPresses(): void {
  let beganOnControl = false

  function dropLaterClick(event: MouseEvent): void {
    if (event.detail === 1) beganOnControl = isOnControl(event)
    if (event.detail < 2 || !beganOnControl) return
    event.preventDefault()
    event.stopPropagation()
  }

  window.addEventListener('mousedown', dropLaterClick, { capture: true })
  window.addEventListener('click', dropLaterClick, { capture: true })
  window.addEventListener('keydown', (event) => {
    if (event.repeat && event.key === 'Enter' && isOnControl(event)) event.preventDefault()
  })
}

function isOnControl({ target }: Event): boolean {
  return target instanceof Element && target.closest(actsOnce) !== null
}
