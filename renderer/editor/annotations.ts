import {
  StateEffect,
  StateField,
  type Extension,
  type Range,
  type StateEffectType,
} from '@codemirror/state'
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view'
import type { Feedback, Inlay, Origin, PositionMark, Span } from '../../main/api/types'
import { isSameSpan } from '../../main/shared/spans'
import { withoutBackticks } from '../text/backticks'
import { positionSigns } from '../text/position-signs'
import { clampSpan, setFeedback } from './feedback'

/** Text between the learner's characters that is no part of the document. */
class Label extends WidgetType {
  constructor(
    readonly text: string,
    readonly className: string,
    readonly title: string,
  ) {
    super()
  }

  override eq(other: Label): boolean {
    return (
      other.text === this.text && other.className === this.className && other.title === this.title
    )
  }

  override toDOM(): HTMLElement {
    const { text: textContent, className, title } = this
    const label = Object.assign(document.createElement('span'), { textContent, className, title })
    label.setAttribute('aria-hidden', 'true')
    return label
  }

  override ignoreEvent(): boolean {
    return false
  }
}

const inlayTitles = { type: 'Inferred by the compiler', implicit: 'Inserted by the compiler' }

function inlay({ kind, offset, text }: Inlay, length: number): Range<Decoration> {
  const widget = new Label(text, `inlay inlay-${kind}`, inlayTitles[kind])
  return Decoration.widget({ widget, side: 1 }).range(Math.min(offset, length))
}

function positionMark(mark: PositionMark, length: number): Range<Decoration>[] {
  const { from, to } = clampSpan(mark.span, length)
  if (from === to) return []
  const classes = `${mark.position}${mark.offends ? ' offends' : ''}`
  const title = withoutBackticks(mark.why)
  const sign = positionSigns[mark.position] + (mark.offends ? '!' : '')
  const widget = new Label(sign, `position-sign ${classes}`, title)
  return [
    Decoration.mark({ class: `position ${classes}`, attributes: { title } }).range(from, to),
    Decoration.widget({ widget, side: -1 }).range(to),
  ]
}

/** Several errors may go back to one place, which is then marked once. */
function originMarks(origins: Origin[], length: number): Range<Decoration>[] {
  return origins.flatMap(({ span, why }, index) => {
    const { from, to } = clampSpan(span, length)
    if (from === to || origins.findIndex((each) => isSameSpan(each.span, span)) < index) return []
    const attributes = { title: withoutBackticks(why) }
    return [Decoration.mark({ class: 'origin', attributes }).range(from, to)]
  })
}

/** A field of decorations that `effect` replaces and edits move along. */
function decorations<Value>(
  effect: StateEffectType<Value>,
  build: (value: Value, length: number) => Range<Decoration>[],
): Extension {
  return StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(shown, { effects, changes, newDoc }) {
      const latest = effects.findLast((each): each is StateEffect<Value> => each.is(effect))
      return latest ? Decoration.set(build(latest.value, newDoc.length), true) : shown.map(changes)
    },
    provide: (field) => EditorView.decorations.from(field),
  })
}

function fromFeedback(feedback: Feedback | undefined, length: number): Range<Decoration>[] {
  return [
    ...(feedback?.inlays ?? []).map((each) => inlay(each, length)),
    ...(feedback?.marks ?? []).flatMap((each) => positionMark(each, length)),
    ...originMarks(feedback?.diagnostics.flatMap(({ origin }) => origin ?? []) ?? [], length),
  ]
}

/** Marks the code that a selected step or message is about. */
export const setMarked = StateEffect.define<Span | undefined>()

function marked(span: Span | undefined, length: number): Range<Decoration>[] {
  const { from, to } = clampSpan(span ?? { from: 0, to: 0 }, length)
  return from < to ? [Decoration.mark({ class: 'marked' }).range(from, to)] : []
}

export const annotations: Extension = [
  decorations(setFeedback, fromFeedback),
  decorations(setMarked, marked),
]
