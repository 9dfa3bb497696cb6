import type { Snippet } from '../../typechecker/snippet'
import type { Edition, Sample } from '../lesson'
import { lessonLimits, tooMany } from '../limits'
import type { Block, Example, Html } from '../page'
import type { Where } from '../problems'
import { renderInline } from '../syntax/markdown'
import type { BoxNode, Node } from '../syntax/nodes'
import type { Context } from './context'
import { renderProse } from './prose'
import { readExample, readPrediction } from './samples'
import { readSuggestedChange } from './suggested-change'

export const calloutTitles = {
  answer: 'The short answer',
  misconception: 'A common misconception',
  note: 'Note',
}

type Body = Pick<Edition, 'blocks' | 'samples' | 'changed' | 'takeaway'>

/** Reads what follows the front matter of lesson.md. */
export function readBody(nodes: Node[], start: Where, context: Context): Body {
  const { findings } = context
  const samples: Sample[] = []
  const takeaways: Html[] = []
  const changed: Sample[] = []
  let pageCode = 0
  /** The predictions whose `::: after` boxes are open here. */
  let heldBy: string[] = []
  let lastExample: { block: Example; heldBy: string[] } | undefined

  function readBlocks(children: Node[]): Block[] {
    const blocks: Block[] = []
    for (const block of children.flatMap(readNode)) {
      const last = blocks.at(-1)
      if (last?.kind === 'text' && block.kind === 'text') last.html += block.html
      else blocks.push(block)
    }
    return blocks
  }

  function readNode(node: Node): Block[] {
    if (pageCode > lessonLimits.pageCode) return []
    if (node.kind === 'box') return readBox(node)
    if (node.kind !== 'code') return [{ kind: 'text', html: renderProse([node], findings) }]
    return keep(readExample(node, `example-${samples.length + 1}`, context))
  }

  function readBox(box: BoxNode): Block[] {
    const { name, at } = box
    if (name === 'predict') return keep(readPrediction(box, context))
    if (name === 'try') return readTry(box)
    if (name === 'after') return readAfter(box)
    if (name === 'answer' || name === 'misconception' || name === 'note') {
      const title = renderInline(box.argument || calloutTitles[name], at, findings)
      return [{ kind: 'callout', tone: name, title, blocks: readBlocks(box.children) }]
    }
    if (name === 'takeaway') takeaways.push(renderProse(box.children, findings))
    else
      findings.report(
        at,
        `There is no box \`${name}\`: use answer, misconception, note, predict, after, try, takeaway or only.`,
      )
    return []
  }

  function readAfter({ at, argument: prediction, children }: BoxNode): Block[] {
    if (!samples.some(({ block }) => block.kind === 'prediction' && block.id === prediction))
      findings.report(
        at,
        `On Scala ${context.scala}, \`::: after\` needs the id of a prediction above it.`,
      )
    const outer = heldBy
    heldBy = [...outer, prediction]
    const blocks = readBlocks(children)
    heldBy = outer
    return blocks.length > 0 ? [{ kind: 'after', prediction, blocks }] : []
  }

  function readTry(box: BoxNode): Block[] {
    if (!lastExample) {
      findings.report(box.at, `On Scala ${context.scala}, there is no example above this box.`)
      return []
    }
    const hiding = lastExample.heldBy.find((prediction) => !heldBy.includes(prediction))
    if (hiding !== undefined)
      findings.report(
        box.at,
        `The example above is inside \`::: after ${hiding}\`, so this box must be there too.`,
      )
    const read = readSuggestedChange(box, lastExample.block, context)
    if (!read) return []
    changed.push(read.sample)
    countCode(read.sample)
    return [read.block]
  }

  function keep(sample: Sample | undefined): Block[] {
    if (!sample) return []
    if (samples.some(({ block }) => block.id === sample.block.id))
      findings.report(sample.at, `The id \`${sample.block.id}\` is used twice in this lesson.`)
    samples.push(sample)
    const { block } = sample
    if (block.kind === 'example') lastExample = { block, heldBy }
    countCode(sample)
    return [block]
  }

  function countCode({ at, block }: Sample): void {
    for (const snippet of [block.snippet, ...(block.kind === 'example' ? block.counterparts : [])])
      pageCode += sizeOf(snippet)
    if (pageCode > lessonLimits.pageCode)
      findings.report(
        at,
        tooMany('pageCode', "characters in this page's examples and their given code"),
      )
  }

  const blocks = readBlocks(nodes)
  const need = (met: boolean, what: string): void => {
    if (!met) findings.report(start, `On Scala ${context.scala}, the lesson needs ${what}.`)
  }
  const has = (kind: Block['kind']): boolean => samples.some(({ block }) => block.kind === kind)
  if (context.entry.withoutExercise)
    need(has('prediction'), 'a prediction, since it has no exercise')
  need(takeaways.length === 1 && takeaways[0] !== '', 'exactly one `::: takeaway`')
  return { blocks, samples, changed, takeaway: takeaways[0] ?? '' }
}

function sizeOf({ code, given = [], options = [], libraries = [] }: Snippet): number {
  const texts = [code, ...given.map(({ text }) => text), ...options, ...libraries]
  return texts.reduce((sum, text) => sum + text.length, 0)
}
