import { createMemo, createSignal, Show, type JSX } from 'solid-js'
import type { Html } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { holdsOpenedHit } from '../search/opened-hit'

/** A part of a lesson that would give away an answer. It shows once the learner has committed. */
export function HeldBack(props: {
  lesson: string
  /** The ids of the predictions that it waits for. */
  predictions: string[]
  /** Its text. A search that leads into it shows it. */
  html: Html
  /** Stands in its place. */
  note: string
  children: JSX.Element
}): JSX.Element {
  const { learner } = useTutor()
  const [asked, setAsked] = createSignal(false)
  const isAnswered = (id: string): boolean => {
    const { predictions } = learner.progressIn(props.lesson)
    // The entry is read first, so that this hears when it is added.
    return predictions[id] !== undefined && Object.hasOwn(predictions, id)
  }
  const shown = createMemo(
    (before: boolean) =>
      before ||
      asked() ||
      props.predictions.every(isAnswered) ||
      holdsOpenedHit(props.lesson, props.html),
    false,
  )

  let note!: HTMLParagraphElement
  /** The button goes, so the focus moves to what takes its place. */
  function show(): void {
    const above = note.previousElementSibling
    setAsked(true)
    const first = above?.nextElementSibling
    if (!(first instanceof HTMLElement)) return
    first.tabIndex = -1
    first.focus({ preventScroll: true })
  }

  return (
    <Show
      when={shown()}
      fallback={
        <p ref={note} class="held-back">
          <span>{props.note}</span>
          <button class="tool" onClick={show}>
            Show it now
          </button>
        </p>
      }
    >
      {props.children}
    </Show>
  )
}
