// Work that ends when the calling view is unmounted, or when the calling effect runs again.

import { onCleanup, onMount } from 'solid-js'

export function abortOnCleanup(): AbortSignal {
  const controller = new AbortController()
  onCleanup(() => controller.abort())
  return controller.signal
}

/** A clean-up stops the timer, or aborts the signal if `work` has begun. `work` must not reject. */
export function runAfterDelay(ms: number, work: (signal: AbortSignal) => Promise<void>): void {
  const signal = abortOnCleanup()
  const timer = setTimeout(() => void work(signal), ms)
  onCleanup(() => clearTimeout(timer))
}

/** Calls `listener` when the element is first laid out, and whenever its size changes. */
export function createResizeObserver(element: () => Element | null, listener: () => void): void {
  onMount(() => {
    const target = element()
    const observer = new ResizeObserver(listener)
    if (target) observer.observe(target)
    onCleanup(() => observer.disconnect())
  })
}
