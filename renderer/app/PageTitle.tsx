import { createEffect, onMount, type JSX } from 'solid-js'
import { withoutBackticks } from '../text/backticks'
import { Inline } from '../text/Inline'

/** A view's heading. It names the window, and reading by keyboard starts from it. */
export function PageTitle(props: { text: string }): JSX.Element {
  let heading!: HTMLHeadingElement
  createEffect(() => (document.title = `${withoutBackticks(props.text)} – Scala Type Tutor`))
  onMount(() => heading.focus({ preventScroll: true }))
  return (
    <h1 ref={heading} tabindex="-1">
      <Inline text={props.text} />
    </h1>
  )
}
