import { StateEffect, StateField, type Text } from '@codemirror/state'
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view'
import type { LineValue } from '../../main/api/types'
import { describeValue } from '../../main/shared/values'

/** The values must be those of the code as it is now. */
export const setValues = StateEffect.define<readonly LineValue[]>()

/** A click opens it in full, and closes it again. */
class ValueLabel extends WidgetType {
  constructor(readonly shown: LineValue) {
    super()
  }

  override eq(other: ValueLabel): boolean {
    return other.shown === this.shown
  }

  override toDOM(view: EditorView): HTMLElement {
    const { value, full = value, failed = false } = this.shown
    const label = document.createElement('span')
    label.className = 'line-value'
    label.classList.toggle('failed', failed)
    label.textContent = describeValue(this.shown)
    label.title = 'The value in the last run. Click to open or close it.'
    // Screen readers get the list under the output.
    label.setAttribute('aria-hidden', 'true')
    label.addEventListener('click', () => {
      const isOpen = label.classList.toggle('open')
      label.textContent = describeValue({ ...this.shown, value: isOpen ? full : value })
      view.requestMeasure()
    })
    return label
  }
}

function labels(values: readonly LineValue[], doc: Text): DecorationSet {
  const ranges = values.map((shown) =>
    // It stands after an inlay that ends the line.
    Decoration.widget({ widget: new ValueLabel(shown), side: 2 }).range(
      doc.line(Math.min(shown.lastLine, doc.lines)).to,
    ),
  )
  return Decoration.set(ranges, true)
}

export const lineValues = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { effects, changes, newDoc }) {
    for (const effect of effects) if (effect.is(setValues)) return labels(effect.value, newDoc)
    return shown.map(changes)
  },
  provide: (field) => EditorView.decorations.from(field),
})
