import { createMemo, type JSX } from 'solid-js'
import type { Html } from '../../main/api/types'
import { href } from '../app/route'
import { appendHighlighted } from './highlighted'
import './prose.css'

/** Code in a sentence stays on one line, up to this many characters. */
const longestUnbroken = 28
/** A longer compiler option does too, or it would break after its dash. */
const flag = /^-\S{1,48}$/

/** A lesson's rendered Markdown, with its links made to work. */
export function Prose(props: { html: Html; class?: string }): JSX.Element {
  const nodes = createMemo(() => prepare(props.html))
  return <div class={`prose ${props.class ?? ''}`}>{nodes()}</div>
}

function prepare(html: Html): Node[] {
  const template = document.createElement('template')
  template.innerHTML = html
  const { content } = template
  for (const link of content.querySelectorAll('a')) {
    const [, scheme, id = ''] = /^(lesson|term):(.+)$/.exec(link.getAttribute('href') ?? '') ?? []
    if (scheme === 'lesson') link.href = href({ view: 'lesson', id })
    else if (scheme === 'term') link.replaceWith(termButton(id, link))
    else link.removeAttribute('href')
  }
  for (const block of content.querySelectorAll('pre > code.language-scala')) {
    const code = block.textContent.trimEnd()
    block.replaceChildren()
    appendHighlighted(block, code)
  }
  for (const code of content.querySelectorAll(':not(pre) > code'))
    code.classList.toggle(
      'unbroken',
      code.textContent.length <= longestUnbroken || flag.test(code.textContent),
    )
  return [...content.childNodes]
}

/** `TermPopover` handles the clicks on this button. */
function termButton(id: string, link: HTMLAnchorElement): HTMLButtonElement {
  const button = document.createElement('button')
  button.className = 'term'
  button.dataset.term = id
  // The second press of a double click closes the popover, so its click must open it again.
  button.dataset.repeats = ''
  button.setAttribute('aria-haspopup', 'dialog')
  button.append(...link.childNodes)
  return button
}
