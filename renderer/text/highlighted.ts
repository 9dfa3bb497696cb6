import { highlight } from '../editor/scala/language'

export function appendHighlighted(parent: Element, code: string): void {
  for (const { text, classes } of highlight(code)) {
    const piece = document.createElement('span')
    parent.append(Object.assign(piece, { textContent: text, className: classes }))
  }
}
