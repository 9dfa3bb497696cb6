// Cuts a lesson into slides.
import type {
  Block,
  Example,
  Html,
  LessonPage,
  Prediction,
  SuggestedChange,
} from '../../main/api/types'
import { calloutNames } from '../lesson/block-facts'

export type Slide = { label?: string } & (
  | { kind: 'title'; text: string }
  | { kind: 'text'; html: Html }
  /** A change comes with the example that it changes. */
  | { kind: 'code'; example: Example; lead?: Html; change?: SuggestedChange }
  | { kind: 'prediction'; prediction: Prediction }
)

/** A slide holds about this many characters of text. The text that leads to code gets half. */
const slideLength = 520

export function slidesOf(page: LessonPage): Slide[] {
  const slides: Slide[] = [{ kind: 'title', text: page.title }]
  const examples = new Map<string, Example>()

  function addExample(example: Example, label?: string): void {
    examples.set(example.id, example)
    const last = slides.at(-1)
    const leads =
      last?.kind === 'text' && last.label === label && lengthOf(last.html) <= slideLength / 2
    if (leads) slides.pop()
    slides.push({ kind: 'code', example, label, lead: leads ? last.html : undefined })
  }

  function add(block: Block, label?: string): void {
    if (block.kind === 'text')
      for (const html of pagesOf(block.html)) slides.push({ kind: 'text', html, label })
    else if (block.kind === 'example') addExample(block, label)
    else if (block.kind === 'prediction')
      slides.push({ kind: 'prediction', prediction: block, label: 'Predict' })
    else if (block.kind === 'after') for (const inner of block.blocks) add(inner, label)
    else if (block.kind === 'try') {
      const example = examples.get(block.example)
      if (example) slides.push({ kind: 'code', example, change: block })
    } else {
      const title = textOf(block.title)
      const heading =
        title === calloutNames[block.tone] ? title : `${calloutNames[block.tone]}: ${title}`
      for (const inner of block.blocks) add(inner, heading)
    }
  }

  for (const block of page.blocks) add(block)
  slides.push({ kind: 'text', html: page.takeaway, label: 'Takeaway' })
  if (page.exercise) {
    const { task, starter } = page.exercise
    for (const html of pagesOf(task)) slides.push({ kind: 'text', html, label: 'Exercise' })
    addExample(plainExample(starter), 'Exercise')
  }
  return slides
}

export function plainExample(snippet: Example['snippet']): Example {
  return {
    kind: 'example',
    id: '',
    snippet,
    outcome: 'compiles',
    show: [],
    counterparts: [],
    switches: [],
  }
}

function parsed(html: Html): DocumentFragment {
  const template = document.createElement('template')
  template.innerHTML = html
  return template.content
}

const textOf = (html: Html): string => parsed(html).textContent.trim()
const lengthOf = (html: Html): number => textOf(html).length

/** Whole paragraphs. A heading starts a page, and stays with what follows it. */
function pagesOf(html: Html): Html[] {
  const pages: Html[] = []
  let followsHeading = false
  for (const { outerHTML, tagName } of parsed(html).children) {
    const isHeading = /^H\d$/.test(tagName)
    const last = pages.at(-1)
    const joins =
      last !== undefined &&
      !isHeading &&
      (followsHeading || lengthOf(last + outerHTML) <= slideLength)
    if (joins) pages[pages.length - 1] = last + outerHTML
    else pages.push(outerHTML)
    followsHeading = isHeading
  }
  return pages
}
