import {
  batch,
  createSignal,
  getOwner,
  onCleanup,
  runWithOwner,
  Show,
  untrack,
  type JSX,
} from 'solid-js'
import type { Example, LessonPage } from '../../main/api/types'
import { PageTitle } from '../app/PageTitle'
import { useTutor } from '../app/tutor'
import { isDialogOpen } from '../controls/Dialog'
import { Icon } from '../controls/Icon'
import { Inline } from '../text/Inline'
import { Prose } from '../text/Prose'
import { createBench, type Bench } from '../workbench/createBench'
import { CodeSlide } from './CodeSlide'
import { PredictionSlide } from './PredictionSlide'
import type { Slide } from './slides'
import type { Stepping } from './stepping'

/** A clicker sends Page Down and Page Up, which work in an editor too. Some send arrows. */
const directions: Record<string, 1 | -1> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowUp: -1,
}

export function Deck(props: {
  page: LessonPage
  slides: Slide[]
  /** The address to leave to. */
  exit: string
  isLearners?: boolean
}): JSX.Element {
  const { page, slides, isLearners } = untrack(() => ({ ...props }))
  const { api } = useTutor()
  const [index, setIndex] = createSignal(0)
  const [step, setStep] = createSignal(0)
  let lastStep = (): number => 0
  const stepping: Stepping = { step, offer: (last) => (lastStep = last) }

  function go(direction: 1 | -1): void {
    const within = Math.min(step(), lastStep()) + direction
    if (within >= 0 && within <= lastStep()) return void setStep(within)
    if (!slides[index() + direction]) return
    lastStep = () => 0
    batch(() => {
      setStep(0)
      setIndex(index() + direction)
    })
    stage.scrollTo({ top: 0 })
  }

  function pressed(event: KeyboardEvent): void {
    const direction = directions[event.key]
    if (
      !direction ||
      event.ctrlKey ||
      event.altKey ||
      event.metaKey ||
      event.shiftKey ||
      isDialogOpen()
    )
      return
    const isTyping =
      event.target instanceof Element &&
      event.target.closest('.cm-editor, input, select, [role=tree]')
    if (isTyping && !event.key.startsWith('Page')) return
    event.preventDefault()
    event.stopPropagation()
    go(direction)
  }
  window.addEventListener('keydown', pressed, { capture: true })
  onCleanup(() => window.removeEventListener('keydown', pressed, { capture: true }))

  // A bench outlives its slide, so an edit is still there on the way back.
  const owner = getOwner()
  const benches = new Map<Example, Bench | undefined>()
  function benchOf(example: Example): Bench | undefined {
    const { snippet: original, counterparts, showsValues } = example
    const options = { label: 'Code', original, counterparts, showsValues, uncached: isLearners }
    if (!benches.has(example))
      benches.set(
        example,
        runWithOwner(owner, () => createBench(api, options)),
      )
    return benches.get(example)
  }

  function viewOf(slide: Slide): JSX.Element {
    if (slide.kind === 'title')
      return (
        <p class="slide-title">
          <Inline text={slide.text} />
        </p>
      )
    if (slide.kind === 'text') return <Prose html={slide.html} class="slide-text" />
    if (slide.kind === 'prediction')
      return <PredictionSlide prediction={slide.prediction} page={page} stepping={stepping} />
    const bench = benchOf(slide.example)
    return bench && <CodeSlide {...slide} bench={bench} stepping={stepping} />
  }

  let stage!: HTMLElement
  return (
    <div class="lecture">
      <section ref={stage} class="slide" aria-label="Slide" tabindex="0">
        <Show when={slides[index()]} keyed>
          {(slide) => (
            <>
              {slide.label && <h2 class="eyebrow">{slide.label}</h2>}
              {viewOf(slide)}
            </>
          )}
        </Show>
      </section>
      <footer>
        <PageTitle text={page.name ?? page.title} />
        <span class="muted" role="status">
          Scala {page.version} · {index() + 1} of {slides.length}
        </span>
        <button class="tool" data-repeats title="Page Up" onClick={() => go(-1)}>
          <Icon name="back" />
          Back
        </button>
        <button class="tool" data-repeats title="Page Down" onClick={() => go(1)}>
          Next
          <Icon name="forward" />
        </button>
        <a class="tool" href={props.exit}>
          End
        </a>
      </footer>
    </div>
  )
}
